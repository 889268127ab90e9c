// The stage table, from rest to recovery. A value is stored when its field is left, and what others enter appears by
// itself. A field that someone is typing in is never overwritten.

import { post, recordingPath } from "../base/api.js";
import { h, row, setText, table, unseen } from "../base/dom.js";
import { checkbox, durationInput, numberInput, textInput, Verdict } from "../base/forms.js";
import { stageName } from "../base/names.js";
import { clock, showLoad } from "../base/quantities.js";
import { required, typedDuration } from "../base/typed.js";
import { t } from "../base/words.js";
import { enter, entryFields, rowKey, showEntry } from "./entries.js";

/** The times after the load at which labs usually take blood. */
const USUAL_RECOVERY = [60, 180, 300];

export class StageTable {
  #recording;
  #changed;
  #body;
  #rows = new Map();
  #recoveryTimes = new Set(USUAL_RECOVERY);
  #stages = [];
  #verdict = new Verdict();
  #saving = Promise.resolve();

  /** `changed` is called after each entry, and resolves when the new results have been shown. */
  constructor(recording, changed) {
    this.#recording = recording;
    this.#changed = changed;
    const headings = [...entryFields().values()].map(({ heading, unit }) => [heading, unit && h("small", {}, unit)]);
    const grid = table([t("Stage"), t("Load"), ...headings, t("In the curve")], [], {
      class: "stages entry",
      keydown: moveOnEnter,
    });
    this.#body = grid.tBodies[0];
    const after = durationInput("after", { "aria-label": t("Time in recovery") });
    const submit = (event) => {
      event.preventDefault();
      this.#verdict.of(() => this.#addRecovery(after));
    };
    const adder = h(
      "form",
      { class: "row adder", submit },
      after,
      h("button", { type: "submit" }, t("Add a time in recovery")),
    );
    this.element = h("div", { class: "stack" }, h("div", { class: "scroll" }, grid), this.#verdict.element, adder);
  }

  /** `current` is the number of the stage that is running, if one is. */
  show(stages, current) {
    this.#stages = stages;
    for (const { stage, after } of stages) {
      if (stage === "recovery") this.#recoveryTimes.add(after);
    }
    const given = new Map(stages.map((stage) => [rowKey(stage), stage]));
    const blank = (stage) => given.get(rowKey(stage)) ?? stage;
    const recovery = current == null ? [...this.#recoveryTimes].sort((one, other) => one - other) : [];
    const all = [
      blank({ stage: "rest" }),
      ...stages.filter(({ stage }) => typeof stage === "number"),
      ...recovery.map((after) => blank({ stage: "recovery", after })),
    ];
    for (const [index, stage] of all.entries()) {
      if (!this.#rows.has(rowKey(stage))) {
        const line = new StageLine(stage, this);
        this.#rows.set(rowKey(stage), line);
        this.#body.insertBefore(line.element, this.#body.rows[index] ?? null);
      }
      this.#rows.get(rowKey(stage)).show(stage, stage.stage === current);
    }
  }

  /** Entries go one after the other, so that a correction cannot overtake the value that it corrects. */
  store(stage, input) {
    return this.#inTurn(async () => {
      const typed = input.value;
      try {
        await enter(this.#recording, stage, [input]);
      } catch (error) {
        // It stays marked, and stays as typed, until it is corrected.
        input.ariaInvalid = "true";
        throw new Error(error.input ? error.message : `${input.ariaLabel}: ${error.message}`);
      }
      input.ariaInvalid = null;
      await this.#changed();
      if (input.value === typed) delete input.dataset.unsaved;
      return t("Saved: {what}", { what: `${input.ariaLabel} ${typed.trim() || "–"}` });
    });
  }

  leaveOut(stage, box) {
    return this.#inTurn(async () => {
      try {
        await post(recordingPath(this.#recording, "/left-out"), {
          json: { stage: rowKey(stage), left_out: !box.checked },
        });
        await this.#changed();
      } finally {
        delete box.dataset.unsaved;
      }
    });
  }

  #inTurn(action) {
    this.#saving = this.#saving.then(() => this.#verdict.of(action));
  }

  #addRecovery(input) {
    const after = Math.round(required(input, typedDuration));
    this.#recoveryTimes.add(after);
    this.show(this.#stages);
    input.value = "";
    this.#rows
      .get(rowKey({ stage: "recovery", after }))
      .element.querySelector("[name=lactate]")
      .focus();
  }
}

/** Enter goes down the column, as in a spreadsheet, since lactates come as a list. */
function moveOnEnter({ key, target }) {
  if (key !== "Enter" || target.type !== "text") return;
  target.closest("tr").nextSibling?.querySelector(`[name=${target.name}]`).focus();
}

class StageLine {
  #time = h("small");
  #load = h("td", { class: "load" });
  #inputs;
  #counts;

  constructor(stage, owner) {
    const name = stageName(stage);
    const input = ({ target }) => {
      target.dataset.unsaved = "";
    };
    this.#inputs = [...entryFields()].map(([field, { heading }]) => {
      const make = field === "note" || field === "bp" ? textInput : numberInput;
      const change = ({ target }) => owner.store(stage, target);
      return make(field, { "aria-label": `${name}, ${heading}`, maxlength: 1000, input, change });
    });
    const change = ({ target }) => owner.leaveOut(stage, target);
    this.#counts = checkbox(unseen(t("{stage} counts in the curve", { stage: name })), {
      name: "counts",
      input,
      change,
    });
    const cells = [h("th", { scope: "row" }, name, this.#time), this.#load, ...this.#inputs, this.#counts.element];
    this.element = row(cells, { "data-stage": rowKey(stage) });
  }

  show(stage, running) {
    const { duration, planned, speed, grade, power } = stage;
    const short = planned - duration >= 1;
    const time = short
      ? t("{time} of {planned}", { time: clock(duration), planned: clock(planned) })
      : clock(Math.round(duration));
    setText(this.#time, duration == null || stage.stage === "recovery" ? "" : time);
    setText(this.#load, typeof stage.stage === "number" ? showLoad(speed == null ? { power } : { speed, grade }) : "");
    this.element.classList.toggle("current", running);
    this.element.classList.toggle("left-out", Boolean(stage.left_out));
    for (const input of this.#inputs.filter(({ dataset }) => !("unsaved" in dataset))) {
      const text = showEntry(input.name, stage[input.name]);
      if (input.value !== text) input.value = text;
      const corrected = Boolean(stage.corrected?.includes(input.name));
      input.classList.toggle("corrected", corrected);
      input.title = corrected ? t("This value was corrected.") : "";
    }
    this.#counts.element.hidden = stage.lactate == null || stage.stage === "recovery";
    if (!("unsaved" in this.#counts.input.dataset)) this.#counts.input.checked = !stage.left_out;
  }
}
