// Choosing a protocol, and seeing its course and whether this machine can do it. Each keystroke renews the preview.

import { get, newestOnly, post, recordingPath } from "../base/api.js";
import { h, setChildren, setItems } from "../base/dom.js";
import { checkbox, field, fileButton, Verdict } from "../base/forms.js";
import { protocolName } from "../base/names.js";
import { day, mainTarget } from "../base/quantities.js";
import { said, t } from "../base/words.js";
import { fileScale, sendSteps } from "./files.js";
import { Profile, peakOf, summarise } from "./profile.js";
import { progressionFields } from "./progression.js";

function option(value, label) {
  return h("option", { value }, label);
}

export class ProtocolPicker {
  #choice = h("select", { name: "workout" }, option("", t("Choose…")));
  #details = h("div");
  #profile = new Profile();
  #verdict = new Verdict();
  #shorten = checkbox(t("Run only the stages that fit"), { name: "shortened", change: () => this.#show() });
  #notes = h("ul", { class: "remarks" });
  #device;
  #onChange;
  #listed;
  #chosenByHand = false;
  #file = null;
  #earlier = null;
  #findKey = () => null;
  #checked = null;

  /** `usual` is what `choice()` gave the last time. */
  constructor(device, usual, onChange) {
    this.#device = device;
    this.#onChange = onChange;
    this.#choice.addEventListener("change", () => {
      this.#chosenByHand = true;
      this.#chosen();
    });
    this.#details.addEventListener("input", () => this.#check());
    const upload = fileButton(t("From a file…"), (file) => {
      this.#file = file;
      this.#chosenByHand = true;
      this.#offerOnce("file", file.name);
    });
    this.#shorten.element.hidden = true;
    this.element = h(
      "div",
      { class: "stack protocol-picker" },
      h("div", { class: "row" }, field(t("Protocol"), this.#choice), upload),
      this.#details,
      this.#profile.element,
      this.#verdict.element,
      this.#shorten.element,
      this.#notes,
    );
    this.#listed = this.#offer(usual).catch((error) => this.#verdict.refuse(error));
  }

  /** The part of a start's request that names the protocol, or null unless one is chosen that can be run. */
  order() {
    const shortened = this.#shorten.input.checked;
    return this.#checked && (this.#checked.fits || shortened) ? { workout: this.#checked.key, shortened } : null;
  }

  choice() {
    return this.#choice.value;
  }

  /** Offers the protocol of the subject's last test on such a machine, since tests compare best when they are alike. */
  async offerEarlier(tests) {
    const asked = Symbol("a later subject replaces this one");
    this.#earlier = asked;
    const outdated = this.#choice.querySelector("[value=earlier]");
    const wasChosen = outdated?.selected;
    outdated?.remove();
    if (wasChosen) this.#chosen();
    const standard = await this.#listed;
    for (const test of tests.filter(({ workout }) => workout)) {
      const workout = await get(recordingPath(test.name, "/workout"));
      if (this.#earlier !== asked) return;
      if (!this.#suits(workout)) continue;
      const same = standard?.find(({ id, steps }) => id === workout.id && steps.length === workout.steps.length);
      this.#earlier = async () => same?.key ?? (await sendSteps(workout.name, workout.steps)).key;
      const label = t("As on {date}: {name}", { date: day(test.start), name: protocolName(workout.name) });
      return this.#offerOnce("earlier", label, !this.#chosenByHand);
    }
  }

  #suits(workout) {
    return mainTarget(this.#device.machine) in peakOf(workout);
  }

  async #offer(usual) {
    const workouts = (await get("workouts")).filter((workout) => this.#suits(workout));
    const group = (label, some) =>
      some.length > 0
        ? h(
            "optgroup",
            { label },
            some.map(({ key, name }) => option(key, protocolName(name))),
          )
        : "";
    this.#choice.append(
      group(
        t("The lab's protocols"),
        workouts.filter(({ saved }) => saved),
      ),
      group(
        t("Standard protocols"),
        workouts.filter(({ saved }) => !saved),
      ),
      h("optgroup", { label: t("For this test only") }, option("step", t("Step test")), option("ramp", t("Ramp test"))),
    );
    if (!this.#choice.value && [...this.#choice.options].some(({ value }) => value === usual)) {
      this.#choice.value = usual;
      this.#chosen();
    }
    return workouts;
  }

  #offerOnce(value, label, choose = true) {
    this.#choice.querySelector(`[value=${value}]`)?.remove();
    this.#choice.firstChild.after(option(value, label));
    if (!choose) return;
    this.#choice.value = value;
    this.#chosen();
  }

  #chosen() {
    const choice = this.#choice.value;
    const { machine } = this.#device;
    let details = null;
    if (choice === "step" || choice === "ramp") {
      details = progressionFields(choice, mainTarget(machine), "grade" in machine.targets);
      this.#findKey = details.recipe;
    } else if (choice === "file") {
      details = fileScale(mainTarget(machine));
      this.#findKey = async () => (await details.send(this.#file)).key;
    } else {
      this.#findKey = choice === "earlier" ? this.#earlier : () => choice;
    }
    setChildren(this.#details, details?.element);
    this.#check();
  }

  /** What was checked no longer counts, and the preview is faded until the answer is there. */
  #check() {
    this.#checked = null;
    this.#shorten.input.checked = false;
    this.element.ariaBusy = "true";
    this.#onChange();
    this.#ask();
  }

  #ask = newestOnly(
    async () => {
      const key = await this.#findKey();
      return key
        ? { ...(await post("workouts/check", { json: { workout: key, machine: this.#device.id } })), key }
        : null;
    },
    (fit) => {
      this.#checked = fit;
      this.#show();
    },
    (error) => {
      this.#show();
      this.#verdict.refuse(error);
    },
  );

  #show() {
    const fit = this.#checked;
    const shortened = this.#shorten.input.checked;
    const workout = shortened ? fit?.shortened : fit?.workout;
    this.element.ariaBusy = "false";
    this.#profile.show(workout);
    this.#shorten.element.hidden = !fit?.shortened;
    setItems(this.#notes, fit ? [...(workout.notes ?? []), ...fit.notes].map(said) : []);
    if (!fit) this.#verdict.clear();
    else if (fit.fits || shortened) this.#verdict.say(fit.fits ? "" : "caution", summarise(workout));
    else this.#verdict.say("danger", said(fit.problem));
    this.#onChange();
  }
}
