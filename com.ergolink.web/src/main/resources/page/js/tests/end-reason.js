// Asks why a test was ended.

import { post, recordingPath } from "../base/api.js";
import { button, h } from "../base/dom.js";
import { textInput, Verdict } from "../base/forms.js";
import { endReasons } from "../base/names.js";
import { required } from "../base/typed.js";
import { t } from "../base/words.js";

/** `answered` gets the reason once it is stored. */
export function endReasonForm(recording, { answered, cancel, cancelLabel }) {
  const verdict = new Verdict();
  const store = (read) =>
    verdict.of(async () => {
      const reason = read();
      await post(recordingPath(recording, "/facts"), { json: { end_reason: reason } });
      answered(reason);
    });
  const other = textInput("end_reason", {
    placeholder: t("Another reason"),
    "aria-label": t("Another reason"),
    maxlength: 200,
  });
  const submit = (event) => {
    event.preventDefault();
    store(() => required(other));
  };
  const usual = [...endReasons()].map(([word, label]) => button(label, () => store(() => word)));
  return h(
    "form",
    { class: "end-reason", submit },
    h("div", { class: "actions" }, usual),
    h("div", { class: "row" }, other, h("button", { type: "submit" }, t("Save")), button(cancelLabel, cancel, "quiet")),
    verdict.element,
  );
}
