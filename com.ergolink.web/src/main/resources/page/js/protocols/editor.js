// Builds or changes one of the lab's protocols. The preview follows each keystroke, and is gone while a field is unclear.

import { get, send, withQuery } from "../base/api.js";
import { button, h, headline, panel, setChildren } from "../base/dom.js";
import { field, fields, select, textInput, Verdict } from "../base/forms.js";
import { go, link } from "../base/links.js";
import { kindName, protocolName } from "../base/names.js";
import { notify } from "../base/notices.js";
import { required, TypingError } from "../base/typed.js";
import { t } from "../base/words.js";
import { sendSteps } from "./files.js";
import { Profile, peakOf, summarise } from "./profile.js";
import { progressionFields } from "./progression.js";
import { StepTable } from "./step-table.js";

const MOST_ROWS = 500;

export async function protocolView(parameters) {
  const workouts = await get("workouts");
  const original = workouts.find(({ key }) => key === parameters.get("key"));
  if (original?.steps.length > MOST_ROWS) throw new Error(t("This protocol has too many steps to be edited here."));
  return new Editor(original, parameters.has("copy")).content;
}

class Editor {
  #replaced;
  #name;
  #target;
  #table;
  #tableHolder = h("div", { class: "scroll" });
  #generator = h("div", { class: "stack" });
  #profile = new Profile();
  #verdict = new Verdict();

  constructor(original, copy) {
    this.#replaced = copy ? null : original;
    const name = original && (copy ? t("{name} (copy)", { name: protocolName(original.name) }) : original.name);
    this.#name = textInput("name", { value: name, maxlength: 60 });
    const kinds = [
      ["power", kindName("bike")],
      ["speed", kindName("treadmill")],
    ];
    const target = original && "speed" in peakOf(original) ? "speed" : "power";
    this.#target = select("kind", kinds, target, { change: () => this.#begin([]), disabled: Boolean(original) });
    const losesCues = original?.steps.some(({ cues }) => cues);
    this.content = [
      headline(
        this.#replaced ? t("Edit the protocol") : t("New protocol"),
        button(t("Save"), () => this.#verdict.of(() => this.#save()), "primary"),
        link(t("Cancel"), "protocols", {}, "button"),
      ),
      h(
        "div",
        { class: "columns" },
        panel(
          t("Stages"),
          null,
          fields(field(t("Name"), this.#name), field(t("Machine"), this.#target)),
          this.#tableHolder,
          h(
            "p",
            { class: "faint" },
            t("Write a ramp as 5..9. A row with a load of 0 is a pause, and gets no stage number."),
          ),
          losesCues &&
            h(
              "p",
              { class: "faint" },
              t("The texts that this file shows during a test are not kept when you save it here."),
            ),
        ),
        h(
          "div",
          { class: "stack wide sticky" },
          panel(t("Preview"), null, h("div", { class: "preview" }, this.#profile.element), this.#verdict.element),
          panel(t("Fill the table with a step test"), null, this.#generator),
        ),
      ),
    ];
    this.#begin(original?.steps ?? []);
  }

  #begin(steps) {
    const target = this.#target.value;
    const { element, recipe } = progressionFields("step", target, target === "speed");
    const verdict = new Verdict();
    const fill = () =>
      verdict.of(async () => {
        const workout = await get(withQuery("workout", { key: recipe() }));
        if (workout.steps.length > MOST_ROWS) throw new Error(t("This protocol has too many steps to be edited here."));
        this.#showSteps(workout.steps);
      });
    setChildren(
      this.#generator,
      element,
      verdict.element,
      h("div", { class: "actions" }, button(t("Fill the table"), fill)),
    );
    this.#showSteps(steps);
  }

  #showSteps(steps) {
    this.#table = new StepTable(this.#target.value, steps, () => this.#preview());
    setChildren(this.#tableHolder, this.#table.element);
    this.#preview();
  }

  #preview() {
    this.#profile.show(null);
    try {
      const steps = this.#table.read();
      if (steps.length > 0) this.#profile.show({ steps });
      this.#verdict.say("", steps.length > 0 ? summarise({ steps }) : t("The table is empty."));
    } catch (error) {
      this.#verdict.refuse(error);
    }
  }

  async #save() {
    const name = required(this.#name);
    const steps = this.#table.read();
    if (steps.length === 0) throw new Error(t("The table is empty."));
    const taken = (await get("workouts")).some((other) => other.name === name && other.key !== this.#replaced?.key);
    if (taken) throw new TypingError(this.#name, t("another protocol has this name."));
    const { key } = await sendSteps(name, steps, true);
    if (this.#replaced && this.#replaced.key !== key)
      await send("DELETE", withQuery("workouts", { key: this.#replaced.key }));
    notify("protocol", "good", t("{name} is saved.", { name }));
    go("protocols");
  }
}
