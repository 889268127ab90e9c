// The lab's overview, four times a second.
//
// A page that controls a machine has it streamed, because what arrives from the network is handled on time even in a
// background tab, where timers are slowed. Any other page polls. A browser opens only six connections to a host, and
// streams held by watching tabs would leave none for STOP.

import { get, request } from "./api.js";

const POLL_MS = 250;
const PATIENCE_MS = 1500;

const overviewListeners = new Set();
const lossListeners = [];
let latest = { t: 0, devices: [], ports: [], sessions: [], errors: [] };
let current = null;
let streaming = false;

/** Tells of each overview, until the signal ends that. */
export function onOverview(listener, signal) {
  overviewListeners.add(listener);
  signal?.addEventListener("abort", () => overviewListeners.delete(listener));
}

/** The last overview that arrived; an empty one before the first. */
export function latestOverview() {
  return latest;
}

/** Tells of each failed try, with its error. */
export function onLoss(listener) {
  lossListeners.push(listener);
}

/** Starts to fetch overviews, or changes how. */
export function follow({ streamed }) {
  if (current && streamed === streaming) return;
  streaming = streamed;
  current?.abort();
  current = new AbortController();
  repeat(streamed ? stream : poll, current.signal);
}

async function repeat(fetchOverviews, cancelled) {
  while (!cancelled.aborted) {
    const began = performance.now();
    const attempt = new AbortController();
    const abort = () => attempt.abort();
    let timer = setTimeout(abort, PATIENCE_MS);
    cancelled.addEventListener("abort", abort);
    try {
      await fetchOverviews(attempt.signal, (overview) => {
        clearTimeout(timer);
        timer = setTimeout(abort, PATIENCE_MS);
        latest = overview;
        tell(overviewListeners, overview);
      });
    } catch (error) {
      if (!cancelled.aborted) tell(lossListeners, error);
    }
    clearTimeout(timer);
    cancelled.removeEventListener("abort", abort);
    const rest = POLL_MS - (performance.now() - began);
    if (rest > 0) await new Promise((resolve) => setTimeout(resolve, rest));
  }
}

async function poll(signal, deliver) {
  deliver(await get("overview", { signal }));
}

async function stream(signal, deliver) {
  const response = await request("GET", "overview/stream", { signal });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const events = (rest + chunk.value).split("\n\n");
    rest = events.pop();
    if (events.length > 0) deliver(JSON.parse(events.at(-1).slice("data: ".length)));
  }
}

function tell(listeners, news) {
  for (const listener of listeners) {
    try {
      listener(news);
    } catch (error) {
      reportError(error);
    }
  }
}
