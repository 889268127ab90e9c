// A protocol's course: its main target as an area, a second one as a line, and how far it has got.

import { h, setText, svg } from "../base/dom.js";
import { clock, quantity, showLoad, TARGETS } from "../base/quantities.js";
import { t } from "../base/words.js";

const WIDTH = 1000;
const HEIGHT = 100;

/** The highest value of each target. */
export function peakOf(workout) {
  const peak = {};
  for (const step of workout.steps) {
    for (const target of TARGETS.filter((name) => step[name])) {
      peak[target] = Math.max(peak[target] ?? Number.NEGATIVE_INFINITY, ...step[target]);
    }
  }
  return peak;
}

/** Stages are counted as in the results, without the pauses. */
export function summarise(workout) {
  const count = workout.steps.filter(({ pause }) => !pause).length;
  const time = clock(workout.steps.reduce((sum, { duration }) => sum + duration, 0));
  const values = { count, time, load: showLoad(peakOf(workout)) || t("no load") };
  return count === 1
    ? t("1 stage in {time}, up to {load}", values)
    : t("{count} stages in {time}, up to {load}", values);
}

export class Profile {
  #drawing = svg("svg", { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, preserveAspectRatio: "none", "aria-hidden": "true" });
  #ahead = svg("rect", { class: "ahead", x: WIDTH, y: -2, width: WIDTH, height: HEIGHT + 4 });
  #now = svg("line", { class: "now", y1: 0, y2: HEIGHT, visibility: "hidden" });
  #key = h("span", { class: "key" });
  #length = h("span");
  #ends = [];
  element = h(
    "figure",
    { class: "profile", hidden: true },
    this.#drawing,
    h("figcaption", {}, h("span", {}, "0:00"), this.#key, this.#length),
  );

  show(workout) {
    this.element.hidden = !workout;
    if (!workout) return;
    let time = 0;
    this.#ends = workout.steps.map((step) => {
      time += step.duration;
      return time;
    });
    const peak = peakOf(workout);
    const [main, second] = TARGETS.filter((target) => peak[target] > 0);
    const points = (target, height) => this.#points(workout.steps, target, height / peak[target]);
    const shapes = [
      main && svg("polygon", { "data-channel": main, points: `0,${HEIGHT} ${points(main, 96)} ${WIDTH},${HEIGHT}` }),
      second && svg("polyline", { "data-channel": second, points: points(second, 60) }),
    ];
    this.#drawing.replaceChildren(...shapes.filter(Boolean), this.#ahead, this.#now);
    this.#key.replaceChildren(
      ...[main, second].filter(Boolean).map((name) => h("b", { "data-channel": name }, quantity(name).label)),
    );
    setText(this.#length, clock(time));
  }

  advance({ stage, stage_left: left, stop }) {
    if (this.#ends.length === 0 || stop) return;
    const done = stage === 0 ? 0 : Math.max(0, (this.#ends[stage - 1] ?? Number.POSITIVE_INFINITY) - left);
    const x = Math.min(1, done / this.#ends.at(-1)) * WIDTH;
    this.#ahead.setAttribute("x", x);
    this.#now.setAttribute("transform", `translate(${x})`);
    this.#now.removeAttribute("visibility");
  }

  /** Steps narrower than a unit of the drawing are merged into their highest, so that no peak is hidden. */
  #points(steps, target, scale) {
    const points = [];
    const point = (x, value) => points.push(`${x.toFixed(1)},${(HEIGHT - Math.max(0, value) * scale).toFixed(1)}`);
    let from = 0;
    let merged = [];
    for (const [index, step] of steps.entries()) {
      const to = (this.#ends[index] / this.#ends.at(-1)) * WIDTH;
      const span = step[target] ?? [0, 0];
      const [first, last] = merged.length > 0 ? Array(2).fill(Math.max(...merged, ...span)) : span;
      merged = [first, last];
      if (to - from >= 1 || index === steps.length - 1) {
        point(from, first);
        point(to, last);
        from = to;
        merged = [];
      }
    }
    return points.join(" ");
  }
}
