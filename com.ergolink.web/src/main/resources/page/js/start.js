// Starts a session, and makes this page its controller.

import { post } from "./api.js";
import { onOverview } from "./feed.js";
import { controlsAny, hold } from "./lease.js";
import { stop, stopsSoFar } from "./stop.js";

const CONTROLLING_TABS = "ergolink.tabs";

/** Each controlling tab keeps a connection open. With two downloads, this leaves one of the browser's six for STOP. */
const MAX_CONTROLLING_TABS = 3;

let running = new Set();
onOverview((overview) => {
  running = new Set(overview.sessions.filter((session) => !session.result).map((session) => session.id));
});

export async function startSession(order) {
  const others = (JSON.parse(localStorage.getItem(CONTROLLING_TABS)) ?? []).filter((id) => running.has(id));
  const isFirst = !controlsAny();
  if (isFirst && others.length >= MAX_CONTROLLING_TABS) {
    throw new Error(`${others.length} tabs of this browser control machines already: start from one of those`);
  }
  const stopsBefore = stopsSoFar();
  const session = await post("sessions", { json: { ...order, controller: "Ergolink dashboard", confirmed: true } });
  if (stopsSoFar() !== stopsBefore) {
    // The stop may have overtaken the start on the network.
    await stop();
    return;
  }
  hold(session);
  if (isFirst) localStorage.setItem(CONTROLLING_TABS, JSON.stringify([...others, session.id]));
}
