// Draws a plot as the Analysis services describe it: curves on one or two vertical axes, marks, and tinted bands.

import { h, svg } from "../base/dom.js";
import { decimal } from "../base/quantities.js";

const WIDTH = 600;
const HEIGHT = 350;
const BOX = { left: 48, right: WIDTH - 48, top: 44, bottom: HEIGHT - 46 };
const LETTER_WIDTH = 7.5;

export function axisTitle({ label, unit }) {
  return unit ? `${label} (${unit})` : label;
}

export function drawPlot({ title, x: across, curves, marks = [], bands = [] }) {
  const drawn = curves.filter(({ points }) => points.length > 0);
  if (drawn.length === 0) return null;
  const axes = [...Map.groupBy(drawn, (curve) => axisTitle(curve.y))].map(([name, own]) => ({
    name,
    own,
    ...scale(
      own.flatMap(({ points }) => points.map(({ y }) => y)),
      BOX.bottom,
      BOX.top,
    ),
  }));
  const x = scale(
    [...drawn.flatMap(({ points }) => points), ...marks].map((point) => point.x),
    BOX.left,
    BOX.right,
    8,
  );
  const picture = svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": title },
    bands.map((band) => drawBand(band, x)),
    axes.map(drawAxis),
    x.ticks.map((tick) => text(x.at(tick), BOX.bottom + 18, "middle", decimal(tick))),
    text(WIDTH / 2, HEIGHT - 6, "middle", axisTitle(across)),
    axes.toReversed().map((y) => y.own.map((curve) => drawCurve(curve, x, y))),
    drawMarks(marks, x, axes[0]),
  );
  const key = (style) => (item) => h("li", { "data-colour": item.colour, class: style ?? item.style }, item.label);
  const legend = [drawn.filter(({ label }) => label).map(key()), bands.map(key("band"))];
  return h("figure", { class: "plot" }, picture, h("ul", { class: "legend" }, legend));
}

/** Round ticks around the values. It starts at zero where that wastes little room. */
function scale(values, from, to, wanted = 5) {
  const high = values.reduce((one, other) => Math.max(one, other));
  const lowest = values.reduce((one, other) => Math.min(one, other));
  const low = from > to && lowest > 0 && lowest < high / 3 ? 0 : lowest;
  const rough = (high - low || Math.abs(high) || 1) / wanted;
  const magnitude = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 2.5, 5, 10].map((factor) => factor * magnitude).find((size) => size >= rough);
  const first = Math.floor(low / step + 1e-9);
  const count = Math.max(1, Math.ceil(high / step - 1e-9) - first);
  return {
    ticks: Array.from({ length: count + 1 }, (_, index) => (first + index) * step),
    at: (value) => from + ((value / step - first) / count) * (to - from),
  };
}

function text(x, y, anchor, content, attributes) {
  return svg("text", { x, y, "text-anchor": anchor, ...attributes }, content);
}

function drawAxis({ name, own, ticks, at }, index) {
  const [edge, x, anchor] = index === 0 ? [4, BOX.left - 8, "end"] : [WIDTH - 4, BOX.right + 8, "start"];
  const colours = new Set(own.map(({ colour }) => colour));
  return svg(
    "g",
    { class: "axis", "data-colour": colours.size === 1 && own[0].colour },
    index === 0 && ticks.map((tick) => svg("line", { x1: BOX.left, x2: BOX.right, y1: at(tick), y2: at(tick) })),
    ticks.map((tick) => text(x, at(tick) + 4, anchor, decimal(tick))),
    text(edge, 13, index === 0 ? "start" : "end", name, { class: "title" }),
  );
}

function drawBand({ from, to, colour }, x) {
  const [left, right] = [from, to].map((value) => Math.min(BOX.right, Math.max(BOX.left, x.at(value))));
  const size = { width: Math.max(0, right - left), height: BOX.bottom - BOX.top };
  return svg("rect", { class: "band", "data-colour": colour, x: left, y: BOX.top, ...size });
}

function drawCurve({ colour, style, points }, x, y) {
  const line = points
    .filter((point) => !point.left_out)
    .map((point) => `${x.at(point.x).toFixed(1)},${y.at(point.y).toFixed(1)}`);
  const dot = (point) =>
    svg("circle", { cx: x.at(point.x), cy: y.at(point.y), r: 4.5, class: point.left_out && "hollow" });
  return svg(
    "g",
    { class: `curve ${style}`, "data-colour": colour },
    style !== "points" && svg("polyline", { points: line.join(" ") }),
    style.endsWith("points") && points.map(dot),
  );
}

/** A label that would run into its neighbour's goes a line lower. */
function drawMarks(marks, x, y) {
  const ends = [];
  return marks
    .toSorted((one, other) => one.x - other.x)
    .map((mark) => {
      const at = x.at(mark.x);
      const half = (mark.label.length * LETTER_WIDTH) / 2;
      const free = ends.findIndex((end) => end < at - half);
      const line = free < 0 ? ends.length : free;
      ends[line] = at + half;
      const top = BOX.top + line * 16;
      return svg(
        "g",
        { class: "mark", "data-colour": mark.colour },
        svg("line", { x1: at, x2: at, y1: top, y2: BOX.bottom }),
        mark.y != null && svg("path", { d: `M${at},${y.at(mark.y) - 6} l6,6 l-6,6 l-6,-6 z` }),
        text(at, top - 6, "middle", mark.label),
      );
    });
}
