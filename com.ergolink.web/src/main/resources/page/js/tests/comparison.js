// Several tests together: their curves overlaid, and their thresholds and totals side by side.

import { get, recordingPath } from "../base/api.js";
import { h, headline, panel, row, table } from "../base/dom.js";
import { link } from "../base/links.js";
import { protocolName } from "../base/names.js";
import { day, decimal, quantity, timeOfDay } from "../base/quantities.js";
import { dotted, t } from "../base/words.js";
import { axisTitle, drawPlot } from "./plot.js";
import { getResults, totalsOf } from "./results.js";

/** From the newest test to the oldest. */
const COLOURS = ["load", "zone_4", "second_load", "lactate", "other", "zone_3"];
export const MOST_COMPARED = COLOURS.length;

export async function comparisonView(parameters) {
  // No folder's name holds a slash.
  const names = (parameters.get("tests") ?? "").split("/").slice(0, MOST_COMPARED);
  const fetched = await Promise.all(
    names.map(async (name) => ({ ...(await get(recordingPath(name))), results: await getResults(name) })),
  );
  const tests = fetched
    .sort((one, other) => one.start - other.start)
    .map((test, index) => {
      const sameDay = fetched.some((other) => other !== test && day(other.start) === day(test.start));
      const label = sameDay ? `${day(test.start)}, ${timeOfDay(test.start)}` : day(test.start);
      return {
        ...test,
        label,
        colour: COLOURS[fetched.length - 1 - index],
        target: test.results.kind === "treadmill" ? "speed" : "power",
      };
    });
  const { subject, subject_name: name } = tests.at(-1);
  const back = subject.id && link(t("Back to the subject"), "subject", { id: subject.id }, "button");
  const plots = overlay(tests).map((plot) => panel(plot.title, null, drawPlot(plot)));
  return [
    headline(dotted(t("Comparison"), name ?? subject.id), back),
    h("div", { class: "columns even" }, plots),
    h("div", { class: "columns even" }, thresholdsPanel(tests), panel(t("Totals and peaks"), null, totalsTable(tests))),
  ];
}

/** One plot for each pair of axes, so that a run and a ride never share one. Dashed curves, which are asides, are left out. */
function overlay(tests) {
  const curves = tests.flatMap((test) =>
    plotsOf(test).flatMap((plot) =>
      plot.curves
        .filter(({ style }) => style !== "dashed")
        .map((curve) => ({
          ...curve,
          x: plot.x,
          colour: test.colour,
          test,
          marks: axisTitle(curve.y) === axisTitle(plot.curves[0].y) ? plot.marks : [],
        })),
    ),
  );
  return [...Map.groupBy(curves, ({ x, y }) => `${axisTitle(x)} ${axisTitle(y)}`).values()].map((together) => {
    const firsts = together.filter((curve) => together.find(({ test }) => test === curve.test) === curve);
    return {
      title: together[0].y.label,
      x: together[0].x,
      curves: together.map((curve) => ({ ...curve, label: firsts.includes(curve) ? curve.test.label : "" })),
      // The marks of more tests would hide the curves.
      marks: firsts.length > 2 ? [] : firsts.flatMap(({ marks, colour }) => marks.map((mark) => ({ ...mark, colour }))),
    };
  });
}

/** A test without lactate still has its pulse over the load. */
function plotsOf({ results, target }) {
  const given = results.analyses.flatMap(({ plots }) => plots.filter(({ prominent }) => prominent));
  if (given.length > 0) return given;
  const load = quantity(target);
  const points = results.stages
    .filter(
      (stage) =>
        typeof stage.stage === "number" && !stage.cool_down && stage[target] != null && stage.heart_rate != null,
    )
    .map((stage) => ({ x: stage[target] * load.factor, y: stage.heart_rate }));
  return points.length > 0
    ? [{ x: load, marks: [], curves: [{ y: quantity("heart_rate"), style: "line_and_points", points }] }]
    : [];
}

function headings(first, tests, ...more) {
  const heading = ({ name, label, colour, workout }) =>
    h(
      "th",
      { scope: "col", class: "numeric swatch", "data-colour": colour },
      link(label, "test", { name }),
      h("small", {}, protocolName(workout)),
    );
  return [first, ...tests.map(heading), ...more.map((text) => h("th", { scope: "col", class: "numeric" }, text))];
}

function numeric(...content) {
  return h("td", { class: "numeric" }, content);
}

/** The methods that were chosen for the newest test come first. */
function thresholdsPanel(tests) {
  const choices = tests.toReversed().flatMap(({ results }) => results.analyses.flatMap((analysis) => analysis.choices));
  const labels = new Map(choices.flatMap(({ options }) => options.map(({ id, label }) => [id, label])));
  const thresholds = tests.flatMap(({ results }) => results.thresholds ?? []);
  const methods = [...new Set(thresholds.filter(({ load }) => load != null).map(({ method }) => method))];
  if (methods.length === 0)
    return panel(t("Thresholds"), null, h("p", { class: "empty" }, t("None of these tests has a lactate threshold.")));
  const chosen = [...new Set(choices.map((choice) => choice.chosen ?? choice.usual))].filter((id) =>
    methods.includes(id),
  );
  const tableOf = (some) =>
    table(
      headings(t("Method"), tests, t("Change in load")),
      some.map((method) => thresholdRow(labels.get(method) ?? method, method, tests)),
      { class: "compact" },
    );
  const others = methods.filter((method) => !chosen.includes(method));
  return panel(
    t("Thresholds"),
    null,
    chosen.length > 0 && tableOf(chosen),
    h("details", { open: chosen.length === 0 }, h("summary", {}, t("The other methods")), tableOf(others)),
  );
}

/** With a decimal, as in a test's own table of thresholds. */
function preciseLoad(target, load) {
  const { factor, unit } = quantity(target);
  return load == null ? "–" : `${decimal(load * factor, 1)}\u00a0${unit}`;
}

function thresholdRow(label, method, tests) {
  const found = tests.map(({ results, target }) => ({
    target,
    ...results.thresholds?.find((each) => each.method === method),
  }));
  const cell = ({ target, load, heart_rate: pulse }) =>
    numeric(preciseLoad(target, load), pulse != null && h("small", {}, quantity("heart_rate").withUnit(pulse)));
  const [first, last] = [found[0], found.at(-1)];
  const comparable = first.load != null && last.load != null && first.target === last.target;
  const sign = last.load > first.load ? "+" : "";
  const change = comparable
    ? [
        sign + preciseLoad(last.target, last.load - first.load),
        h("small", {}, `${sign}${decimal((last.load / first.load - 1) * 100, 1)} %`),
      ]
    : "–";
  return row([h("th", { scope: "row" }, label), ...found.map(cell), numeric(change)]);
}

function totalsTable(tests) {
  const columns = tests.map(({ results, subject }) => [
    ...totalsOf(results),
    { label: t("Weight"), value: subject.weight && decimal(subject.weight), unit: "kg" },
  ]);
  const rows = columns[0]
    .map((_figure, index) => columns.map((column) => column[index]))
    .filter((figures) => figures.some(({ value }) => value != null))
    .map((figures) =>
      row([
        h("th", { scope: "row" }, figures[0].label),
        ...figures.map(({ value, unit = "" }) => numeric(value == null ? "–" : `${value} ${unit}`)),
      ]),
    );
  return table(headings(t("Test"), tests), rows, { class: "compact" });
}
