// A test under way, to be read from two metres: whose it is, the pulse, the load, the time left and the next step.
// All of it is this test's own. The machine's counters, which run on from the last subject, are not shown.

import { get } from "../base/api.js";
import { button, h, setText } from "../base/dom.js";
import { command, controls } from "../base/lease.js";
import { deviceName, protocolName, subjectName } from "../base/names.js";
import { attempt } from "../base/notices.js";
import { clock, mainTarget, quantity } from "../base/quantities.js";
import { dotted, said, t } from "../base/words.js";
import { Profile } from "../protocols/profile.js";
import { Chart, windowFor } from "./chart.js";
import { TestControls } from "./controls.js";
import { History } from "./history.js";
import { ManualControls } from "./manual.js";
import { cueOf, positionOf } from "./position.js";
import { QuickEntry } from "./quick-entry.js";

/** One large number, with a line above and a line below. */
class Gauge {
  #label = h("span", { class: "label" });
  #value = h("span", { class: "value" });
  #unit = h("span", { class: "unit" });
  #detail = h("span", { class: "detail" });

  constructor(style) {
    const number = h("span", { class: "number" }, this.#value, this.#unit);
    this.element = h("div", { class: `gauge ${style}` }, this.#label, number, this.#detail);
  }

  show({ title, value, unit, detail, channel = "", stale = false }) {
    setText(this.#label, title);
    setText(this.#value, value);
    setText(this.#unit, unit);
    setText(this.#detail, detail);
    this.element.dataset.channel = channel;
    this.element.classList.toggle("stale", stale);
  }
}

export class RunningTest {
  #who = h("h3");
  #what = h("p");
  #pulse = new Gauge("pulse");
  #load = new Gauge("load");
  #position = new Gauge("position");
  #cueTitle = h("span", { class: "label" });
  #cueText = h("strong");
  #notice = h("span", { class: "detail", role: "status" });
  #cue;
  #confirm = button(t("Start the belt"), () => attempt(() => command(this.id, "confirm-start")), "primary large");
  #pulseChart = h("div", { class: "chart", "data-channel": "heart_rate", "aria-hidden": "true" });
  #chart = null;
  #pulses = { source: null, history: null };
  #profile = new Profile();
  #dials;
  #entry;
  #controls;

  /** Where the question about the ending goes. */
  ending = h("div", { class: "ending-holder" });

  constructor(session, device) {
    this.id = session.id;
    const manual = session.workout == null;
    this.#dials = manual ? new ManualControls(this.id, device.machine) : null;
    this.#entry = new QuickEntry(session);
    this.#controls = new TestControls(session);
    this.#cue = h("div", { class: "cue" }, this.#cueTitle, this.#cueText, this.#confirm, this.#notice);
    this.element = h(
      "div",
      { class: "running" },
      h("div", { class: "who" }, this.#who, this.#what),
      h("div", { class: "gauges" }, this.#pulse.element, this.#load.element, this.#position.element, this.#cue),
      h("div", { class: "course" }, this.#pulseChart, this.#dials?.element ?? this.#profile.element, this.ending),
      this.#entry.element,
      this.#controls.element,
    );
    if (!manual) attempt(async () => this.#profile.show(await get(`sessions/${this.id}/workout`)));
  }

  update(session, device, overview) {
    const { progress, subject } = session;
    const name = subjectName(subject.id);
    setText(this.#who, name ?? subject.id ?? t("No subject"));
    const watching = !controls(this.id) && t("controlled from another page");
    setText(this.#what, dotted(name && subject.id, protocolName(session.workout), watching));
    this.#showPulse(session, overview);
    this.#showLoad(progress, device);
    const distance = mainTarget(device.machine) === "speed" && progress.distance != null;
    const detail = dotted(
      t("Exercise {time}", { time: clock(progress.elapsed) }),
      distance && quantity("distance").withUnit(progress.distance),
    );
    this.#position.show({ ...positionOf(session), detail });
    this.#showCue(session, device);
    this.#profile.advance(progress);
    this.#dials?.update(progress);
    this.#entry.update(progress);
    this.#controls.update(progress);
  }

  remove() {
    this.#chart?.remove();
    this.element.remove();
  }

  #showPulse({ machine, start, progress: { pulse } }, overview) {
    const shown = quantity("heart_rate");
    const source = pulse.source === machine ? t("the machine") : deviceName(pulse.source);
    this.#pulse.show({
      title: pulse.source ? t("Pulse from {source}", { source }) : t("Pulse: no source"),
      value: shown.show(pulse.value),
      unit: shown.unit,
      detail: pulse.ceiling == null ? t("No ceiling") : t("Ceiling {ceiling}", pulse),
      channel: "heart_rate",
    });
    if (pulse.source !== this.#pulses.source) {
      this.#pulses = { source: pulse.source, history: pulse.source && new History(pulse.source) };
    }
    const readings = overview.devices.find(({ id }) => id === pulse.source)?.readings ?? [];
    if (this.#pulses.history?.add(readings, overview.t) && !document.hidden) {
      const values = this.#pulses.history.since("heart_rate", start);
      const seconds = windowFor(values.length);
      this.#chart ??= new Chart(this.#pulseChart);
      this.#chart.draw(values, Array(seconds + 1).fill(pulse.ceiling), seconds, shown);
    }
  }

  /** What the machine measures, or else what it was told. */
  #showLoad({ load, stop }, device) {
    const main = "torque" in load && !("power" in load) ? "torque" : mainTarget(device.machine);
    const reading = (channel) => device.readings.find((each) => each.channel === channel);
    const shown = quantity(main);
    const value = shown.show(reading(main) ? reading(main).value : load[main]);
    const aim = load[main] == null || stop ? value : shown.show(load[main]);
    const second = main === "speed" ? "grade" : "cadence";
    this.#load.show({
      title: `${reading(main) ? shown.label : quantity(`target_${main}`).label}${aim === value ? "" : ` → ${aim}`}`,
      value,
      unit: shown.unit,
      detail: reading(second) ? `${quantity(second).label} ${quantity(second).withUnit(reading(second).value)}` : "",
      channel: main,
      stale: reading(main)?.stale,
    });
  }

  #showCue(session, device) {
    const { phase, notice, pulse } = session.progress;
    const [tone, title, text] = cueOf(session, device);
    this.#cue.dataset.tone = tone;
    setText(this.#cueTitle, title);
    setText(this.#cueText, text);
    this.#confirm.hidden = !(phase === "awaiting_start" && controls(this.id));
    // A lost pulse has its alarm.
    setText(this.#notice, pulse.lost ? "" : said(notice));
  }
}
