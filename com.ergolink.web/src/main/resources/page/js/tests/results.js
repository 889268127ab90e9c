// A test's results, worded as this page is.

import { get, recordingPath, withQuery } from "../base/api.js";
import { language, usesMiles } from "../base/preferences.js";
import { clock, decimal, quantity } from "../base/quantities.js";
import { t } from "../base/words.js";

export function wording() {
  return { language: language(), mph: usesMiles() };
}

export function getResults(name) {
  return get(withQuery(recordingPath(name, "/results"), wording()));
}

/** The totals and peaks, each with a label, a value and a unit. One that the test lacks has no value. */
export function totalsOf({ totals, kind }) {
  const running = kind === "treadmill";
  const of = (label, channel, value, unit) => {
    const shown = quantity(channel, unit);
    return { label, value: value == null ? null : shown.show(value), unit: shown.unit };
  };
  return [
    { label: t("Exercise time"), value: totals.exercise_time ? clock(Math.round(totals.exercise_time)) : null },
    of(t("Peak speed"), "speed", running ? totals.peak_speed : null),
    of(t("Peak power"), "power", running ? null : totals.peak_power),
    of(t("Peak pulse"), "heart_rate", totals.peak_heart_rate),
    of(t("Fall of the pulse in 1 min"), "heart_rate", totals.heart_rate_recovery),
    of(t("Distance"), "distance", running ? totals.distance : null),
    { label: t("Work"), value: running || totals.work == null ? null : decimal(totals.work, 1), unit: "kJ" },
  ];
}
