// One device's card. Under its name it shows one thing at a time: its values, the form for a new test, or the test.

import { button, h, setText } from "../base/dom.js";
import { kindName } from "../base/names.js";
import { showLoad } from "../base/quantities.js";
import { dotted, said, t } from "../base/words.js";
import { alarmRank } from "../frame/alarms.js";
import { Ending } from "./ending.js";
import { Readings } from "./readings.js";
import { RunningTest } from "./running.js";
import { StartForm } from "./start-form.js";

/** The tone and the word for a device's state. */
export function stateOf({ state, machine }) {
  const states = new Map([
    ["idle", ["good", machine ? t("Ready") : t("Connected")]],
    ["stopped", ["good", t("Ready")]],
    ["controlled", ["active", t("In use")]],
    ["pending", ["caution", t("Confirm on the machine")]],
    ["awaiting_start", ["caution", t("Waiting for the start")]],
    ["paused", ["caution", t("Paused on the machine")]],
    ["stopping", ["caution", t("Stopping…")]],
    ["silent", ["danger", t("No answer")]],
    ["detached", ["danger", t("Disconnected")]],
  ]);
  return states.get(state) ?? ["", state];
}

export class Station {
  #name = h("h2");
  #about = h("p", { class: "about" });
  #state = h("span", { class: "badge", role: "status" });
  #reason = h("p", { class: "reason" });
  #newTest = button(t("New test"), () => this.#openForm(false), "primary large");
  #offers = h(
    "div",
    { class: "actions offers" },
    this.#newTest,
    button(t("Manual control"), () => this.#openForm(true), "large"),
  );
  #idle;
  #readings;
  #form = null;
  #test = null;
  #ending = null;
  #latest;

  constructor(id) {
    this.#readings = new Readings(id);
    this.#idle = h("div", { class: "idle" }, this.#offers, this.#reason, this.#readings.element);
    const header = h("header", {}, this.#name, this.#about, this.#state);
    this.element = h("article", { class: "station", "data-device": id, tabindex: -1 }, header, this.#idle);
  }

  update(device, overview) {
    this.#latest = { device, overview };
    const session = overview.sessions.find(({ machine }) => machine === device.id);
    const running = session && !session.result ? session : null;
    const focused = this.element.contains(document.activeElement);
    this.#showStatus(device, running);
    this.#showTest(running, device, overview);
    this.#showEnding(session);
    this.#form?.update(device, overview);
    this.#idle.hidden = Boolean(running || this.#form);
    const checking = overview.check?.machine === device.id && !overview.check.ended;
    this.#offers.hidden = checking || !device.machine || device.mirrored || !["idle", "stopped"].includes(device.state);
    this.#readings.update(device, overview.t);
    // The button that was pressed may be gone, and the keyboard should stay in this card.
    if (focused && !(this.element.contains(document.activeElement) && document.activeElement.checkVisibility())) {
      this.element.focus({ preventScroll: true });
    }
  }

  remove() {
    this.#readings.remove();
    this.#test?.remove();
    this.element.remove();
  }

  #showStatus(device, running) {
    setText(this.#name, device.name ?? device.id);
    const where = device.mirrored ? t("another room, view only") : device.port;
    setText(this.#about, dotted(kindName(device.kind), device.serial, where));
    let [tone, word] = stateOf(device);
    if (running?.progress.phase === "recovery" && tone === "good") [tone, word] = ["active", t("Recovery")];
    if (device.alarm) [tone, word] = ["danger", t("Stop NOT confirmed")];
    setText(this.#state, word);
    this.#state.dataset.tone = tone;
    this.element.dataset.alarm = alarmRank(device.id) ?? "";
    const reason = tone === "good" ? "" : said(device.alarm ?? device.reason);
    setText(this.#reason, device.warning ? t("Next: {load}", { load: showLoad(device.warning.load) }) : reason);
  }

  #showTest(session, device, overview) {
    if (this.#test?.id !== session?.id) {
      this.#test?.remove();
      this.#test = session && new RunningTest(session, device);
      if (session) {
        this.#closeForm();
        this.element.append(this.#test.element);
      }
    }
    this.#test?.update(session, device, overview);
  }

  /** One question lasts from the end of the load, through the recovery, until the next test. */
  #showEnding(session) {
    const ended = session?.result || session?.progress.stop ? session : null;
    if (this.#ending?.id !== ended?.id) {
      this.#ending?.element.remove();
      this.#ending = ended && new Ending(ended);
    }
    if (!ended) return;
    const holder = this.#test?.ending ?? this.#idle;
    if (this.#ending.element.parentNode !== holder)
      holder.insertBefore(this.#ending.element, this.#test ? null : this.#reason);
    this.#ending.update(ended);
  }

  #openForm(manual) {
    const { device, overview } = this.#latest;
    const cancel = () => {
      this.#closeForm();
      this.#idle.hidden = false;
      this.#newTest.focus();
    };
    this.#form = new StartForm(device, { manual, cancel });
    this.element.append(this.#form.element);
    this.update(device, overview);
    this.#form.element.querySelector("input").focus({ preventScroll: true });
  }

  #closeForm() {
    if (!this.#form) return;
    this.#form.element.remove();
    this.#form = null;
    // Reaching the start button may have scrolled the top of the card out of sight.
    if (this.element.getBoundingClientRect().top < 100) this.element.scrollIntoView();
  }
}
