// How channels are named, scaled and rounded for people, and how their numbers are read back.

import { usesMiles } from "./preferences.js";

const METRES_PER_MILE = 1609.344;

export const TARGETS = ["speed", "power", "grade", "cadence", "torque"];

/** `span` is the least that a chart's axis covers, and `step` is one press in manual control, both as shown. */
const KNOWN = new Map(
  Object.entries({
    speed: { label: "Speed", digits: 1, span: 4, step: 0.5 },
    power: { label: "Power", unit: "W", digits: 0, span: 100, step: 5 },
    grade: { label: "Grade", unit: "%", digits: 1, span: 4, step: 0.5 },
    cadence: { label: "Cadence", unit: "/min", digits: 0, span: 40, step: 5 },
    torque: { label: "Torque", unit: "N·m", digits: 1, span: 10, step: 1 },
    heart_rate: { label: "Heart rate", unit: "/min", digits: 0, span: 40 },
    rr_interval: { label: "RR interval", digits: 0, span: 200 },
    range: { label: "Range", digits: 2, span: 2 },
    range_rate: { label: "Range rate", digits: 2, span: 2 },
    distance: { label: "Distance", digits: 2 },
    height: { label: "Height", digits: 1 },
    met: { label: "MET", digits: 1 },
    energy: { label: "Energy", digits: 0 },
    elapsed: { label: "Elapsed", unit: "", digits: 0 },
  }),
);

export function isKnown(channel) {
  return KNOWN.has(channel);
}

/** A channel's label, unit, the factor from its own unit to that one, and `show(value)`. Any vendor's will do. */
export function quantity(channel, deviceUnit = "") {
  const measured = channel.replace(/^target_/, "");
  const shown = {
    label: channel[0].toUpperCase() + channel.slice(1).replaceAll("_", " "),
    unit: deviceUnit,
    factor: 1,
    span: 1,
    ...KNOWN.get(measured),
    ...scaled(measured),
  };
  if (KNOWN.has(measured) && measured !== channel) shown.label = `Target ${shown.label.toLowerCase()}`;
  shown.show = (value) => {
    if (value == null) return "–";
    return channel === "elapsed" ? clock(value) : rounded(value * shown.factor, shown.digits);
  };
  return shown;
}

function scaled(channel) {
  const metres = usesMiles() ? METRES_PER_MILE : 1000;
  if (channel === "speed") return { unit: usesMiles() ? "mph" : "km/h", factor: 3600 / metres };
  if (channel === "distance") return { unit: usesMiles() ? "mi" : "km", factor: 1 / metres };
  return {};
}

function rounded(value, digits) {
  if (digits === undefined) return String(Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4)));
  return value.toFixed(digits).replace(/^-(?=[0.]+$)/, "");
}

/** Such as "10.8 km/h · 2.0 %". */
export function showLoad(load) {
  return TARGETS.filter((target) => typeof load?.[target] === "number")
    .map((target) => `${quantity(target).show(load[target])}\u00a0${quantity(target).unit}`)
    .join(" · ");
}

/** Seconds as m:ss or h:mm:ss. */
export function clock(seconds) {
  const whole = Math.max(0, Math.floor(seconds));
  const two = (number) => String(number).padStart(2, "0");
  const minutes = Math.floor(whole / 60);
  return `${minutes >= 60 ? `${Math.floor(minutes / 60)}:${two(minutes % 60)}` : minutes}:${two(whole % 60)}`;
}

/**
 * What was typed into a field, or undefined if nothing was. It takes a decimal comma, which a browser's own number
 * field may drop in silence, turning 2,5 into 25.
 */
export function typedNumber(input, label) {
  const text = input.value.trim().replace(",", ".");
  if (text === "") return undefined;
  if (!/^-?(\d+\.?\d*|\.\d+)$/.test(text)) throw new Error(`${label}: '${input.value}' is no number`);
  return Number(text);
}
