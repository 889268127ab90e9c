// The controls for setting a load by hand. Nothing is sent until Set is pressed.

import { button, h } from "../base/dom.js";
import { numberInput } from "../base/forms.js";
import { command, controls } from "../base/lease.js";
import { attempt } from "../base/notices.js";
import { decimal, quantity, TARGETS } from "../base/quantities.js";
import { required, typedNumber } from "../base/typed.js";
import { t } from "../base/words.js";

export class ManualControls {
  #sessionId;
  #dials;

  constructor(sessionId, machine) {
    this.#sessionId = sessionId;
    this.#dials = TARGETS.filter((target) => target in machine.targets).map(
      (target) => new Dial(target, machine.targets[target], (load) => command(sessionId, "load", load)),
    );
    this.element = h(
      "div",
      { class: "dials" },
      this.#dials.map((dial) => dial.element),
    );
  }

  update(progress) {
    this.element.hidden = !controls(this.#sessionId);
    for (const dial of this.#dials) dial.update(progress);
  }
}

class Dial {
  #target;
  #range;
  #input;
  #set;
  #shown;
  #inForce = null;

  constructor(target, range, send) {
    this.#target = target;
    this.#shown = quantity(target);
    this.#range = range ?? [target === "grade" ? Number.NEGATIVE_INFINITY : 0, Number.POSITIVE_INFINITY];
    const { label, heading, unit, factor } = this.#shown;
    const submit = () => attempt(() => send({ [target]: required(this.#input, typedNumber) / factor }));
    this.#input = numberInput(target, { "aria-label": heading, keydown: (event) => event.key === "Enter" && submit() });
    this.#set = button(t("Set"), submit, "primary");
    const turn = (sign, name, direction) => button(sign, () => this.#turn(direction), "", { "aria-label": name });
    this.element = h(
      "div",
      { class: "dial", "data-channel": target },
      h("span", { class: "label", title: label }, unit),
      turn("−", t("{label} down", { label }), -1),
      this.#input,
      turn("+", t("{label} up", { label }), 1),
      this.#set,
    );
  }

  update({ phase, load }) {
    const inForce = load[this.#target] ?? 0;
    if (inForce !== this.#inForce && document.activeElement !== this.#input)
      this.#input.value = this.#shown.show(inForce);
    this.#inForce = inForce;
    this.#set.disabled = phase !== "running" && phase !== "awaiting_start";
  }

  #turn(direction) {
    const { factor, step, digits } = this.#shown;
    const value = (Number(this.#input.value.replace(",", ".")) || 0) + direction * step;
    const lowest = Math.min(0, this.#range[0] * factor);
    this.#input.value = decimal(Math.min(this.#range[1] * factor, Math.max(lowest, value)), digits);
  }
}
