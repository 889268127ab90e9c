// The fields for the person under test, and for their heart-rate ceiling. All are optional, and none is remembered.

import { field, h, numberInput } from "./dom.js";
import { typedNumber } from "./quantities.js";

/** Returns the element, and `order()`: its part of a start's request. `pulseDevices` are ids. */
export function subjectFields(pulseDevices) {
  const option = (value, label = value) => h("option", { value }, label);
  const id = h("input", { name: "subject", autocomplete: "off", maxlength: 200 });
  const sex = h("select", { name: "sex" }, option("", "–"), option("female"), option("male"));
  const pulse = h(
    "select",
    { name: "pulse_device" },
    pulseDevices.map((device) => option(device)),
    option("", "any device"),
  );
  const [age, height, weight, ceiling] = ["age", "height", "weight", "max_heart_rate"].map((name) => numberInput(name));

  const element = h(
    "div",
    { class: "fields" },
    field("Subject id", id),
    field("Sex", sex),
    field("Age", age),
    field("Height (cm)", height),
    field("Weight (kg)", weight),
    field("Stop at pulse", ceiling),
    pulseDevices.length > 1 && field("Pulse from", pulse),
  );
  pulse.value = "";
  const order = () => ({
    subject: {
      id: id.value,
      sex: sex.value || undefined,
      age: typedNumber(age, "Age"),
      height: typedNumber(height, "Height"),
      weight: typedNumber(weight, "Weight"),
    },
    max_heart_rate: typedNumber(ceiling, "Stop at pulse"),
    pulse_device: pulse.value || undefined,
  });
  return { element, order };
}
