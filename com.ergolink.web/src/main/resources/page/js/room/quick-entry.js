// Entering lactate and RPE without leaving the running tests. Any page may, so that a second person can use a tablet.

import { post } from "../base/api.js";
import { h, setChildren } from "../base/dom.js";
import { numberInput, textInput } from "../base/forms.js";
import { link } from "../base/links.js";
import { stageName } from "../base/names.js";
import { said, t } from "../base/words.js";
import { enter, rowKey, showEntry } from "../tests/entries.js";

const RECOVERY_STEP_SECONDS = 60;

export class QuickEntry {
  #session;
  #stage = h("select", { name: "stage", "aria-label": t("Stage") });
  #values = [
    numberInput("lactate", { placeholder: t("Lactate"), "aria-label": t("Lactate") }),
    numberInput("rpe", { placeholder: "RPE", "aria-label": "RPE" }),
  ];
  #note = textInput("marker", { placeholder: t("Note"), "aria-label": t("Note"), maxlength: 1000 });
  #receipt = h("p", { class: "receipt", role: "status" });
  #rows = [];
  #picked = false;

  constructor(session) {
    this.#session = session;
    this.#stage.addEventListener("change", () => {
      this.#picked = true;
    });
    const submit = (event) => {
      event.preventDefault();
      this.#save().then(
        (text) => this.#say("good", text),
        (error) => this.#say("danger", said(error.message)),
      );
    };
    const inputs = [this.#stage, this.#values, this.#note, h("button", { type: "submit" }, t("Enter"))];
    const table = link(t("Stage table"), "test", { name: session.recording });
    this.element = h("form", { class: "quick-entry", submit }, inputs, this.#receipt, table);
  }

  /** The stage follows the test, but not while someone is entering a value for it. */
  update({ stage_number: number, phase, recovered }) {
    const minutes = phase === "recovery" ? Math.round(recovered / RECOVERY_STEP_SECONDS) : 0;
    if (this.#rows.length !== 1 + number + minutes) {
      const chosen = this.#stage.value;
      this.#rows = [
        { stage: "rest" },
        ...Array.from({ length: number }, (_, index) => ({ stage: index + 1 })),
        ...Array.from({ length: minutes }, (_, index) => ({
          stage: "recovery",
          after: (index + 1) * RECOVERY_STEP_SECONDS,
        })),
      ];
      const option = (row) => h("option", { value: rowKey(row), selected: rowKey(row) === chosen }, stageName(row));
      setChildren(this.#stage, this.#rows.map(option));
    }
    const busy = this.#picked || this.#stage === document.activeElement || this.#values.some(({ value }) => value);
    if (!busy) this.#stage.selectedIndex = this.#rows.length - 1;
  }

  async #save() {
    const row = this.#rows[this.#stage.selectedIndex];
    const filled = this.#values.filter(({ value }) => value.trim());
    const note = this.#note.value.trim();
    const typed = filled.map(({ value }) => value);
    const stored = filled.length > 0 ? await enter(this.#session.recording, row, filled) : [];
    // What was typed while the entry was on its way stays.
    for (const input of filled.filter(({ value }, index) => value === typed[index])) input.value = "";
    this.#picked = false;
    // A note is a marker, and so keeps its moment.
    if (note) await post(`sessions/${this.#session.id}/markers`, { json: { text: note } });
    this.#note.value = "";
    const name = (field) => this.#values.find((input) => input.name === field).ariaLabel;
    const parts = [...stored.map(({ field, value }) => `${name(field)} ${showEntry(field, value)}`), note].filter(
      Boolean,
    );
    return parts.length > 0
      ? t("Saved for {stage}: {values}", { stage: stageName(row), values: parts.join(" · ") })
      : "";
  }

  #say(tone, text) {
    this.#receipt.dataset.tone = tone;
    this.#receipt.textContent = text;
  }
}
