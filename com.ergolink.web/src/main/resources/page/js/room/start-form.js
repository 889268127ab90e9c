// The form that leads to a start: the subject, the protocol unless control is manual, and the operator's confirmation.

import { get, withQuery } from "../base/api.js";
import { button, h, setChildren, whenChanged } from "../base/dom.js";
import { checkbox, durationInput, field, fields, numberInput, textInput, Verdict } from "../base/forms.js";
import { deviceName } from "../base/names.js";
import { complain, withdraw } from "../base/notices.js";
import { remember, remembered } from "../base/preferences.js";
import { typedDuration, typedNumber } from "../base/typed.js";
import { t } from "../base/words.js";
import { ProtocolPicker } from "../protocols/picker.js";
import { SubjectPicker } from "../subjects/picker.js";
import { startSession } from "./start.js";

const EARLIER_TESTS_SEARCHED = 10;

export class StartForm {
  #device;
  #usual;
  #subject = new SubjectPicker((subject) => this.#subjectChosen(subject));
  #protocol = null;
  #ceiling = numberInput("max_heart_rate");
  #ceilingHint = h("small");
  #pulse = h("select", { name: "pulse_device" });
  #sensors = h("div", { class: "sensors" });
  #rest;
  #recovery;
  #examiner;
  #unguarded = checkbox(
    t("This machine has no failsafe: it will not stop by itself if Ergolink fails. I accept that."),
    {
      name: "allow_no_failsafe",
    },
  );
  #ready = checkbox(t("The subject is in place and ready"), { name: "ready" });
  #verdict = new Verdict();
  #start;

  constructor(device, { manual, cancel }) {
    this.#device = device;
    this.#usual = remembered(`usual.${device.id}`, { rest: "0:00", recovery: "3:00" });
    this.#rest = durationInput("rest", { value: this.#usual.rest });
    this.#recovery = durationInput("recovery", { value: this.#usual.recovery });
    this.#examiner = textInput("examiner", { value: remembered("examiner", ""), maxlength: 200 });
    // No submit button: Enter in a field must not start a machine.
    this.#start = button(manual ? t("Take control") : t("Start the test"), () => this.#begin(), "primary large");
    if (!manual) this.#protocol = new ProtocolPicker(device, this.#usual.protocol, () => this.#unconfirm());
    const ceiling = field(t("Pulse ceiling"), this.#ceiling);
    ceiling.append(this.#ceilingHint);
    const particulars = h(
      "div",
      { class: "stack", input: () => this.#unconfirm() },
      fields(ceiling, field(t("Rest before"), this.#rest), field(t("Recovery after"), this.#recovery)),
      fields(field(t("Pulse from"), this.#pulse), field(t("Examiner"), this.#examiner)),
      this.#sensors,
    );
    this.element = h(
      "div",
      { class: "start-form stack", change: () => this.#review() },
      this.#subject.element,
      this.#protocol?.element,
      particulars,
      !device.machine.failsafe && this.#unguarded.element,
      this.#verdict.element,
      h("div", { class: "actions last" }, this.#ready.element, this.#start, button(t("Cancel"), cancel, "large")),
    );
    this.#review();
  }

  /** Offers the sensors that no other test has. */
  update(device, { devices, sessions }) {
    const taken = sessions
      .filter(({ result }) => !result)
      .flatMap((test) => [test.progress.pulse.source, ...test.devices]);
    const free = devices.filter(({ id, machine, mirrored }) => !machine && !mirrored && !taken.includes(id));
    this.#device = device;
    const straps = free.filter(({ channels, details }) => "heart_rate" in channels && !details?.pulse);
    // Only beside a single machine can a lone chest strap be nobody else's.
    const alone = devices.filter(({ machine, mirrored }) => machine && !mirrored).length === 1 && straps.length === 1;
    this.#usual.pulse ??= alone ? straps[0].id : undefined;
    this.#offerSensors(free.map(({ id, channels }) => ({ id, pulse: "heart_rate" in channels })));
  }

  #offerSensors = whenChanged((sensors) => {
    const chosen = this.#pulse.options.length > 0 ? this.#pulse.value : this.#usual.pulse;
    const ticked = this.#tickedSensors();
    const straps = sensors.filter(({ pulse }) => pulse);
    const option = ({ id }) => h("option", { value: id, selected: id === chosen }, deviceName(id));
    setChildren(this.#pulse, h("option", { value: "" }, t("The machine's own receiver")), straps.map(option));
    const box = ({ id }) =>
      checkbox(t("Also record {name}", { name: deviceName(id) }), { value: id, checked: ticked.includes(id) }).element;
    setChildren(this.#sensors, sensors.filter(({ pulse }) => !pulse).map(box));
    this.#unconfirm();
  });

  #tickedSensors() {
    return [...this.#sensors.querySelectorAll(":checked")].map(({ value }) => value);
  }

  #subjectChosen(subject) {
    this.#ceiling.value = subject?.ceiling ?? "";
    this.#ceilingHint.textContent = subject?.ceiling ? t("Predicted for age {age}: {ceiling}", subject) : "";
    this.#protocol?.offerEarlier([]);
    this.#unconfirm();
    if (!subject?.tests || !this.#protocol) return;
    get(withQuery("recordings", { subject: subject.id, limit: EARLIER_TESTS_SEARCHED }))
      .then((tests) => this.#subject.chosen === subject && this.#protocol.offerEarlier(tests))
      .catch(complain);
  }

  /** The confirmation is given for what is on the screen, so any change withdraws it. */
  #unconfirm() {
    this.#ready.input.checked = false;
    this.#review();
  }

  #review() {
    const accepted = this.#device.machine.failsafe || this.#unguarded.input.checked;
    this.#start.disabled = !(this.#ready.input.checked && accepted && (!this.#protocol || this.#protocol.order()));
  }

  #begin() {
    this.#unconfirm();
    return this.#verdict.of(async () => {
      const pulse = this.#pulse.value || undefined;
      const order = {
        machine: this.#device.id,
        allow_no_failsafe: this.#unguarded.input.checked,
        subject: this.#subject.order(),
        max_heart_rate: typedNumber(this.#ceiling, { min: 40, max: 250, whole: true }),
        pulse_device: pulse,
        devices: [pulse, ...this.#tickedSensors()].filter(Boolean),
        rest: typedDuration(this.#rest),
        recovery: typedDuration(this.#recovery),
        examiner: this.#examiner.value.trim() || undefined,
        ...this.#protocol?.order(),
      };
      withdraw("stop");
      await startSession(order);
      const protocol = this.#protocol?.choice() ?? this.#usual.protocol;
      remember(`usual.${order.machine}`, {
        rest: this.#rest.value,
        recovery: this.#recovery.value,
        pulse: this.#pulse.value,
        protocol,
      });
      remember("examiner", this.#examiner.value);
    });
  }
}
