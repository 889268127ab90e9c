// One test, while it runs or days later: its stage table, what follows from it, and what can be done with it.

import { get, newestOnly, recordingPath } from "../base/api.js";
import { button, h, headline, panel, setChildren, setItems, table, whenChanged } from "../base/dom.js";
import { Drawer, Verdict } from "../base/forms.js";
import { link } from "../base/links.js";
import { causeName, deviceName, endReasonName, protocolName, stageName } from "../base/names.js";
import { latestOverview, onOverview } from "../base/overview.js";
import { day, timeOfDay } from "../base/quantities.js";
import { dotted, said, t } from "../base/words.js";
import { Analyses, figureList } from "./analyses.js";
import { entryFields, showEntry } from "./entries.js";
import { binRecording, detailsForm, exportForm, moveForm } from "./filing.js";
import { getResults, totalsOf } from "./results.js";
import { StageTable } from "./stage-table.js";

/** So often the results are fetched anew, for the stages that have passed and for what others have entered. */
const REFRESH_SECONDS = 2;

export async function testView(parameters, signal) {
  const view = new TestView(parameters.get("name"));
  await view.open();
  let due = latestOverview().t + REFRESH_SECONDS;
  onOverview(async (overview) => {
    if (overview.t < due || document.hidden) return;
    due = Number.POSITIVE_INFINITY;
    await view.refresh();
    due = latestOverview().t + REFRESH_SECONDS;
  }, signal);
  return view.content;
}

class TestView {
  #name;
  #recording;
  #results = null;
  #top = h("div");
  #drawer = new Drawer();
  #trouble = new Verdict();
  #totals = h("div");
  #notes = h("ul", { class: "remarks" });
  #history = h("div");
  #historyFold = h("details", { hidden: true }, h("summary", {}, t("All entries and corrections")), this.#history);
  #stages;
  #analyses;

  constructor(name) {
    this.#name = name;
    this.#stages = new StageTable(name, this.refresh);
    this.#analyses = new Analyses(name, this.refresh);
    const stages = panel(t("Stage table"), null, this.#totals, this.#stages.element, this.#notes, this.#historyFold);
    const columns = h("div", { class: "columns" }, stages, this.#analyses.element);
    this.content = [this.#top, this.#drawer.element, this.#trouble.element, columns];
  }

  async open() {
    this.#recording = await get(recordingPath(this.#name));
    this.#showTop([this.#recording]);
    await this.refresh();
  }

  refresh = newestOnly(
    async () => [await get(recordingPath(this.#name)), await getResults(this.#name)],
    ([recording, results]) => {
      this.#recording = recording;
      this.#results = results;
      this.#trouble.clear();
      const progress = latestOverview().sessions.find(
        (session) => session.recording === this.#name && !session.result,
      )?.progress;
      this.#showTop([{ ...recording, duration: 0 }, results.examiner, results.end_reason]);
      this.#stages.show(results.stages, progress && progress.phase !== "recovery" ? progress.stage_number : null);
      this.#showAnalyses(results.analyses);
      this.#showHistory(results.history);
      setChildren(this.#totals, figureList(totalsOf(results).filter(({ value }) => value != null)));
      setItems(this.#notes, results.notes);
    },
    (error) => this.#trouble.refuse(error),
  );

  #showAnalyses = whenChanged((analyses) => this.#analyses.show(analyses));

  #showTop = whenChanged(([recording, examiner, reason]) => {
    const { name, subject, subject_name: subjectName, start, machine, outcome, condition } = recording;
    const live = condition === "recording";
    const drawer = this.#drawer;
    const done = () => {
      drawer.close();
      this.refresh();
    };
    const opener = (label, title, make, disabled) =>
      button(label, () => drawer.open(title, make()), "", { "data-key": label, disabled });
    const who = subject.id ? link(subjectName ?? subject.id, "subject", { id: subject.id }) : t("No subject");
    const about = dotted(
      subjectName && subject.id,
      `${day(start)}, ${timeOfDay(start)}`,
      machine ? protocolName(recording.workout) : t("All devices"),
      deviceName(machine),
      examiner && t("Examiner: {name}", { name: examiner }),
      live ? t("Running") : reason ? endReasonName(reason) : outcome && causeName(outcome),
      said(recording.problem),
    );
    setChildren(
      this.#top,
      headline(
        who,
        link(t("Report"), "report", { name }, "button primary"),
        opener(t("Details"), t("Examiner and reason for ending"), () =>
          detailsForm(name, this.#results, done, drawer.close),
        ),
        opener(t("Export"), t("Export"), () => exportForm(name, drawer.close)),
        opener(t("Move"), t("File this test under another subject"), () => moveForm(name, done, drawer.close), live),
        button(t("Delete"), () => binRecording(name), "", { disabled: live }),
      ),
      h("p", { class: "faint about" }, about),
    );
  });

  #showHistory = whenChanged((history) => {
    const cells = (entry) => [
      `${day(entry.t)}, ${timeOfDay(entry.t)}`,
      stageName(entry),
      entryFields().get(entry.field)?.heading ?? entry.field,
      entry.value == null ? t("withdrawn") : showEntry(entry.field, entry.value),
    ];
    this.#historyFold.hidden = history.length === 0;
    setChildren(
      this.#history,
      table([t("Entered"), t("Stage"), t("Entry"), t("Value")], history.map(cells), { class: "compact" }),
    );
  });
}
