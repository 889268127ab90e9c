// Starts a session or the check of a machine, and makes this page its controller.

import { post } from "../base/api.js";
import { controlsAny, hold } from "../base/lease.js";
import { onOverview } from "../base/overview.js";
import { t } from "../base/words.js";
import { stop, stopsSoFar } from "../frame/stop.js";

const CONTROLLING_TABS = "ergolink.tabs";

/** Each controlling tab keeps a connection open. With two downloads, this leaves one of the browser's six for STOP. */
const MAX_CONTROLLING_TABS = 3;

let running = new Set();
onOverview((overview) => {
  running = new Set(overview.sessions.filter((session) => !session.result).map((session) => session.id));
  if (overview.check?.ended === false) running.add(overview.check.id);
});

export function startSession(order) {
  return start("sessions", { ...order, controller: "Ergolink dashboard" });
}

export function startCheck(order) {
  return start("checks", order);
}

async function start(route, order) {
  const others = (JSON.parse(localStorage.getItem(CONTROLLING_TABS)) ?? []).filter((id) => running.has(id));
  const isFirst = !controlsAny();
  if (isFirst && others.length >= MAX_CONTROLLING_TABS) {
    throw new Error(t("Three tabs of this browser control machines already. Start the test from one of those."));
  }
  const stopsBefore = stopsSoFar();
  const session = await post(route, { json: { ...order, confirmed: true } });
  if (stopsSoFar() !== stopsBefore) {
    // The stop may have overtaken the start on the network.
    await stop();
    return;
  }
  hold(session, `${route}/${session.id}`);
  if (isFirst) localStorage.setItem(CONTROLLING_TABS, JSON.stringify([...others, session.id]));
}
