// The sessions that this page controls. It answers each overview with a keep-alive for each, so the lease lasts
// exactly as long as the page runs and hears the server.

import { post } from "./api.js";
import { follow, onOverview } from "./overview.js";

const KEYS = "ergolink.keys";
const RENEWAL_TIMEOUT_MS = 1000;

// The keys are in storage only between two loads of the page, so a duplicated tab does not inherit them.
// A key outlasts its lease, since it takes the key to end the recovery.
const stored = JSON.parse(sessionStorage.getItem(KEYS));
const keys = new Map(stored?.all);
const leased = new Set(stored?.leased);
sessionStorage.removeItem(KEYS);
addEventListener("pagehide", () =>
  sessionStorage.setItem(KEYS, JSON.stringify({ all: [...keys], leased: [...leased] })),
);
addEventListener("pageshow", (event) => event.persisted && location.reload());

const renewing = new Set();
const leaseListeners = new Set();

export function controls(sessionId) {
  return keys.has(sessionId);
}

/** Whether a machine runs on this page's keep-alives. */
export function controlsAny() {
  return leased.size > 0;
}

/** Tells now, and at each change until the signal ends that, whether this page controls anything. */
export function onControl(listener, signal) {
  leaseListeners.add(listener);
  signal?.addEventListener("abort", () => leaseListeners.delete(listener));
  listener(controlsAny());
}

/** Takes a session, or the check of a machine, whose routes are under `path`. */
export function hold({ id, key }, path) {
  keys.set(id, { key, path });
  leased.add(id);
  changed();
}

/** Sends no more keep-alives, so the machine stops even if the request to stop it is lost on its way. */
export function release(id) {
  if (leased.delete(id)) changed();
}

export function releaseAll() {
  leased.clear();
  changed();
}

/** Calls a session's route as its controller. */
export function command(id, name, json, options) {
  const { key, path } = keys.get(id);
  return post(`${path}/${name}`, { key, json, ...options });
}

function changed() {
  renewAll();
  follow({ streamed: controlsAny() });
  for (const listener of leaseListeners) listener(controlsAny());
}

function renewAll() {
  for (const id of leased) {
    if (!renewing.has(id)) renew(id);
  }
}

async function renew(id) {
  renewing.add(id);
  try {
    await command(id, "renew", undefined, { priority: "high", signal: AbortSignal.timeout(RENEWAL_TIMEOUT_MS) });
  } catch (error) {
    if (error.status >= 400 && error.status < 500) release(id);
  } finally {
    renewing.delete(id);
  }
}

onOverview(({ sessions }) => {
  renewAll();
  for (const { id, progress } of sessions) {
    if (progress.phase === "recovery") release(id);
  }
});
changed();
