// How channels are named, scaled and rounded for people.

import { locale, usesMiles } from "./preferences.js";
import { t } from "./words.js";

const METRES_PER_MILE = 1609.344;

export const TARGETS = ["speed", "power", "grade", "cadence", "torque"];

/** `span` is the least that a chart's axis covers, and `step` is one press in manual control, both as shown. */
const KNOWN = new Map(
  Object.entries({
    speed: () => ({ label: t("Speed"), digits: 1, span: 4, step: 0.5, ...inLength("km/h", "mph", 3600) }),
    power: () => ({ label: t("Power"), unit: "W", digits: 0, span: 100, step: 5 }),
    grade: () => ({ label: t("Grade"), unit: "%", digits: 1, span: 4, step: 0.5 }),
    cadence: () => ({ label: t("Cadence"), unit: "/min", digits: 0, span: 40, step: 5 }),
    torque: () => ({ label: t("Torque"), unit: "N·m", digits: 1, span: 10, step: 1 }),
    heart_rate: () => ({ label: t("Pulse"), unit: "/min", digits: 0, span: 40 }),
    lactate: () => ({ label: t("Lactate"), unit: "mmol/l", digits: 2 }),
    rr_interval: () => ({ label: t("RR interval"), digits: 0, span: 200 }),
    range: () => ({ label: t("Range"), digits: 2, span: 2 }),
    range_rate: () => ({ label: t("Range rate"), digits: 2, span: 2 }),
    distance: () => ({ label: t("Distance"), digits: 2, ...inLength("km", "mi", 1) }),
    height: () => ({ label: t("Ascent"), digits: 1 }),
    met: () => ({ label: "MET", digits: 1 }),
    energy: () => ({ label: t("Energy"), digits: 0 }),
    metabolic_energy: () => ({ label: t("Metabolic energy"), digits: 0 }),
    gear: () => ({ label: t("Gear"), digits: 0 }),
    elapsed: () => ({ label: t("Time"), unit: "", digits: 0 }),
  }),
);

function inLength(metric, imperial, factor) {
  return usesMiles() ? { unit: imperial, factor: factor / METRES_PER_MILE } : { unit: metric, factor: factor / 1000 };
}

export function isKnown(channel) {
  return KNOWN.has(channel);
}

/**
 * A channel's label, its unit, the factor from its own unit to that one, a `heading` with both, `show(value)` and
 * `withUnit(value)`. Any vendor's channel will do.
 */
export function quantity(channel, deviceUnit = "") {
  const measured = channel.replace(/^target_/, "");
  const shown = {
    label: channel[0].toUpperCase() + channel.slice(1).replaceAll("_", " "),
    unit: deviceUnit,
    factor: 1,
    span: 1,
    ...KNOWN.get(measured)?.(),
  };
  if (KNOWN.has(measured) && measured !== channel) shown.label = t("{quantity}, target", { quantity: shown.label });
  shown.heading = shown.unit ? `${shown.label} (${shown.unit})` : shown.label;
  shown.show = (value) => {
    if (value == null) return "–";
    return channel === "elapsed" ? clock(value) : decimal(value * shown.factor, shown.digits);
  };
  shown.withUnit = (value) => (value == null ? "–" : `${shown.show(value)}\u00a0${shown.unit}`);
  return shown;
}

/** With the language's decimal mark. Without `digits`, it has as many as it needs, up to four that count. */
export function decimal(value, digits) {
  const short = () => String(Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4)));
  const text = digits == null ? short() : value.toFixed(digits).replace(/^-(?=[0.]+$)/, "");
  return locale().startsWith("de") ? text.replace(".", ",") : text;
}

/** Such as "10.8 km/h · 2.0 %". */
export function showLoad(load) {
  return TARGETS.filter((target) => typeof load?.[target] === "number")
    .map((target) => quantity(target).withUnit(load[target]))
    .join(" · ");
}

/** What a machine's load is mostly measured in. */
export function mainTarget(machine) {
  return "speed" in machine.targets ? "speed" : "power";
}

/** Seconds as m:ss or h:mm:ss. */
export function clock(seconds) {
  const whole = Math.max(0, Math.floor(seconds));
  const two = (number) => String(number).padStart(2, "0");
  const minutes = Math.floor(whole / 60);
  return `${minutes >= 60 ? `${Math.floor(minutes / 60)}:${two(minutes % 60)}` : minutes}:${two(whole % 60)}`;
}

/** The day of a Unix time. */
export function day(time) {
  return new Date(time * 1000).toLocaleDateString(locale(), { dateStyle: "medium" });
}

export function timeOfDay(time) {
  return new Date(time * 1000).toLocaleTimeString(locale(), { timeStyle: "short" });
}
