// The overview: a card for each device, and the ports that have none. A card keeps its place whatever happens.

import { h, reconcile, setChildren, whenChanged } from "../base/dom.js";
import { link } from "../base/links.js";
import { language, remember, remembered } from "../base/preferences.js";
import { said, t } from "../base/words.js";
import { Station } from "./station.js";

const PLACES_REMEMBERED = 100;
const stations = new Map();

export function showRoom(overview) {
  const devices = new Map(overview.devices.toSorted(byKind).map((device) => [device.id, device]));
  reconcile(stations, devices, place);
  for (const [id, device] of devices) stations.get(id).update(device, overview);
  const vacant = overview.ports.filter((port) => !port.driver).map(({ port, reason }) => `${port}: ${said(reason)}`);
  showVacancies({ empty: devices.size === 0, vacant, language: language() });
}

/** The next overview builds the cards anew. */
export function clearRoom() {
  reconcile(stations, new Map());
}

function byKind(one, other) {
  const rank = ({ kind, mirrored }) => [!mirrored && kind === "treadmill", !mirrored, true].indexOf(true);
  return rank(one) - rank(other) || one.id.localeCompare(other.id);
}

/** A new device comes last, and the browser remembers the order, so it is the same every morning. */
function place(device) {
  const known = remembered("places", []);
  const places = known.includes(device.id) ? known : [...known, device.id].slice(-PLACES_REMEMBERED);
  remember("places", places);
  const station = new Station(device.id);
  const parent = document.getElementById(device.machine && !device.mirrored ? "machines" : "sensors");
  const next = [...parent.children].find(({ dataset }) => places.indexOf(dataset.device) > places.indexOf(device.id));
  parent.insertBefore(station.element, next ?? null);
  return station;
}

const showVacancies = whenChanged(({ empty, vacant }) => {
  const welcome = h(
    "div",
    { class: "empty" },
    h("p", {}, t("No device yet. Plug one in and switch it on: it appears here as soon as it answers.")),
    link(t("Add a port"), "setup", {}, "button primary"),
  );
  const lines = vacant.map((text) => h("li", {}, text));
  setChildren(
    document.getElementById("vacancies"),
    empty && welcome,
    lines.length > 0 && h("ul", { class: "remarks" }, lines),
  );
});
