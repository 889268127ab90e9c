// What a person can enter for a row of the stage table. The server checks it again, but only in English.

import { post, recordingPath } from "../base/api.js";
import { decimal } from "../base/quantities.js";
import { TypingError, typedNumber } from "../base/typed.js";
import { t } from "../base/words.js";

/** By the field's name: its heading, and what reads it. */
export function entryFields() {
  return new Map([
    ["heart_rate", { heading: t("Pulse"), unit: "/min", read: (input) => typedNumber(input, { min: 20, max: 250 }) }],
    ["lactate", { heading: t("Lactate"), unit: "mmol/l", read: (input) => typedNumber(input, { min: 0.1, max: 35 }) }],
    ["rpe", { heading: "RPE", unit: "Borg", read: (input) => typedNumber(input, { min: 0, max: 20 }) }],
    ["bp", { heading: t("Blood pressure"), unit: "mmHg", read: typedPressures }],
    ["note", { heading: t("Note"), read: (input) => input.value.trim() }],
  ]);
}

function typedPressures(input) {
  const text = input.value.trim();
  if (text && !/^\d{2,3} ?\/ ?\d{2,3}$/.test(text)) throw new TypingError(input, t("write it like 180/95."));
  return text;
}

/** A lactate always has a decimal, so that a column of them lines up. */
export function showEntry(field, value) {
  if (typeof value !== "number") return value ?? "";
  if (field === "heart_rate") return decimal(value, 0);
  return field === "lactate" && Number.isInteger(value) ? decimal(value, 1) : decimal(value);
}

/** Names a row as the server takes it: 3, rest, or recovery+180. */
export function rowKey({ stage, after }) {
  return stage === "recovery" ? `recovery+${after}` : String(stage);
}

/** Stores what the inputs hold. An empty one withdraws its value. */
export function enter(recording, row, inputs) {
  const values = inputs.map((input) => [input.name, entryFields().get(input.name).read(input) ?? ""]);
  return post(recordingPath(recording, "/entries"), { json: { stage: rowKey(row), ...Object.fromEntries(values) } });
}
