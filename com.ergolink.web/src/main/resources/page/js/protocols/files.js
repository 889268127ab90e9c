// Protocols on their way to the server: a user's file, or steps as a table.

import { post, withQuery } from "../base/api.js";
import { field, numberInput } from "../base/forms.js";
import { quantity } from "../base/quantities.js";
import { typedNumber } from "../base/typed.js";
import { t } from "../base/words.js";

const MAX_BYTES = 10_000_000;
const COOL_DOWN = /cool.?down|warm.?down|^recovery|auslauf|ausfahr|ausradel|ausgehen|abwärm|^erholung/i;

/** The columns that a step may have besides its duration and label, with their headings in a file. */
export const COLUMNS = new Map([
  ["distance", "distance (m)"],
  ["speed", "speed (m/s)"],
  ["grade", "grade (%)"],
  ["power", "power (W)"],
  ["cadence", "cadence (rpm)"],
  ["torque", "torque (Nm)"],
  ["heart_rate", "heart rate"],
]);

/** The label, or one that marks the step as a cool-down where it is one. */
export function labelOf({ label = "", cool_down: coolDown }) {
  return coolDown && !COOL_DOWN.test(label) ? "cool-down" : label;
}

/** Steps as CSV, with speeds in km/h, so that a person can read the file that is saved. */
export function asTable(steps) {
  const columns = [...COLUMNS.keys()].filter((name) => steps.some((step) => step[name] != null));
  const cell = (name, value) => {
    const ends = [value ?? []].flat().map((end) => Number((name === "speed" ? end * 3.6 : end).toFixed(6)));
    return [...new Set(ends)].join("..");
  };
  const line = (step) => [
    step.distance == null ? step.duration : "",
    ...columns.map((name) => cell(name, step[name])),
    `"${labelOf(step).replaceAll('"', '""')}"`,
  ];
  const headings = ["duration (s)", ...columns.map((name) => COLUMNS.get(name).replace("m/s", "km/h")), "label"];
  return [headings, ...steps.map(line)].map((cells) => `${cells.join(",")}\n`).join("");
}

/** Resolves to the server's `key` and `workout`. */
export function sendSteps(name, steps, save) {
  return post(withQuery("workouts", { name: `${name}.csv`, save }), { body: asTable(steps) });
}

/** The field for what 100 % means in a file of shares, and `send(file)`, which resolves as `sendSteps` does. */
export function fileScale(target) {
  const { unit, factor } = quantity(target);
  const name = target === "speed" ? "reference_speed" : "ftp";
  const input = numberInput(name, { placeholder: t("only for a file in per cent") });
  const send = (file, save) => {
    if (file.size > MAX_BYTES) throw new Error(t("{name} is larger than 10 MB.", file));
    const scale = typedNumber(input);
    return post(withQuery("workouts", { name: file.name, save, [name]: scale && scale / factor }), {
      body: file,
    }).catch((error) => {
      throw /--ftp|--reference-speed/.test(error.message)
        ? new Error(t("This file gives its loads in per cent. Enter what 100 % is."))
        : error;
    });
  };
  return { element: field(target === "speed" ? t("Reference speed ({unit})", { unit }) : "FTP (W)", input), send };
}
