// The buttons beside STOP for the language, the unit of speed and the theme. Each shows what is in force.

import { button, setChildren } from "../base/dom.js";
import { choose, isDark, language, usesMiles } from "../base/preferences.js";
import { t } from "../base/words.js";

export function showSwitches() {
  document.documentElement.lang = language();
  document.documentElement.dataset.theme = isDark() ? "dark" : "light";
  const offer = (name, label, title, next) =>
    button(label, () => choose(name, next), "quiet", { id: name, title, "data-key": name });
  const german = language() === "de";
  setChildren(
    document.getElementById("switches"),
    offer(
      "language",
      german ? "DE" : "EN",
      german ? "Switch to English" : "Auf Deutsch umschalten",
      german ? "en" : "de",
    ),
    offer("units", usesMiles() ? "mph" : "km/h", t("Change between km/h and mph"), usesMiles() ? "km/h" : "mph"),
    offer("theme", isDark() ? t("Dark") : t("Light"), t("Change between light and dark"), isDark() ? "light" : "dark"),
  );
}
