// One subject: their particulars, their tests, and the ways to compare, export and erase them.

import { download, get, send, withQuery } from "../base/api.js";
import { button, h, headline, panel, setChildren, table, unseen } from "../base/dom.js";
import { checkbox, Drawer, field, form, textInput } from "../base/forms.js";
import { go, link } from "../base/links.js";
import { deviceName, protocolName } from "../base/names.js";
import { notify } from "../base/notices.js";
import { clock, day, timeOfDay } from "../base/quantities.js";
import { TypingError } from "../base/typed.js";
import { dotted, said, t } from "../base/words.js";
import { MOST_COMPARED } from "../tests/comparison.js";
import { endingBadge } from "../tests/recordings.js";
import { describeSubject, showBirthday, subjectForm } from "./form.js";

export async function subjectView(parameters) {
  const id = parameters.get("id");
  const [subject, tests] = await Promise.all([
    get(withQuery("subject", { id })),
    get(withQuery("recordings", { subject: id })),
  ]);
  const top = h("div");
  const drawer = new Drawer();
  const show = (shown) => {
    const saved = (changed) => {
      drawer.close();
      show(changed);
    };
    const edit = () => drawer.open(t("Edit"), subjectForm(shown, { saved, cancel: drawer.close }));
    const born = shown.date_of_birth && t("born {date}", { date: showBirthday(shown.date_of_birth) });
    setChildren(
      top,
      headline(
        shown.name ?? id,
        button(t("Edit"), edit, "", { "data-key": "edit" }),
        button(t("Export"), () => drawer.open(t("Export"), exportForm(id, drawer))),
        button(t("Erase"), () => drawer.open(t("Erase this subject for good?"), eraseForm(id, drawer))),
      ),
      h("p", { class: "faint" }, dotted(describeSubject(shown), born, said(shown.problem))),
    );
  };
  show(subject);
  return [top, drawer.element, testsPanel(tests)];
}

/** The last two tests are ticked, since those are mostly the ones to compare. */
function testsPanel(tests) {
  const boxes = tests.map(({ name, start }, index) =>
    checkbox(unseen(t("Compare the test of {date}", { date: `${day(start)} ${timeOfDay(start)}` })), {
      value: name,
      checked: index < 2,
    }),
  );
  const ticked = () => boxes.filter(({ input }) => input.checked).map(({ input }) => input.value);
  const compare = button(t("Compare the ticked tests"), () => go("compare", { tests: ticked().join("/") }), "primary");
  const review = () => {
    compare.disabled = ticked().length < 2;
    for (const { input } of boxes) input.disabled = !input.checked && ticked().length >= MOST_COMPARED;
  };
  const rows = tests.map((test, index) => [
    boxes[index].element,
    link(`${day(test.start)}, ${timeOfDay(test.start)}`, "test", { name: test.name }),
    protocolName(test.workout),
    deviceName(test.machine) ?? "–",
    clock(test.duration),
    endingBadge(test),
  ]);
  review();
  const headings = [t("Compare"), t("Date"), t("Protocol"), t("Machine"), t("Length"), t("Ending")];
  const content =
    tests.length > 0 ? table(headings, rows, { change: review }) : h("p", { class: "empty" }, t("No tests yet."));
  return panel(t("Tests"), tests.length > 1 && compare, content);
}

function exportForm(id, drawer) {
  const nameless = checkbox(t("Leave out the name and the date of birth"), { name: "nameless" });
  const save = async () => {
    await download(withQuery("subject/export", { id, anonymous: nameless.input.checked }), "ergolink-subject.zip");
    drawer.close();
  };
  const about = h("p", {}, t("You get a ZIP file with the subject's particulars and all of their recordings."));
  return form({ save, label: t("Download"), cancel: drawer.close }, about, nameless.element);
}

function eraseForm(id, drawer) {
  const typed = textInput("confirmation");
  const save = async () => {
    if (typed.value.trim() !== id.trim()) throw new TypingError(typed, t("this is not the subject's id."));
    await send("DELETE", withQuery("subject", { id }));
    notify("subject", "good", t("{id} was erased, with all of their tests.", { id }));
    go("subjects");
  };
  return form(
    { save, label: t("Erase for good"), style: "destructive", cancel: drawer.close },
    h("p", {}, t("This deletes the subject and all of their tests, also those in the bin. It cannot be undone.")),
    field(t("To confirm, type the id {id}", { id }), typed),
  );
}
