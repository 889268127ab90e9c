// The recordings, or those in the bin: searched, sorted and a page at a time.

import { newestOnly, post, send, withQuery } from "../base/api.js";
import { badge, button, h, headline, setChildren, setText, table, unseen } from "../base/dom.js";
import { Drawer } from "../base/forms.js";
import { keep, link } from "../base/links.js";
import { causeName, deviceName, protocolName } from "../base/names.js";
import { attempt, complain, notify } from "../base/notices.js";
import { latestOverview, onOverview } from "../base/overview.js";
import { getPage, PAGE_SIZE, pager, searchInput } from "../base/paging.js";
import { clock, day, timeOfDay } from "../base/quantities.js";
import { said, t } from "../base/words.js";
import { binRecording, restoreRecording } from "./filing.js";

export async function recordingsView(parameters, signal) {
  const list = new RecordingList(parameters);
  const observe = button("", () =>
    attempt(() => post(`observation/${latestOverview().observation ? "finish" : "start"}`)),
  );
  let activity = null;
  // The list is fetched anew whenever a recording begins or ends.
  const follow = ({ observation, sessions }) => {
    setText(observe, observation ? t("Finish recording all devices") : t("Record all devices"));
    observe.classList.toggle("primary", Boolean(observation));
    const before = activity;
    activity = JSON.stringify([observation, sessions.map(({ id, result }) => [id, !result])]);
    return activity !== before && list.refresh();
  };
  await follow(latestOverview());
  onOverview(follow, signal);
  const actions = list.inBin
    ? link(t("Back to the recordings"), "recordings", {}, "button")
    : [observe, link(t("Bin"), "recordings", { bin: true }, "button")];
  return [headline(list.inBin ? t("Bin") : t("Recordings"), list.search, actions), list.drawer.element, list.element];
}

export function endingBadge({ condition, problem, outcome }) {
  if (condition === "recording") return badge("active", t("Running"));
  if (condition !== "finished") {
    return [badge("danger", condition === "damaged" ? t("Damaged") : t("Unfinished")), h("small", {}, said(problem))];
  }
  const byOperator = outcome?.completed || outcome?.cause === "requested";
  return byOperator
    ? causeName(outcome)
    : [badge("caution", t("Broken off")), h("small", {}, causeName(outcome ?? {}))];
}

class RecordingList {
  element = h("section", { class: "panel", id: "recordings" });
  drawer = new Drawer();
  #state;

  constructor(parameters) {
    this.inBin = parameters.has("bin");
    this.#state = {
      q: parameters.get("q") ?? "",
      sort: parameters.get("sort") ?? "start",
      order: parameters.get("order") ?? "descending",
      offset: Number(parameters.get("offset")),
    };
    this.search = searchInput(t("Search by subject, protocol or date"), this.#state.q, (q) =>
      this.#change({ q, offset: 0 }),
    );
  }

  refresh = newestOnly(
    () => getPage(withQuery(this.inBin ? "bin" : "recordings", { ...this.#state, limit: PAGE_SIZE })),
    ({ items, total }) => {
      const { q, offset } = this.#state;
      if (items.length === 0 && offset > 0)
        return this.#change({ offset: Math.max(0, Math.ceil(total / PAGE_SIZE) - 1) * PAGE_SIZE });
      const headings = [
        this.#sorter("start", t("Date")),
        this.#sorter("subject", t("Subject")),
        this.#sorter("workout", t("Protocol")),
        this.#sorter("duration", t("Length")),
        t("Ending"),
        unseen(t("Actions")),
      ];
      const unsearched = this.inBin ? t("The bin is empty.") : t("Nothing yet. Every test is recorded by itself.");
      const empty = h("p", { class: "empty" }, q ? t("No recording was found.") : unsearched);
      const content =
        total === 0
          ? empty
          : table(
              headings,
              items.map((item) => this.#cells(item)),
            );
      setChildren(
        this.element,
        content,
        pager(offset, total, (to) => this.#change({ offset: to })),
      );
    },
    complain,
  );

  #change(changes) {
    keep("recordings", { ...Object.assign(this.#state, changes), bin: this.inBin || undefined });
    this.refresh();
  }

  #sorter(sort, label) {
    const current = this.#state.sort === sort ? this.#state.order : null;
    const descending = current ? current === "ascending" : sort === "start" || sort === "duration";
    const turn = () => this.#change({ sort, order: descending ? "descending" : "ascending", offset: 0 });
    return h("th", { scope: "col", "aria-sort": current }, button(label, turn, "sorter", { "data-key": sort }));
  }

  #cells(recording) {
    const { name, start, subject, subject_name: subjectName, machine, devices, condition } = recording;
    const when = `${day(start)}, ${timeOfDay(start)}`;
    const damaged = condition === "damaged";
    return [
      damaged ? name : this.inBin ? when : link(when, "test", { name }),
      [subjectName ?? subject?.id ?? "–", subjectName && h("small", {}, subject.id)],
      !damaged && [
        machine ? protocolName(recording.workout) : t("All devices"),
        h("small", {}, (machine ? [machine] : devices).map(deviceName).join(", ")),
      ],
      !damaged && clock(recording.duration),
      endingBadge(recording),
      h("div", { class: "actions" }, this.inBin ? this.#binActions(name) : this.#actions(recording)),
    ];
  }

  #actions({ name, condition }) {
    return [
      condition !== "damaged" && link(t("Report"), "report", { name }, "button quiet"),
      button(t("Delete"), () => binRecording(name, this.refresh), "quiet", { disabled: condition === "recording" }),
    ];
  }

  #binActions(name) {
    const restore = async () => {
      await restoreRecording(name);
      notify("bin", "good", t("The recording is restored."));
      await this.refresh();
    };
    const purge = () =>
      this.drawer.confirm(
        t("Delete {name} for good?", { name }),
        t("This cannot be undone."),
        t("Delete for good"),
        async () => {
          await send("DELETE", `bin/${encodeURIComponent(name)}`);
          await this.refresh();
        },
      );
    return [button(t("Restore"), () => attempt(restore)), button(t("Delete for good"), purge, "quiet")];
  }
}
