// The buttons of a running test. Each has a place of its own, so that a second press never meets another one.

import { post } from "../base/api.js";
import { button, h, setText } from "../base/dom.js";
import { command, controls, release } from "../base/lease.js";
import { attempt } from "../base/notices.js";
import { t } from "../base/words.js";
import { isResting } from "./position.js";

/** A second press this soon is the bounce of a finger, and would skip a further stage. */
const BOUNCE_MS = 1000;
const PATIENCE_MS = 1500;

export class TestControls {
  #session;
  #held = false;
  #lastSkip = Number.NEGATIVE_INFINITY;
  #ending = false;
  #hold = button(t("Hold"), () => this.#send(this.#held ? "resume" : "hold"), "large");
  #skip = button(t("Next stage"), () => this.#skipOnce(), "large");
  #coolDown = button(t("Cool down"), () => this.#send("cool-down"), "large");
  #endRecovery = button(t("End recovery"), () => this.#send("finish"), "large");
  #end = button(t("End test"), () => attempt(() => this.#endLoad()), "large end");

  constructor(session) {
    this.#session = session;
    const buttons = [this.#endRecovery, this.#hold, this.#skip, this.#coolDown, this.#end];
    this.element = h("div", { class: "test-controls" }, buttons);
  }

  update(progress) {
    const { phase } = progress;
    const mine = controls(this.#session.id);
    const resting = isResting(progress);
    const recovering = phase === "recovery";
    const steps = this.#session.workout != null;
    this.#held = phase === "held";
    setText(this.#hold, this.#held ? t("Resume") : t("Hold"));
    this.#hold.classList.toggle("primary", this.#held);
    setText(this.#skip, resting ? t("End rest") : t("Next stage"));
    this.#hold.hidden = !mine || recovering || !(steps || resting);
    this.#skip.hidden = this.#hold.hidden;
    this.#coolDown.hidden = !mine || recovering || !steps;
    this.#endRecovery.hidden = !mine || !recovering;
    this.#end.hidden = recovering;
    for (const each of [this.#hold, this.#skip]) each.disabled = !["running", "held", "rest"].includes(phase);
    this.#coolDown.disabled = this.#hold.disabled || resting;
  }

  #send(name) {
    attempt(() => command(this.#session.id, name));
  }

  #skipOnce() {
    if (performance.now() - this.#lastSkip < BOUNCE_MS) return;
    this.#lastSkip = performance.now();
    this.#send("skip");
  }

  /** Any page may end a test: without the key, or on a second press, it stops this one machine. */
  async #endLoad() {
    const { id, machine } = this.#session;
    const stopMachine = () => post(`devices/${encodeURIComponent(machine)}/stop`, { priority: "high" });
    const first = controls(id) && !this.#ending;
    this.#ending = true;
    // Should the request be lost, the lease lapses.
    release(id);
    if (!first) return stopMachine();
    return command(id, "finish", undefined, { priority: "high", signal: AbortSignal.timeout(PATIENCE_MS) }).catch(
      stopMachine,
    );
  }
}
