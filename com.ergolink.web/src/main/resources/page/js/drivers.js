// The drivers that are loaded, the bundles that failed and why, and the lab's latest errors.

import { get } from "./api.js";
import { h, setItems, table } from "./dom.js";
import { notify } from "./notices.js";

const REFRESH_SECONDS = 2;

let devices = [];
let listedAt = 0;
let listed = "";
let lastErrorAt = null;

export function followDrivers(overview) {
  devices = overview.devices;
  if (!document.getElementById("drivers-view").hidden && overview.t - listedAt > REFRESH_SECONDS) {
    listedAt = overview.t;
    listDrivers().catch(() => {
      listedAt = 0;
    });
  }
  showErrors(overview);
}

export async function listDrivers() {
  const { loaded, failures } = await get("drivers");
  const rows = [
    ...failures.map(({ file, reason }) => [file.split(/[\\/]/).at(-1), "–", "danger", "failed", reason, file]),
    ...loaded.map((driver) => {
      const users = usersOf(driver);
      const state = users ? ["active", "in use"] : ["", "ready"];
      return [driver.driver, driver.version, ...state, users, driver.file];
    }),
  ];
  if (JSON.stringify(rows) === listed) return;
  listed = JSON.stringify(rows);
  const cells = rows.map(([name, version, tone, state, detail, file]) => [
    h("b", {}, name),
    version,
    [h("span", { class: "state", "data-tone": tone }, state), h("small", {}, detail)],
    h("small", {}, file),
  ]);
  document.getElementById("drivers").replaceChildren(table(["Driver", "Version", "State", "File"], cells));
}

function usersOf({ driver, version }) {
  return devices
    .filter((device) => !device.mirrored && device.state !== "detached")
    .filter((device) => device.driver === driver && device.version === version)
    .map(({ id }) => id)
    .join(", ");
}

function showErrors({ errors, t }) {
  const describe = (error) => [error.device ?? error.port ?? error.file, error.message].filter(Boolean).join(": ");
  const lines = errors.map((error) => `${new Date(error.t * 1000).toLocaleTimeString()} ${describe(error)}`);
  setItems(document.getElementById("errors"), lines.length > 0 ? lines.reverse() : ["None."]);
  lastErrorAt ??= t;
  const latest = errors.at(-1);
  if (latest?.t > lastErrorAt) {
    lastErrorAt = latest.t;
    notify("error", "caution", describe(latest));
  }
}
