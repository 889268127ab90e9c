// A device's values: the main ones large, each beside its chart, and the others small. A press swaps the two.

import { h, reconcile, setText } from "../base/dom.js";
import { clock, isKnown, quantity } from "../base/quantities.js";
import { t } from "../base/words.js";
import { Chart, windowFor } from "./chart.js";
import { History, traceKey } from "./history.js";

const MAX_LARGE = 4;
const MAIN = new Map([
  ["treadmill", ["speed", "grade", "heart_rate"]],
  ["ladder", ["speed", "height", "heart_rate"]],
  ["radar", ["range", "range_rate"]],
]);
const MAIN_OTHERWISE = ["power", "cadence", "heart_rate"];

export class Readings {
  #large = h("div", { class: "traces" });
  #small = h("div", { class: "figures" });
  #codes = h("div", { class: "codes" });
  #chosen = new Map();
  #tiles = new Map();
  #history;
  element = h("div", { class: "readings" }, this.#large, this.#small, this.#codes);

  constructor(deviceId) {
    this.#history = new History(deviceId);
  }

  update(device, time) {
    const byKey = new Map(device.readings.map((reading) => [traceKey(reading), reading]));
    const isTarget = ({ channel }) => channel.startsWith("target_") && byKey.has(channel.slice(7));
    const readings = device.readings.filter((reading) => !isTarget(reading));
    const main = mainOf(device, readings);
    const tiles = [...new Set([...main, ...readings])].map((reading) => ({
      reading,
      large: this.#chosen.get(traceKey(reading)) ?? main.includes(reading),
    }));
    const wanted = new Map(tiles.map((tile) => [`${tile.large} ${traceKey(tile.reading)}`, tile]));
    reconcile(this.#tiles, wanted, (tile) => this.#makeTile(tile, device));
    const severalSources = new Set(readings.map(({ source }) => source)).size > 1;

    const grown = this.#history.add(device.readings, time);
    for (const [place, [key, { reading }]] of [...wanted].entries()) {
      const tile = this.#tiles.get(key);
      const shown = quantity(reading.channel, device.channels[reading.channel]);
      const target = `target_${traceKey(reading)}`;
      tile.update(reading, byKey.get(target), shown, place);
      tile.name(severalSources || place === 0 ? reading.source : null);
      if (grown && !document.hidden) {
        const history = this.#history;
        tile.chart?.draw(history.values(traceKey(reading)), history.values(target), windowFor(history.length()), shown);
      }
    }
  }

  remove() {
    for (const tile of this.#tiles.values()) tile.remove();
  }

  #makeTile({ reading, large }, { channels }) {
    const swap = () => this.#chosen.set(traceKey(reading), !large);
    const small = isKnown(reading.channel) || channels[reading.channel] ? this.#small : this.#codes;
    return new Tile(reading.channel, large ? this.#large : small, large, swap);
  }
}

/** A device with none of the usual channels, such as a vendor's sensor, has its own shown large. */
function mainOf(device, readings) {
  const usual = (MAIN.get(device.kind) ?? MAIN_OTHERWISE).flatMap((channel) =>
    readings.filter((reading) => reading.channel === channel || reading.channel === `target_${channel}`),
  );
  const own = readings.filter(({ channel }) => !isKnown(channel));
  const sensor = !device.machine && !device.mirrored && !MAIN.has(device.kind);
  const main = sensor || usual.length === 0 ? [...usual, ...own] : usual;
  return (main.length > 0 ? main : readings).slice(0, MAX_LARGE);
}

class Tile {
  #label = h("span", { class: "label" });
  #value = h("span", { class: "value" });
  #unit = h("span", { class: "unit" });
  #remark = h("span", { class: "remark" });
  #source = h("span", { class: "source" });
  #element;

  constructor(channel, parent, large, swap) {
    const figure = h(
      "button",
      { type: "button", class: "figure", title: large ? t("Show small") : t("Show large, with a chart"), click: swap },
      h("span", { class: "caption" }, this.#label, this.#remark),
      h("span", { class: "number" }, this.#value, this.#unit),
      this.#source,
    );
    const holder = large && h("div", { class: "chart", "aria-hidden": "true" });
    this.#element = h("div", { class: "reading", "data-channel": channel }, figure, holder);
    parent.append(this.#element);
    this.chart = large ? new Chart(holder) : null;
  }

  update(reading, target, shown, place) {
    const value = shown.show(reading.value);
    const aim = target?.value == null ? value : shown.show(target.value);
    this.#element.style.order = place;
    this.#element.classList.toggle("stale", reading.stale);
    // Once shrunk it stays so, or a value that hovers around ten would jump.
    if (value.length > 4) this.#value.classList.add("long");
    setText(this.#label, shown.label);
    setText(this.#value, value);
    setText(this.#unit, shown.unit);
    if (reading.stale) setText(this.#remark, t("{time} old", { time: clock(reading.age) }));
    else setText(this.#remark, aim === value ? "" : `→ ${aim}`);
  }

  name(source) {
    setText(this.#source, source ?? "");
  }

  remove() {
    this.chart?.remove();
    this.#element.remove();
  }
}
