// The few numbers that describe a step or ramp test.

import { durationInput, field, fields, numberInput } from "../base/forms.js";
import { quantity } from "../base/quantities.js";
import { required, TypingError, typedDuration, typedNumber } from "../base/typed.js";
import { t } from "../base/words.js";

const USUAL = {
  "km/h": { start: 6, increment: 2, top: 18 },
  mph: { start: 4, increment: 1, top: 11 },
  W: { start: 50, increment: 25, top: 300 },
};

/**
 * `kind` is step or ramp, and `target` is speed or power. Returns the element, and `recipe()`, the text from which the
 * server makes the test. That throws if a field is not understood.
 */
export function progressionFields(kind, target, withGrade) {
  const { unit } = quantity(target);
  const [start, increment, top] = Object.entries(USUAL[unit]).map(([name, value]) => numberInput(name, { value }));
  const stage = durationInput("stage", { value: kind === "step" ? "3:00" : "1:00" });
  const pause = durationInput("pause");
  const grade = numberInput("grade", { value: withGrade ? 1 : "" });
  const element = fields(
    field(t("First load ({unit})", { unit }), start),
    field(t("Increment ({unit})", { unit }), increment),
    field(t("Last load ({unit})", { unit }), top),
    field(kind === "step" ? t("Stage length") : t("Increment every"), stage),
    kind === "step" && field(t("Pause for sampling"), pause),
    withGrade && field(quantity("grade").heading, grade),
  );
  const recipe = () => {
    const [first, rise, last] = [start, increment, top].map((input) => required(input, typedNumber));
    if (rise <= 0) throw new TypingError(increment, t("enter more than zero."));
    if (last < first) throw new TypingError(top, t("this is below the first load."));
    const parts = {
      start: first + unit,
      increment: rise + unit,
      top: last + unit,
      stage: required(stage, typedDuration),
      pause: typedDuration(pause) || undefined,
      grade: typedNumber(grade),
    };
    const given = Object.entries(parts).filter(([, value]) => value !== undefined);
    return `${kind}:${given.map((part) => part.join("=")).join(",")}`;
  };
  return { element, recipe };
}
