// The strip chart beside a large value. The present is at its right edge.

import uPlot from "../../uplot/uPlot.esm.js";
import { clock, decimal } from "../base/quantities.js";
import { t } from "../base/words.js";

const WINDOWS = [60, 120, 300, 600];

/** The shortest window, in seconds, that holds so long a history. */
export function windowFor(seconds) {
  return WINDOWS.find((window) => window >= seconds) ?? WINDOWS.at(-1);
}

export class Chart {
  #plot;
  #resizing;
  #shown;

  constructor(holder) {
    const style = getComputedStyle(holder);
    const colour = (name) => () => style.getPropertyValue(name).trim();
    const axis = { stroke: colour("--faint"), font: `12px ${style.fontFamily}`, ticks: { show: false }, gap: 4 };
    const options = {
      width: holder.clientWidth,
      height: holder.clientHeight,
      padding: [10, 18, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: { x: { time: false }, y: { range: (_plot, low, high) => this.#range(low, high) } },
      axes: [
        {
          ...axis,
          size: 24,
          gap: 7,
          space: 64,
          incrs: [15, 30, 60, 120, 300],
          grid: { show: false },
          values: (_plot, seconds) => seconds.map((second) => (second === 0 ? t("now") : `−${clock(-second)}`)),
        },
        {
          ...axis,
          size: 38,
          space: 26,
          values: (_plot, ticks) => ticks.map((tick) => decimal(tick)),
          grid: { stroke: colour("--line"), width: 1 },
        },
      ],
      series: [
        {},
        { stroke: colour("--faint"), width: 1.5, dash: [5, 5], points: { show: false } },
        { stroke: colour("--ink"), fill: () => `${colour("--ink")()}1c`, width: 2.5, points: { show: false } },
      ],
    };
    this.#plot = new uPlot(options, [[], [], []], holder);
    this.#resizing = new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width > 0) this.#plot.setSize({ width: contentRect.width, height: contentRect.height });
    });
    this.#resizing.observe(holder);
  }

  /** Draws the last `seconds` of the values and of their targets, scaled as the quantity `shown` says. */
  draw(values, targets, seconds, shown) {
    this.#shown = shown;
    const ages = Array.from({ length: seconds + 1 }, (_, index) => index - seconds);
    const scaled = (series) =>
      ages.map((age) => {
        const value = series[series.length - 1 + age];
        return value == null ? null : value * shown.factor;
      });
    this.#plot.setData([ages, scaled(targets), scaled(values)]);
  }

  remove() {
    this.#resizing.disconnect();
    this.#plot.destroy();
  }

  /** Never so narrow that noise looks like a change. */
  #range(low, high) {
    const span = this.#shown?.span ?? 1;
    if (low == null) return [0, span];
    const margin = Math.max((span - (high - low)) / 2, (high - low) * 0.12);
    const bottom = low >= 0 ? Math.max(0, low - margin) : low - margin;
    return [bottom, Math.max(high + margin, bottom + span)];
  }
}
