// Set-up: the devices and their ports, the lab's letterhead, its limits, and the drivers.

import { h, headline, panel } from "../base/dom.js";
import { said, t } from "../base/words.js";
import { devicesPanel } from "./devices.js";
import { driversPanel } from "./drivers.js";
import { letterheadPanel } from "./letterhead.js";
import { limitsPanel } from "./limits.js";
import { portsPanel } from "./ports.js";

export async function setupView(_parameters, signal) {
  // One part that cannot be shown must not hide the others.
  const orFault = (title, made) =>
    made.catch((error) => panel(title, null, h("p", { class: "faint" }, said(error.message))));
  const [ports, letterhead, limits, drivers] = await Promise.all([
    orFault(t("Ports"), portsPanel(signal)),
    orFault(t("The lab"), letterheadPanel()),
    orFault(t("Limits"), limitsPanel()),
    orFault(t("Drivers"), driversPanel(signal)),
  ]);
  return [
    headline(t("Set-up")),
    devicesPanel(signal),
    ports,
    h("div", { class: "columns even" }, letterhead, limits),
    drivers,
  ];
}
