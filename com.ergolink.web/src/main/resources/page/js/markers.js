// Notes in the recording. Any page may set them, so that a second person can enter lactate on a tablet.

import { button, h, numberInput, setText } from "./dom.js";
import { command } from "./lease.js";
import { attempt } from "./notices.js";
import { typedNumber } from "./quantities.js";

export function markerForm(sessionId) {
  const suggestions = h(
    "datalist",
    { id: `markers-${sessionId}` },
    ["lactate", "RPE"].map((value) => h("option", { value })),
  );
  const text = h("input", {
    name: "marker",
    list: suggestions.id,
    placeholder: "Marker: lactate…",
    "aria-label": "Marker",
    autocomplete: "off",
    maxlength: 1000,
  });
  const value = numberInput("value", { placeholder: "Value", "aria-label": "The marker's value" });
  const receipt = h("p", { class: "receipt", role: "status" });

  const mark = () =>
    attempt(async () => {
      const marker = { text: text.value.trim() || "marker", value: typedNumber(value, "The marker's value") };
      await command(sessionId, "markers", marker);
      setText(receipt, `Marked: ${marker.text} ${marker.value ?? ""}`);
      value.value = "";
    });
  const keydown = (event) => event.key === "Enter" && event.target.matches("input") && mark();
  return h("div", { class: "markers", keydown }, text, suggestions, value, button("Mark", mark), receipt);
}
