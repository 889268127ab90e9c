// The form that leads to a start: the workout, unless control is manual, then the subject, and the operator's word.

import { button, checkbox, h, setText } from "./dom.js";
import { withdraw } from "./notices.js";
import { startSession } from "./start.js";
import { subjectFields } from "./subject.js";
import { WorkoutPicker } from "./workout-picker.js";

/** `close` is called once it is cancelled or has started. */
export function setupForm(device, { manual, pulseDevices, close }) {
  const ready = checkbox("The subject is in place and ready", { name: "ready", change: () => review() });
  const unguarded = checkbox(
    "This machine has no failsafe: it will not stop by itself if Ergolink fails. I accept that.",
    {
      name: "allow_no_failsafe",
      change: () => review(),
    },
  );
  const problem = h("p", { class: "verdict", "data-tone": "danger", role: "alert" });
  const subject = subjectFields(pulseDevices);
  // No submit button: Enter in a field must not start a machine.
  const start = button(manual ? "Take control" : "Start the test", () => begin(), "primary large");
  let picker = null;

  function review() {
    const accepted = device.machine.failsafe || unguarded.input.checked;
    start.disabled = !(ready.input.checked && accepted && (manual || picker?.order()));
  }

  async function begin() {
    ready.input.checked = false;
    review();
    setText(problem, "");
    try {
      const order = { machine: device.id, allow_no_failsafe: unguarded.input.checked };
      withdraw("stop");
      await startSession({ ...order, ...subject.order(), ...picker?.order() });
      close();
    } catch (error) {
      setText(problem, error.message);
    }
  }

  if (!manual) {
    // The word is given for what is on the screen, so any change withdraws it.
    picker = new WorkoutPicker(device, () => {
      ready.input.checked = false;
      review();
    });
  }
  review();
  return h(
    "div",
    { class: "console setup" },
    h("h3", {}, manual ? "Manual control" : "New test"),
    picker?.element,
    subject.element,
    !device.machine.failsafe && unguarded.element,
    ready.element,
    problem,
    h("div", { class: "actions" }, start, button("Cancel", close, "large")),
  );
}
