// How a machine's latest test ended, and the question why, if a person ended it.

import { h, setText } from "../base/dom.js";
import { link } from "../base/links.js";
import { causeName, endReasonName, ranToItsEnd, subjectName } from "../base/names.js";
import { remember, remembered } from "../base/preferences.js";
import { dotted, said, t } from "../base/words.js";
import { endReasonForm } from "../tests/end-reason.js";

const BY_A_PERSON = ["finished", "requested", "stop_key", "emergency"];
const ANSWERS_REMEMBERED = 20;

export class Ending {
  #text = h("p", { role: "status" });
  #question;
  #answer;

  constructor(session) {
    this.id = session.id;
    this.#answer = new Map(remembered("answers", [])).get(this.id);
    const answered = (reason) => {
      this.#answer = reason;
      // Only that it was answered is remembered, since a reason may tell of someone's health.
      remember("answers", [...remembered("answers", []), [this.id, ""]].slice(-ANSWERS_REMEMBERED));
    };
    this.#question = endReasonForm(session.recording, {
      answered,
      cancel: () => answered(""),
      cancelLabel: t("Later"),
    });
    const results = link(t("Results"), "test", { name: session.recording }, "button");
    this.element = h("div", { class: "ending" }, h("div", { class: "heading" }, this.#text, results), this.#question);
  }

  update({ subject, progress, result }) {
    const stop = result ?? progress.stop;
    const reason = this.#answer || result?.end_reason;
    const early = BY_A_PERSON.includes(stop.cause) && !ranToItsEnd(stop);
    const asking = early && progress.stage > 0 && this.#answer === undefined && !reason;
    const lines = [
      dotted(result && (subjectName(subject.id) ?? subject.id), causeName(stop), reason && endReasonName(reason)),
      !stop.confirmed && t("The machine did not confirm the stop: {why}", { why: said(stop.doubt) }),
      result?.recording_failure && t("The recording is not whole: {why}", { why: said(result.recording_failure) }),
    ].filter(Boolean);
    setText(this.#text, `${lines.join(". ")}. ${asking ? t("Why was it ended?") : ""}`);
    this.#question.hidden = !asking;
    this.element.dataset.tone = lines.length > 1 ? "danger" : "";
  }
}
