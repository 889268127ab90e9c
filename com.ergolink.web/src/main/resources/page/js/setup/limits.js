// The limits that hold for every machine.

import { get, post } from "../base/api.js";
import { h, panel } from "../base/dom.js";
import { field, fields, form, numberInput } from "../base/forms.js";
import { decimal, quantity } from "../base/quantities.js";
import { required, typedNumber } from "../base/typed.js";
import { t } from "../base/words.js";

/** What the settings allow, in each limit's own unit. */
const RANGES = {
  speed: [0, 100 / 3.6],
  grade: [0, 100],
  power: [0, 5000],
  cadence: [0, 300],
  torque: [0, 500],
  acceleration: [0.01, 5],
};

export async function limitsPanel() {
  const limits = await get("limits");
  const rows = Object.entries(RANGES).map(([name, [min, max]]) => {
    const { heading, factor } =
      name === "acceleration" ? { heading: t("Belt acceleration (m/s²)"), factor: 1 } : quantity(name);
    const input = numberInput(name, { value: decimal(limits[name] * factor) });
    return {
      name,
      input,
      heading,
      read: () => required(input, typedNumber, { min: min * factor, max: max * factor }) / factor,
    };
  });
  // Only what was changed is sent, so that no limit creeps up by being rounded.
  const save = async () => {
    const changed = rows.filter(({ input }) => input.value !== input.defaultValue);
    await post("limits", { json: Object.fromEntries(changed.map(({ name, read }) => [name, read()])) });
    for (const { input } of changed) input.defaultValue = input.value;
    return t("The limits are saved, and in force.");
  };
  const inputs = rows.map(({ heading, input }) => field(heading, input));
  const about = h(
    "p",
    { class: "faint" },
    t("No machine is set above these. During a test they can be lowered, but not raised."),
  );
  return panel(
    t("Limits"),
    null,
    form({ save, label: t("Save the limits") }, about, fields(inputs.slice(0, 3)), fields(inputs.slice(3))),
  );
}
