// One device's card: who it is, its state, its values, and for a machine the set-up or the session beside them.

import { Console } from "./console.js";
import { button, h, setText } from "./dom.js";
import { showLoad } from "./quantities.js";
import { Readings } from "./readings.js";
import { setupForm } from "./setup.js";

const TONES = new Map([
  ["controlled", "active"],
  ["pending", "caution"],
  ["awaiting_start", "caution"],
  ["paused", "caution"],
  ["stopping", "caution"],
  ["silent", "danger"],
  ["detached", "danger"],
]);

export class Station {
  #about = h("p", { class: "about" });
  #state = h("span", { class: "state" });
  #doubt = h("span", { class: "state", "data-tone": "danger" }, "last stop NOT confirmed");
  #reason = h("span", { class: "reason" });
  #outcomeText = h("span");
  #report = h("a", { class: "button" }, "View the report");
  #outcome = h("div", { class: "outcome", hidden: true }, this.#outcomeText, this.#report);
  #offers;
  #body;
  #readings;
  #setup = null;
  #console = null;
  #latest;

  constructor(id) {
    this.#readings = new Readings(id);
    this.#body = h("div", { class: "body" }, this.#readings.element);
    this.#offers = h(
      "div",
      { class: "actions" },
      button("Manual", () => this.#openSetup(true)),
      button("New test", () => this.#openSetup(false), "primary"),
    );
    const header = h(
      "header",
      {},
      h("div", { class: "identity" }, h("h2", {}, id), this.#about),
      h("p", { class: "status", role: "status" }, this.#state, this.#doubt, this.#reason),
      this.#offers,
    );
    this.element = h(
      "article",
      { class: "station", "data-device": id, "aria-label": id },
      header,
      this.#outcome,
      this.#body,
    );
  }

  update(device, overview) {
    this.#latest = { device, overview };
    const session = overview.sessions.find(({ machine }) => machine === device.id);
    const running = session && !session.result ? session : null;
    this.#showStatus(device, running);
    this.#showConsole(running, device);
    this.#showOutcome(running || this.#setup ? null : session);
    this.#offers.hidden =
      !device.machine || !["idle", "stopped"].includes(device.state) || Boolean(running || this.#setup);
    this.element.classList.toggle("engaged", Boolean(running || this.#setup));
    // A recording's name begins with the time of its start.
    const newest = session && overview.sessions.every(({ recording }) => recording <= session.recording);
    this.element.classList.toggle("front", Boolean(newest || running || this.#setup));
    this.element.classList.toggle("gone", device.state === "detached");
    this.#readings.update(device, overview.t);
  }

  remove() {
    this.#readings.remove();
    this.element.remove();
  }

  #showStatus(device, running) {
    const where = device.mirrored ? "another room, read-only" : device.port;
    setText(this.#about, [device.kind, device.driver, device.serial, where].filter(Boolean).join(" · "));
    this.#about.title = this.#about.textContent;
    const state = device.state.replaceAll("_", " ");
    setText(this.#state, state);
    this.#state.dataset.tone = TONES.get(device.state) ?? "";
    this.#doubt.hidden = !device.in_doubt;
    const warns = device.warning && !running;
    const reason = device.reason.startsWith(`${state} `) ? device.reason.slice(state.length + 1) : device.reason;
    setText(this.#reason, warns ? `The load changes to ${showLoad(device.warning.load)}` : reason);
  }

  #showConsole(session, device) {
    if (this.#console?.id !== session?.id) {
      this.#console?.element.remove();
      this.#console = session && new Console(session, device);
      if (session) {
        this.#closeSetup();
        this.#body.append(this.#console.element);
      }
    }
    this.#console?.update(session, device);
  }

  #showOutcome(session) {
    this.#outcome.hidden = !session;
    // The outcome says it already.
    this.#reason.hidden = Boolean(session) && this.#reason.textContent.startsWith(session.result.reason);
    if (!session) return;
    const { completed, confirmed, doubt, reason, recording_failure: failure } = session.result;
    const lines = [
      `${session.workout ?? "Manual control"} ${completed ? "is complete" : `ended${session.workout ? " early" : ""}: ${reason}`}.`,
      confirmed ? "The machine confirmed the stop." : `The stop is NOT confirmed: ${doubt}.`,
      failure && `The recording is not whole: ${failure}.`,
    ];
    setText(this.#outcomeText, lines.filter(Boolean).join(" "));
    if (!confirmed || failure) this.#outcome.dataset.tone = "danger";
    else this.#outcome.dataset.tone = completed ? "good" : "caution";
    this.#report.href = `#report/${encodeURIComponent(session.recording)}`;
  }

  #openSetup(manual) {
    const { device, overview } = this.#latest;
    const pulseDevices = overview.devices
      .filter(({ mirrored, channels }) => !mirrored && "heart_rate" in channels)
      .map(({ id }) => id);
    this.#setup = setupForm(device, { manual, pulseDevices, close: () => this.#closeSetup() });
    this.#body.append(this.#setup);
    this.update(device, overview);
    this.#setup.querySelector("select, input").focus();
  }

  #closeSetup() {
    if (!this.#setup) return;
    this.#setup.remove();
    this.#setup = null;
    // Reaching the start button may have scrolled the speed out of sight.
    this.element.scrollIntoView();
  }
}
