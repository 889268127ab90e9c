// A session under way: where it stands, what comes next, and, on the controlling page, the controls.

import { get } from "./api.js";
import { button, h, setText } from "./dom.js";
import { command, controls } from "./lease.js";
import { ManualControls } from "./manual.js";
import { markerForm } from "./markers.js";
import { attempt } from "./notices.js";
import { Profile } from "./profile.js";
import { clock, showLoad } from "./quantities.js";
import { WorkoutControls } from "./workout-controls.js";

const INTERRUPTIONS = new Map([
  ["starting", "Starting"],
  ["awaiting_start", "The belt waits for your word"],
  ["paused", "Paused on the machine"],
  ["stopping", "Stopping"],
]);

export class Console {
  #title = h("h3");
  #role = h("span", { class: "role" });
  #stage = h("p", { class: "stage" });
  #countdown = h("span", { class: "value" });
  #countdownUnit = h("span", { class: "unit" });
  #totals = h("p", { class: "totals" });
  #cueTitle = h("span", { class: "label" });
  #cueText = h("strong");
  #cue = h("div", { class: "cue", role: "status" }, this.#cueTitle, this.#cueText);
  #notice = h("p", { class: "verdict", "data-tone": "caution", role: "status" });
  #profile = new Profile();
  #word;
  #controls;

  constructor(session, device) {
    this.id = session.id;
    const manual = session.workout == null;
    this.#controls = manual ? new ManualControls(this.id, device.machine) : new WorkoutControls(this.id);
    this.#word = button("Start the belt", () => attempt(() => command(this.id, "confirm-start")), "primary large");
    this.#cue.append(this.#word);
    setText(this.#title, [session.workout ?? "Manual control", session.subject.id].filter(Boolean).join(" · "));
    this.element = h(
      "div",
      { class: manual ? "console running manual" : "console running" },
      h("div", { class: "heading" }, this.#title, this.#role),
      h(
        "div",
        { class: "position" },
        this.#stage,
        h("p", { class: "number" }, this.#countdown, this.#countdownUnit),
        this.#totals,
      ),
      this.#cue,
      this.#profile.element,
      this.#controls.element,
      markerForm(this.id),
      this.#notice,
    );
    if (!manual) attempt(async () => this.#profile.show(await get(`sessions/${this.id}/workout`)));
  }

  update(session, device) {
    const { progress } = session;
    const inControl = controls(this.id);
    setText(this.#role, inControl ? "This page is in control" : "Watching");
    this.#role.dataset.tone = inControl ? "active" : "";
    this.#controls.element.hidden = !inControl;
    this.#controls.update(progress);
    this.#word.hidden = !(inControl && progress.phase === "awaiting_start");
    setText(this.#notice, progress.notice);
    if (session.workout == null) this.#showPosition("", clock(progress.elapsed), "elapsed", "");
    else this.#showWorkout(progress);
    const [tone, title, text] = cueOf(progress, device);
    this.#cue.dataset.tone = tone;
    setText(this.#cueTitle, title);
    setText(this.#cueText, text);
  }

  #showWorkout(progress) {
    const stage = progress.stage > 0 ? `Stage ${progress.stage} of ${progress.stages}` : `${progress.stages} stages`;
    const byDistance = progress.distance_left != null;
    this.#showPosition(
      progress.label && !/^stage \d+$/i.test(progress.label) ? `${stage} · ${progress.label}` : stage,
      byDistance ? String(Math.ceil(progress.distance_left)) : clock(Math.ceil(progress.stage_left)),
      `${byDistance ? "m " : ""}${progress.phase === "held" ? "held" : "left"}`,
      `${clock(progress.elapsed)} done · ${clock(Math.ceil(progress.left))} to go`,
    );
    this.#profile.advance(progress);
  }

  #showPosition(stage, countdown, unit, totals) {
    setText(this.#stage, stage);
    setText(this.#countdown, countdown);
    setText(this.#countdownUnit, unit);
    setText(this.#totals, totals);
  }
}

/** The tone, the title and the text of what the operator must know next. */
function cueOf(progress, { warning, reason }) {
  if (warning) {
    const when = warning.in > 0 ? `in ${Math.ceil(warning.in)} s` : "now";
    return ["warning", `The load changes ${when}`, showLoad(warning.load)];
  }
  if (progress.phase === "awaiting_start" && !progress.stages && progress.next) {
    return ["caution", INTERRUPTIONS.get(progress.phase), `It will start at ${showLoad(progress.next)}.`];
  }
  if (INTERRUPTIONS.has(progress.phase)) return ["caution", INTERRUPTIONS.get(progress.phase), reason];
  if (progress.next) return ["", "Next", showLoad(progress.next) || "no load"];
  return ["", progress.stages ? "Last stage" : "Set now", showLoad(progress.load) || "no load"];
}
