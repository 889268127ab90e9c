// A protocol's steps, as a table to type in.

import { button, h, row, table, unseen } from "../base/dom.js";
import { durationInput, numberInput, textInput } from "../base/forms.js";
import { clock, decimal, quantity, TARGETS } from "../base/quantities.js";
import { required, TypingError, typedDuration, typedNumber, typedSpan } from "../base/typed.js";
import { t } from "../base/words.js";
import { COLUMNS, labelOf } from "./files.js";

/** The labels that the server gives a step test's steps say no more than the table does. */
const PLAIN_LABEL = /^stage \d+$/;

export class StepTable {
  #columns;
  #onChange;
  #body;

  /** `target` is speed or power. Other columns are there if a step uses them. */
  constructor(target, steps, onChange) {
    const usual = target === "speed" ? ["speed", "grade"] : [target];
    this.#columns = [...COLUMNS.keys()].filter(
      (name) => usual.includes(name) || steps.some((step) => step[name] != null),
    );
    this.#onChange = onChange;
    const headings = [t("Stage"), t("Duration"), ...this.#columns.map(heading), t("Label"), unseen(t("Actions"))];
    const rows = (steps.length > 0 ? steps : [{}]).map((step) => this.#row(step));
    this.element = table(headings, rows, { class: "steps entry", input: onChange });
    this.#body = this.element.tBodies[0];
  }

  /** The steps as the server has them, without empty rows. It throws at the first field that is not understood. */
  read() {
    const steps = [];
    for (const line of this.#body.rows) {
      for (const input of line.querySelectorAll("input")) {
        input.ariaLabel = t("Row {number}, {column}", {
          number: line.sectionRowIndex + 1,
          column: input.dataset.column,
        });
      }
      line.cells[0].textContent = "";
    }
    for (const line of this.#body.rows) {
      const inputs = Object.fromEntries([...line.querySelectorAll("input")].map((input) => [input.name, input]));
      if (Object.values(inputs).every(({ value }) => !value.trim())) continue;
      const step = this.#readStep(inputs);
      steps.push(step);
      line.cells[0].textContent = step.pause ? t("Pause") : steps.filter(({ pause }) => !pause).length;
    }
    return steps;
  }

  #readStep(inputs) {
    const step = { label: inputs.label.value.trim(), distance: inputs.distance && typedNumber(inputs.distance) };
    for (const name of this.#columns.filter((column) => column !== "distance")) {
      step[name] = typedSpan(inputs[name])?.map((end) => end / quantity(name).factor);
      if (name !== "grade" && step[name]?.some((end) => end < 0))
        throw new TypingError(inputs[name], t("enter zero or more."));
    }
    const main = this.#columns.find((name) => TARGETS.includes(name));
    if (!step.torque) required(inputs[main]);
    const estimate = step.distance && step.speed && step.distance / Math.max(...step.speed, 1);
    step.duration = estimate || required(inputs.duration, typedDuration);
    if (step.duration <= 0) throw new TypingError(inputs.duration, t("enter more than zero."));
    step.pause = step.label.toLowerCase() === "pause" || step[main]?.every((end) => end === 0);
    return step;
  }

  #row(step) {
    const seconds = step.distance == null ? step.duration : undefined;
    const time = seconds && (Number.isInteger(seconds) ? clock(seconds) : `${decimal(seconds)} s`);
    const label = PLAIN_LABEL.test(step.label) || step.label === "pause" ? "" : labelOf(step);
    const inputs = [
      durationInput("duration", { value: time, "data-column": t("Duration") }),
      ...this.#columns.map((name) =>
        numberInput(name, { value: typedAs(name, step[name]), "data-column": heading(name) }),
      ),
      textInput("label", { value: label, maxlength: 200, "data-column": t("Label") }),
    ];
    const insert = () => {
      const copy = this.#row({});
      for (const [index, input] of copy.querySelectorAll("input").entries()) input.value = inputs[index].value;
      line.after(copy);
      copy.querySelector("input").focus();
      this.#onChange();
    };
    const remove = () => {
      if (this.#body.rows.length === 1) line.after(this.#row({}));
      (line.nextSibling ?? line.previousSibling).querySelector("input").focus();
      line.remove();
      this.#onChange();
    };
    const tool = (sign, name, click) => button(sign, click, "quiet", { "aria-label": name, title: name });
    const tools = h(
      "div",
      { class: "actions" },
      tool("+", t("Add a row below"), insert),
      tool("×", t("Remove this row"), remove),
    );
    const line = row([h("td", { class: "stage" }), ...inputs, tools]);
    return line;
  }
}

function heading(name) {
  return name === "distance" ? `${t("Distance")} (m)` : quantity(name).heading;
}

function typedAs(name, value) {
  const factor = name === "distance" ? 1 : quantity(name).factor;
  return [...new Set([value ?? []].flat().map((end) => decimal(end * factor)))].join("..");
}
