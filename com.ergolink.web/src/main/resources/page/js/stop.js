// STOP: the button, the Esc key, and the answer. It is loaded on its own, so it works even if the rest of the page fails.

import { post } from "./api.js";
import { releaseAll } from "./lease.js";
import { notify } from "./notices.js";

const EMERGENCY = "Use the machine's emergency stop.";
const SLOW_MS = 2000;

let stops = 0;
let waiting = null;

export function stopsSoFar() {
  return stops;
}

export async function stop() {
  stops++;
  // A stop that was sent is not undone by this, and repeated presses must not use up the browser's connections.
  waiting?.abort();
  const press = new AbortController();
  waiting = press;
  const answer = post("stop", { priority: "high", signal: press.signal });
  releaseAll();
  notify("stop", "caution", "Stopping…");
  const slow = setTimeout(() => {
    if (waiting === press)
      notify("stop", "caution", `Stopping, not confirmed yet. If it does not slow down: ${EMERGENCY}`);
  }, SLOW_MS);
  try {
    report(await answer);
  } catch (error) {
    if (waiting === press) notify("stop", "danger", `STOP is NOT confirmed: ${error.message}. ${EMERGENCY}`);
  } finally {
    clearTimeout(slow);
  }
}

function report(outcomes) {
  const doubts = outcomes.filter((outcome) => !outcome.confirmed).map(({ device, doubt }) => `${device}: ${doubt}`);
  if (doubts.length > 0) {
    notify("stop", "danger", `STOP is NOT confirmed. ${doubts.join("; ")}. ${EMERGENCY}`);
  } else if (outcomes.length === 0) {
    notify("stop", "caution", "Nothing was stopped: no machine is connected in this room.");
  } else {
    notify("stop", "good", `Stopped, and confirmed by ${outcomes.map(({ device }) => device).join(", ")}.`);
  }
}

export function stopOnEscape(target) {
  target.addEventListener("keydown", (event) => event.key === "Escape" && !event.repeat && stop(), { capture: true });
}

stopOnEscape(window);

// A finger that slides off the button has still pressed it. A click without a pointer is the keyboard's.
const button = document.getElementById("stop");
button.addEventListener("pointerdown", stop);
button.addEventListener("click", (event) => event.detail === 0 && stop());
