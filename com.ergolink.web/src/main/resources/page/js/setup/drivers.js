// The drivers that are loaded, the files that failed and why, and the lab's latest errors.

import { get } from "../base/api.js";
import { badge, h, panel, setChildren, setItems, table, whenChanged } from "../base/dom.js";
import { deviceName } from "../base/names.js";
import { notify } from "../base/notices.js";
import { latestOverview, onOverview } from "../base/overview.js";
import { timeOfDay } from "../base/quantities.js";
import { said, t } from "../base/words.js";

const REFRESH_SECONDS = 2;

let lastErrorAt = null;

export async function driversPanel(signal) {
  const holder = h("div", { id: "drivers" });
  const errors = h("ul", { class: "remarks" });
  const show = whenChanged((rows) => {
    const cells = rows.map(([name, version, tone, state, detail, file]) => [
      h("b", {}, name),
      version,
      [badge(tone, state), h("small", {}, detail)],
      h("small", {}, file),
    ]);
    setChildren(holder, table([t("Driver"), t("Version"), t("State"), t("File")], cells, { class: "compact" }));
  });
  const list = async () => {
    const lines = latestOverview().errors.map((error) => `${timeOfDay(error.t)} ${describe(error)}`);
    setItems(errors, lines.length > 0 ? lines.reverse() : [t("None.")]);
    show(rowsOf(await get("drivers")));
  };
  await list();
  let due = 0;
  onOverview(async (overview) => {
    if (overview.t < due) return;
    due = Number.POSITIVE_INFINITY;
    // The alarm line tells of a lost contact.
    await list().catch(() => {});
    due = overview.t + REFRESH_SECONDS;
  }, signal);
  return panel(t("Drivers"), null, holder, h("h3", {}, t("Recent errors")), errors);
}

function rowsOf({ loaded, failures }) {
  return [
    ...failures.map(({ file, reason }) => [file.split(/[\\/]/).at(-1), "–", "danger", t("Failed"), reason, file]),
    ...loaded.map((driver) => {
      const users = usersOf(driver);
      return [
        driver.driver,
        driver.version,
        ...(users ? ["active", t("In use")] : ["", t("Ready")]),
        users,
        driver.file,
      ];
    }),
  ];
}

function usersOf({ driver, version }) {
  return latestOverview()
    .devices.filter((device) => !device.mirrored && device.state !== "detached")
    .filter((device) => device.driver === driver && device.version === version)
    .map(({ id }) => deviceName(id))
    .join(", ");
}

function describe(error) {
  return [deviceName(error.device) ?? error.port ?? error.file, said(error.message)].filter(Boolean).join(": ");
}

/** Tells of each new error, in any view. */
export function announceErrors(overview) {
  lastErrorAt ??= overview.t;
  const latest = overview.errors.at(-1);
  if (latest?.t > lastErrorAt) {
    lastErrorAt = latest.t;
    notify("error", "caution", describe(latest));
  }
}
