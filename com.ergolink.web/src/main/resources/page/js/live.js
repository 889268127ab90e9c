// The live view: a station for each device, and the ports that have none.

import { reconcile, setItems } from "./dom.js";
import { notify, withdraw } from "./notices.js";
import { showLoad } from "./quantities.js";
import { Station } from "./station.js";

/** A device that was unplugged stays this long, so that the operator sees what happened. */
const FAREWELL_SECONDS = 60;

const stations = new Map();
const lastSeen = new Map();

export function showLive(overview) {
  const present = new Map();
  const remarks = overview.ports.filter((port) => !port.driver).map(({ port, reason }) => `${port}: ${reason}`);
  for (const device of overview.devices) {
    if (device.state !== "detached" || !lastSeen.has(device.id)) lastSeen.set(device.id, overview.t);
    if (overview.t - lastSeen.get(device.id) < FAREWELL_SECONDS || hasOpenStop(device, overview)) {
      present.set(device.id, device);
    } else {
      remarks.push(`${device.id} has left: ${device.reason}`);
    }
  }
  reconcile(stations, present, place);
  for (const [id, device] of present) stations.get(id).update(device, overview);
  document.getElementById("no-devices").hidden = present.size > 0;
  setItems(document.getElementById("vacant-ports"), remarks);
  warnInOtherViews(overview.devices.filter(({ warning, mirrored }) => warning && !mirrored));
}

/** A step is warned of on the screen, also while that shows a report. */
function warnInOtherViews(devices) {
  if (devices.length > 0 && document.getElementById("live-view").hidden) {
    const lines = devices.map(({ id, warning }) => `${id}: the load changes to ${showLoad(warning.load)}.`);
    notify("step", "caution", lines.join(" "), { dismissible: false });
  } else {
    withdraw("step");
  }
}

/** Treadmills, other machines, sensors, other rooms: the same order at every start, whichever answered first. */
function place({ id, kind, machine, mirrored }) {
  const station = new Station(id);
  const rank = [machine && kind === "treadmill", machine, !mirrored, true].findIndex(Boolean);
  station.element.dataset.rank = `${rank} ${id}`;
  const parent = document.getElementById("stations");
  const next = [...parent.children].find(({ dataset }) => dataset.rank > station.element.dataset.rank);
  parent.insertBefore(station.element, next ?? null);
  return station;
}

function hasOpenStop(device, { sessions }) {
  return sessions.some(({ machine, result }) => machine === device.id && !result?.confirmed);
}
