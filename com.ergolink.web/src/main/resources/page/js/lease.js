// The sessions that this page controls. It answers each overview with a sign of life for each, so the lease lasts
// exactly as long as the page runs and hears the server.

import { post } from "./api.js";
import { follow, onOverview } from "./feed.js";

const KEYS = "ergolink.keys";
const RENEWAL_TIMEOUT_MS = 1000;

// The keys are in storage only between two loads of the page, so a duplicated tab does not inherit them.
const keys = new Map(JSON.parse(sessionStorage.getItem(KEYS)));
sessionStorage.removeItem(KEYS);
addEventListener("pagehide", () => sessionStorage.setItem(KEYS, JSON.stringify([...keys])));
addEventListener("pageshow", (event) => event.persisted && location.reload());

const renewing = new Set();
const leaseListeners = [];

export function controls(sessionId) {
  return keys.has(sessionId);
}

export function controlsAny() {
  return keys.size > 0;
}

/** Tells now, and at each change, whether this page controls anything. */
export function onControl(listener) {
  leaseListeners.push(listener);
  listener(controlsAny());
}

export function hold(session) {
  keys.set(session.id, session.key);
  changed();
}

/** Gives no more signs of life, so the machines stop even if a STOP is lost on its way. */
export function releaseAll() {
  keys.clear();
  changed();
}

/** Calls a session's route as its controller. */
export function command(sessionId, name, json) {
  return post(`sessions/${sessionId}/${name}`, { key: keys.get(sessionId), json });
}

function changed() {
  renewAll();
  follow({ streamed: controlsAny() });
  for (const listener of leaseListeners) listener(controlsAny());
}

function renewAll() {
  for (const [id, key] of keys) {
    if (!renewing.has(id)) renew(id, key);
  }
}

async function renew(id, key) {
  renewing.add(id);
  try {
    await post(`sessions/${id}/renew`, { key, priority: "high", signal: AbortSignal.timeout(RENEWAL_TIMEOUT_MS) });
  } catch (error) {
    if (error.status >= 400 && error.status < 500 && keys.delete(id)) changed();
  } finally {
    renewing.delete(id);
  }
}

onOverview(renewAll);
changed();
