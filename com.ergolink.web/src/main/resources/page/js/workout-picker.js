// Choosing or uploading a workout, and seeing its profile and whether this machine can do it.

import { get, post } from "./api.js";
import { button, checkbox, field, h, numberInput, setItems, setText } from "./dom.js";
import { Profile, peakOf } from "./profile.js";
import { clock, quantity, showLoad, typedNumber } from "./quantities.js";
import { recipeFields } from "./recipe.js";

const MAX_BYTES = 10_000_000;

export class WorkoutPicker {
  #choice = h("select", { name: "workout" }, h("option", { value: "" }, "Choose…"));
  #fileOption = h("option", { value: "file", hidden: true });
  #file = h("input", { type: "file", hidden: true, change: () => this.#fileChosen() });
  #details = h("div");
  #profile = new Profile();
  #summary = h("p", { class: "summary" });
  #verdict = h("p", { class: "verdict", role: "status" });
  #shorten = checkbox("Run only the stages that fit", { name: "shortened", change: () => this.#show() });
  #notes = h("ul", { class: "remarks" });
  #device;
  #onChange;
  #findKey = null;
  #upload = null;
  #checked = null;
  #asked = 0;

  constructor(device, onChange) {
    this.#device = device;
    this.#onChange = onChange;
    this.#choice.addEventListener("change", () => this.#chosen());
    this.#details.addEventListener("input", () => this.#forget());
    this.#details.addEventListener("change", () => this.#check());
    const upload = button("Upload…", () => this.#file.click());
    this.element = h(
      "div",
      { class: "stack" },
      h("div", { class: "row" }, field("Workout", this.#choice), upload, this.#file),
      this.#details,
      this.#profile.element,
      this.#summary,
      this.#verdict,
      this.#shorten.element,
      this.#notes,
    );
    this.#show();
    this.#offer().catch((error) => this.#refuse(error));
  }

  /** The part of a start's request that names the workout, or null unless one is chosen that can be run. */
  order() {
    const shortened = this.#shorten.input.checked;
    return this.#checked?.fits || shortened ? { workout: this.#checked.key, shortened } : null;
  }

  async #offer() {
    const hasTargets = (workout) => Object.keys(peakOf(workout)).some((name) => name in this.#device.machine.targets);
    const option = (value, label) => h("option", { value }, label);
    const standard = (await get("workouts")).filter(hasTargets).map(({ id, name }) => option(id, name));
    this.#choice.append(
      h("optgroup", { label: "Standard tests" }, standard),
      h("optgroup", { label: "Your own" }, option("step", "Step test"), option("ramp", "Ramp test")),
    );
    this.#choice.append(this.#fileOption);
  }

  #fileChosen() {
    this.#upload = this.#file.files[0] ?? this.#upload;
    // Emptied, so that the same file can be chosen again once it is mended.
    this.#file.value = "";
    if (!this.#upload) return;
    this.#fileOption.hidden = false;
    setText(this.#fileOption, this.#upload.name);
    this.#choice.append(this.#fileOption);
    this.#choice.value = "file";
    this.#chosen();
  }

  #chosen() {
    const choice = this.#choice.value;
    if (choice === "step" || choice === "ramp") {
      const { element, recipe } = recipeFields(choice, this.#device.machine);
      this.#details.replaceChildren(element);
      this.#findKey = recipe;
    } else if (choice === "file") {
      this.#askForScale();
    } else {
      this.#details.replaceChildren();
      this.#findKey = choice ? () => choice : null;
    }
    this.#check();
  }

  #askForScale() {
    const speed = quantity("speed");
    const [name, label, factor] =
      "speed" in this.#device.machine.targets
        ? ["reference_speed", `Reference speed (${speed.unit})`, speed.factor]
        : ["ftp", "FTP (W)", 1];
    const scale = numberInput(name, { placeholder: "only for a file in per cent" });
    this.#details.replaceChildren(field(label, scale));
    this.#findKey = async () => {
      const file = this.#upload;
      if (file.size > MAX_BYTES) throw new Error(`${file.name} is larger than ${MAX_BYTES / 1e6} MB`);
      const query = new URLSearchParams({ name: file.name });
      if (typedNumber(scale, label) !== undefined) query.set(name, typedNumber(scale, label) / factor);
      return (await post(`workouts?${query}`, { body: file })).key;
    };
  }

  /** What was checked no longer counts, and nor does an answer that is still on its way. */
  #forget() {
    this.#asked++;
    this.#checked = null;
    this.#shorten.input.checked = false;
    this.#onChange();
  }

  async #check() {
    this.#forget();
    const asked = this.#asked;
    if (!this.#findKey) return this.#show();
    try {
      const key = await this.#findKey();
      const fit = await post("workouts/check", { json: { workout: key, machine: this.#device.id } });
      if (asked !== this.#asked) return;
      this.#checked = { ...fit, key };
      this.#show();
    } catch (error) {
      if (asked === this.#asked) this.#refuse(error);
    }
  }

  #refuse(error) {
    this.#show();
    this.#judge(
      "danger",
      error.message.replace("--ftp", "the FTP above").replace("--reference-speed", "the field above"),
    );
  }

  #show() {
    const fit = this.#checked;
    const workout = this.#shorten.input.checked ? fit.shortened : fit?.workout;
    this.#profile.show(workout);
    this.#shorten.element.hidden = !fit?.shortened;
    setText(this.#summary, workout ? summarise(workout) : "");
    setItems(this.#notes, fit ? [...(workout.notes ?? []), ...fit.notes] : []);
    if (fit?.fits) this.#judge("good", `${this.#device.id} can do all of it.`);
    else this.#judge(this.#shorten.input.checked ? "caution" : "danger", fit?.problem ?? "");
    this.#onChange();
  }

  #judge(tone, text) {
    this.#verdict.dataset.tone = tone;
    setText(this.#verdict, text);
  }
}

function summarise(workout) {
  const stages = workout.steps.length === 1 ? "1 stage" : `${workout.steps.length} stages`;
  return `${stages} in ${clock(workout.duration)}, up to ${showLoad(peakOf(workout)) || "no load"}`;
}
