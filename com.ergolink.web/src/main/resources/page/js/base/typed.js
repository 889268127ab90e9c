// Reads what people type. Each reader gives undefined for an empty field, and throws a message that names the field.
// A browser's own number field may drop a decimal comma in silence, turning 2,5 into 25, so all fields hold text.

import { decimal } from "./quantities.js";
import { t } from "./words.js";

const NUMBER = /^-?(\d+[.,]?\d*|[.,]\d+)$/;

/** What is wrong with a field. */
export class TypingError extends Error {
  constructor(input, problem) {
    const label = input.ariaLabel ?? input.labels[0].firstChild.textContent;
    super(`${label}: ${problem}`);
    this.input = input;
  }
}

function read(input, parse, problem) {
  const text = input.value.trim();
  if (text === "") return undefined;
  const value = parse(text);
  if (value === undefined) throw new TypingError(input, problem({ text }));
  return value;
}

function parseNumber(text) {
  return NUMBER.test(text) ? Number(text.replace(",", ".")) : undefined;
}

export function typedNumber(input, { min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY, whole } = {}) {
  const value = read(input, parseNumber, (typed) => t("“{text}” is not a number.", typed));
  if (value < min || value > max) {
    throw new TypingError(input, t("enter a value from {min} to {max}.", { min: decimal(min), max: decimal(max) }));
  }
  if (whole && value % 1 > 0) throw new TypingError(input, t("enter a whole number."));
  return value;
}

/** A number, or a ramp such as 5..9, as [from, to]. */
export function typedSpan(input) {
  const parse = (text) => {
    const ends = text.split(/\s*(?:\.\.|…|–|(?<=\d\s*)-)\s*/).map(parseNumber);
    return ends.length > 2 || ends.includes(undefined) ? undefined : [ends[0], ends.at(-1)];
  };
  return read(input, parse, (typed) => t("“{text}” is neither a number nor a ramp such as 5..9.", typed));
}

/** In seconds, from 3:00, 1:30:00, 180, 30 s or 1,5 min. */
export function typedDuration(input) {
  const parse = (text) => {
    const time = text.match(/^(\d+(?::[0-5]\d){1,2})(?:\s*min)?$/i)?.[1];
    if (time) return time.split(":").reduce((sum, part) => sum * 60 + Number(part), 0);
    const [, number, unit] = text.match(/^([\d.,]+)\s*(s|sec|sek|min)?$/i) ?? [];
    const amount = parseNumber(number ?? "");
    return amount && amount * (unit?.toLowerCase() === "min" ? 60 : 1);
  };
  return read(input, parse, (typed) => t("“{text}” is not a time. Write it like 3:00.", typed));
}

/** As 1994-03-27, from that or from 27.3.1994. With slashes, the day and the month could be either way round. */
export function typedDate(input) {
  const parse = (text) => {
    const parts = text.match(/^(\d{4})-(\d\d?)-(\d\d?)$/)?.slice(1);
    const [year, month, day] = (
      parts ??
      text
        .match(/^(\d\d?)\. ?(\d\d?)\. ?(\d{4})$/)
        ?.slice(1)
        .reverse() ??
      []
    ).map(Number);
    const date = new Date(Date.UTC(year, month - 1, day));
    return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.toISOString().slice(0, 10) : undefined;
  };
  return read(input, parse, (typed) => t("“{text}” is not a date. Write it like 27.03.1994 or 1994-03-27.", typed));
}

/** What a reader gives for a field that must not be empty. */
export function required(input, reader = () => input.value.trim() || undefined, ...options) {
  const value = reader(input, ...options);
  if (value === undefined) throw new TypingError(input, t("fill this in."));
  return value;
}
