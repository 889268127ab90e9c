// What can be done with a recording as a whole: add details, export it, move it to another subject, or bin it.

import { download, get, post, recordingPath, send, withQuery } from "../base/api.js";
import { button, h } from "../base/dom.js";
import { checkbox, field, fields, form, select, textInput, Verdict } from "../base/forms.js";
import { go } from "../base/links.js";
import { endReasonName, endReasons } from "../base/names.js";
import { attempt, notify, withdraw } from "../base/notices.js";
import { language } from "../base/preferences.js";
import { t } from "../base/words.js";
import { SubjectPicker } from "../subjects/picker.js";
import { wording } from "./results.js";

export function detailsForm(name, results, done, cancel) {
  const given = results?.end_reason ? endReasonName(results.end_reason) : "";
  const word = [...endReasons()].find(([, label]) => label === given)?.[0];
  const examiner = textInput("examiner", { value: results?.examiner, maxlength: 200 });
  const other = textInput("end_reason", { value: word ? "" : given, maxlength: 200 });
  const usual = select("usual_reason", [["", "–"], ...endReasons()], word);
  usual.addEventListener("change", () => {
    other.value = "";
  });
  const save = async () => {
    const json = { examiner: examiner.value.trim(), end_reason: other.value.trim() || usual.value };
    await post(recordingPath(name, "/facts"), { json });
    done();
  };
  return form(
    { save, cancel },
    fields(field(t("Examiner"), examiner), field(t("Reason for ending"), usual), field(t("Another reason"), other)),
  );
}

export function exportForm(name, cancel) {
  const verdict = new Verdict();
  const german = checkbox(t("CSV for a German Excel"), { checked: language() === "de" });
  const buttons = h("div", { class: "actions" }, button(t("Close"), cancel));
  const save = (format) => {
    const path = withQuery(recordingPath(name, `/export/${encodeURIComponent(format)}`), {
      ...wording(),
      german_excel: german.input.checked,
    });
    return verdict.of(() => download(path, `${name}.${format}`));
  };
  verdict.of(async () => {
    buttons.prepend(
      ...Object.keys(await get("formats")).map((format) => button(format.toUpperCase(), () => save(format))),
    );
  });
  return h("div", { class: "stack" }, german.element, verdict.element, buttons);
}

/** No form, since the picker may hold the form for a new subject. */
export function moveForm(name, done, cancel) {
  const verdict = new Verdict();
  const act = () =>
    verdict.of(async () => {
      await post(recordingPath(name, "/move"), { json: { subject: picker.chosen.id } });
      done();
    });
  const move = button(t("Move the test"), act, "primary", { disabled: true });
  const picker = new SubjectPicker((subject) => {
    move.disabled = !subject;
  });
  return h(
    "div",
    { class: "stack" },
    picker.element,
    verdict.element,
    h("div", { class: "actions" }, move, button(t("Cancel"), cancel)),
  );
}

export function restoreRecording(nameInBin) {
  return post(`bin/${encodeURIComponent(nameInBin)}/restore`);
}

/** It asks no question, since it can be undone. `changed` is called once it is in the bin. */
export function binRecording(name, changed = () => go("recordings")) {
  return attempt(async () => {
    const { in_bin: nameInBin } = await send("DELETE", recordingPath(name));
    const undo = () =>
      attempt(async () => {
        withdraw("bin");
        go("test", { name: (await restoreRecording(nameInBin)).recording });
      });
    notify("bin", "good", t("The recording is in the bin."), button(t("Undo"), undo));
    await changed();
  });
}
