// Shows what the Analysis services give: choices, figures, plots, tables and notes. It knows none of them by name.

import { post, recordingPath } from "../base/api.js";
import { h, panel, setChildren, table } from "../base/dom.js";
import { field, fields, select } from "../base/forms.js";
import { attempt } from "../base/notices.js";
import { t } from "../base/words.js";
import { drawPlot } from "./plot.js";

/** Numbers with their labels, side by side. */
export function figureList(figures) {
  const figure = ({ label, value, unit }) => h("div", {}, h("dt", {}, label), h("dd", {}, value, h("small", {}, unit)));
  return h("dl", { class: "facts" }, figures.map(figure));
}

export class Analyses {
  element = h("div", { class: "stack wide analyses" });
  #recording;
  #changed;
  #opened = new Set();

  constructor(recording, changed) {
    this.#recording = recording;
    this.#changed = changed;
  }

  show(analyses) {
    const shown = analyses.filter(
      ({ figures, plots, tables, notes }) => [figures, plots, tables, notes].flat().length > 0,
    );
    const hint = h("p", { class: "empty" }, t("The curve and the thresholds appear here as you enter lactate values."));
    const waiting = !shown.some(({ plots }) => plots.length > 0) && panel(t("Lactate curve"), null, hint);
    setChildren(
      this.element,
      waiting,
      shown.map((analysis) => this.#panel(analysis)),
    );
  }

  /** What belongs on the report's first page is in view, and the rest is folded. */
  #panel({ id, title, choices, figures, plots, tables, notes }) {
    const anyProminent = [...plots, ...tables].some(({ prominent }) => prominent);
    const place = (part, content) =>
      part.prominent || !anyProminent
        ? h("div", {}, part.columns && h("h3", {}, part.title), content)
        : this.#folded(`${id} ${part.id}`, part.title, content);
    const made = panel(
      title,
      null,
      figures.length > 0 && figureList(figures),
      plots.map((plot) => place(plot, drawPlot(plot))),
      choices.length > 0 && fields(choices.map((choice) => this.#choice(id, choice))),
      tables.map((part) => place(part, drawTable(part))),
      h(
        "ul",
        { class: "remarks" },
        notes.map((note) => h("li", {}, note)),
      ),
    );
    made.dataset.analysis = id;
    return made;
  }

  #folded(key, title, content) {
    const toggle = ({ target }) => (target.open ? this.#opened.add(key) : this.#opened.delete(key));
    return h("details", { open: this.#opened.has(key), toggle }, h("summary", { "data-key": key }, title), content);
  }

  #choice(analysis, { id, label, options, chosen, usual }) {
    const change = ({ target }) =>
      attempt(async () => {
        await post(recordingPath(this.#recording, "/choices"), {
          json: { analysis, choice: id, option: target.value },
        });
        await this.#changed();
      });
    const pairs = options.map((option) => [option.id, option.label]);
    return field(label, select(id, pairs, chosen ?? usual, { change, "data-key": `${analysis} choice ${id}` }));
  }
}

function drawTable({ columns, rows }) {
  const style = (index) => ({ class: columns[index]?.numeric && "numeric" });
  const headings = columns.map(({ title, unit }, index) =>
    h("th", { scope: "col", ...style(index) }, title, unit && h("small", {}, unit)),
  );
  return table(
    headings,
    rows.map((cells) => cells.map((cell, index) => h("td", style(index), cell))),
    { class: "compact" },
  );
}
