// One device's last ten minutes, at one value a second: fetched once, then continued from the overviews.

import { get } from "../base/api.js";

const SECONDS = 600;
const LONGEST_BRIDGE = 3;

export function traceKey({ channel, source }) {
  return source == null ? channel : `${channel} ${source}`;
}

export class History {
  #device;
  #series = new Map();
  #lastSecond = Number.NEGATIVE_INFINITY;
  #fetching = false;

  constructor(device) {
    this.#device = device;
  }

  /** Oldest first, with null where there was no valid value. */
  values(key) {
    return this.#series.get(key) ?? [];
  }

  /** As `values`, without those from before a time. */
  since(key, time) {
    const seconds = this.#lastSecond - Math.ceil(time) + 1;
    return seconds > 0 ? this.values(key).slice(-seconds) : [];
  }

  /** The seconds since the oldest value of any channel. */
  length() {
    const firsts = [...this.#series.values()].map((values) => values.findIndex((value) => value != null));
    return SECONDS - Math.min(SECONDS, ...firsts.filter((first) => first >= 0));
  }

  /** Returns whether there is something new to draw. */
  add(readings, time) {
    const seconds = Math.floor(time) - this.#lastSecond;
    if (seconds > LONGEST_BRIDGE) this.#fetch();
    if (seconds < 1 || seconds > LONGEST_BRIDGE) return false;
    this.#lastSecond += seconds;
    const latest = new Map(readings.map((reading) => [traceKey(reading), reading.stale ? null : reading.value]));
    for (const key of new Set([...latest.keys(), ...this.#series.keys()])) {
      const past = this.#series.get(key) ?? Array(SECONDS).fill(null);
      this.#series.set(key, [...past.slice(seconds), ...Array(seconds).fill(latest.get(key) ?? null)]);
    }
    return true;
  }

  async #fetch() {
    if (this.#fetching) return;
    this.#fetching = true;
    const history = await get(`devices/${encodeURIComponent(this.#device)}/history`).catch(() => null);
    this.#fetching = false;
    if (history) {
      this.#series = new Map(history.series.map((series) => [traceKey(series), series.values]));
      this.#lastSecond = history.start + SECONDS - 1;
    }
  }
}
