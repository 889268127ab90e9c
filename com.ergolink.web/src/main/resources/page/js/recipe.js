// The fields of a step or ramp test, and the recipe that the server makes the test from.

import { field, h, numberInput } from "./dom.js";
import { quantity, typedNumber } from "./quantities.js";

const USUAL = {
  "km/h": { start: 6, increment: 2, top: 18 },
  mph: { start: 4, increment: 1, top: 11 },
  W: { start: 50, increment: 25, top: 300 },
};

/** `kind` is step or ramp. Returns the element, and `recipe()`, which throws if a field holds no number. */
export function recipeFields(kind, machine) {
  const { unit } = quantity("speed" in machine.targets ? "speed" : "power");
  const parts = [
    { name: "start", label: `Start (${unit})`, unit, value: USUAL[unit].start },
    { name: "increment", label: `Rise (${unit})`, unit, value: USUAL[unit].increment },
    { name: "top", label: `Top (${unit})`, unit, value: USUAL[unit].top },
    { name: "stage", label: kind === "step" ? "Stage (s)" : "Rise every (s)", value: kind === "step" ? 180 : 60 },
    kind === "step" && { name: "pause", label: "Pause (s)" },
    "grade" in machine.targets && { name: "grade", label: "Grade (%)", value: 1 },
  ]
    .filter(Boolean)
    .map((part) => ({ ...part, input: numberInput(part.name, { value: part.value }) }));

  const recipe = () => {
    const given = parts.filter(({ input, label }) => typedNumber(input, label) !== undefined);
    return `${kind}:${given.map(({ name, input, unit = "" }) => `${name}=${typedNumber(input)}${unit}`).join(",")}`;
  };
  const fields = parts.map(({ label, input }) => field(label, input));
  return { recipe, element: h("div", { class: "fields" }, fields) };
}
