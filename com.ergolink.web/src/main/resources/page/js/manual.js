// The controls for setting a load by hand. Nothing is sent until Set is pressed.

import { button, h, numberInput, setText } from "./dom.js";
import { command } from "./lease.js";
import { attempt } from "./notices.js";
import { quantity, TARGETS, typedNumber } from "./quantities.js";

export class ManualControls {
  #dials;

  constructor(sessionId, machine) {
    this.#dials = TARGETS.filter((target) => target in machine.targets).map(
      (target) => new Dial(target, machine.targets[target], (load) => command(sessionId, "load", load)),
    );
    const finish = button("Finish", () => attempt(() => command(sessionId, "finish")), "large");
    this.element = h("div", { class: "stack" }, ...this.#dials.map((dial) => dial.element), finish);
  }

  update(progress) {
    for (const dial of this.#dials) dial.update(progress);
  }
}

class Dial {
  #target;
  #range;
  #input;
  #label = h("span", { class: "label" });
  #set;
  #shown = null;
  #inForce = null;

  constructor(target, range, send) {
    const { label } = quantity(target);
    this.#target = target;
    this.#range = range ?? [target === "grade" ? Number.NEGATIVE_INFINITY : 0, Number.POSITIVE_INFINITY];
    const submit = () => attempt(() => send({ [target]: (typedNumber(this.#input, label) ?? 0) / this.#shown.factor }));
    this.#input = numberInput(target, { "aria-label": label, keydown: (event) => event.key === "Enter" && submit() });
    this.#set = button("Set", submit, "primary");
    const turn = (sign, name, direction) =>
      h("button", { type: "button", "aria-label": `${label} ${name}`, click: () => this.#turn(direction) }, sign);
    this.element = h(
      "div",
      { class: "dial", "data-channel": target },
      this.#label,
      turn("−", "down", -1),
      this.#input,
      turn("+", "up", 1),
      this.#set,
    );
  }

  /** A change of unit refills the field, so that a number typed as km/h is never sent as mph. */
  update({ phase, load }) {
    const shown = quantity(this.#target);
    const inForce = load[this.#target] ?? 0;
    const editing = document.activeElement === this.#input;
    if (shown.unit !== this.#shown?.unit || (inForce !== this.#inForce && !editing)) {
      this.#input.value = shown.show(inForce);
    }
    this.#shown = shown;
    this.#inForce = inForce;
    setText(this.#label, `${shown.label} (${shown.unit})`);
    this.#set.disabled = phase !== "running" && phase !== "awaiting_start";
  }

  #turn(direction) {
    const { factor, step, digits } = this.#shown;
    const value = (Number(this.#input.value.replace(",", ".")) || 0) + direction * step;
    this.#input.value = Math.min(
      this.#range[1] * factor,
      Math.max(Math.min(0, this.#range[0] * factor), value),
    ).toFixed(digits);
  }
}
