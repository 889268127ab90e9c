// Hold, skip and cool-down.

import { button, h, setText } from "./dom.js";
import { command } from "./lease.js";
import { attempt } from "./notices.js";

/** A second press this soon is the bounce of a finger, and would skip a further stage. */
const BOUNCE_MS = 1000;

export class WorkoutControls {
  #held = false;
  #lastSkip = Number.NEGATIVE_INFINITY;
  #buttons;

  constructor(sessionId) {
    const send = (name) => attempt(() => command(sessionId, name));
    const skip = () => {
      if (performance.now() - this.#lastSkip < BOUNCE_MS) return;
      this.#lastSkip = performance.now();
      send("skip");
    };
    this.#buttons = [
      button("Hold", () => send(this.#held ? "resume" : "hold"), "large"),
      button("Skip", skip, "large"),
      button("Cool down", () => send("cool-down"), "large"),
    ];
    this.element = h("div", { class: "actions even" }, this.#buttons);
  }

  update({ phase }) {
    this.#held = phase === "held";
    const [hold] = this.#buttons;
    setText(hold, this.#held ? "Resume" : "Hold");
    hold.classList.toggle("primary", this.#held);
    for (const each of this.#buttons) each.disabled = phase !== "running" && phase !== "held";
  }
}
