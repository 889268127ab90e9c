// STOP: the button, the Esc key, and the answer. It is loaded on its own, so it works even if the rest of the page fails.

import { post } from "../base/api.js";
import { releaseAll } from "../base/lease.js";
import { deviceName } from "../base/names.js";
import { notify } from "../base/notices.js";
import { said, t } from "../base/words.js";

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
  notify("stop", "caution", t("Stopping…"));
  const slow = setTimeout(() => {
    if (waiting !== press) return;
    notify(
      "stop",
      "caution",
      t("The stop is not confirmed yet. If the machine does not slow down, use its emergency stop."),
    );
  }, SLOW_MS);
  try {
    report(await answer);
  } catch (error) {
    if (waiting === press) warn(said(error.message));
  } finally {
    clearTimeout(slow);
  }
}

function warn(why) {
  notify("stop", "danger", t("STOP is NOT confirmed ({why}). Use the machine's emergency stop.", { why }));
}

function report(outcomes) {
  const names = (some) => some.map(({ device }) => deviceName(device)).join(", ");
  const unconfirmed = outcomes.filter((outcome) => !outcome.confirmed);
  if (unconfirmed.some((outcome) => outcome.alarm !== false)) {
    warn(unconfirmed.map(({ device, doubt }) => `${deviceName(device)}: ${said(doubt)}`).join("; "));
  } else if (unconfirmed.length > 0) {
    const text = t(
      "{machines} did not confirm the stop. Ergolink had not started it. If it moves, use its emergency stop.",
      {
        machines: names(unconfirmed),
      },
    );
    notify("stop", "caution", text);
  } else if (outcomes.length === 0) {
    notify("stop", "caution", t("Nothing was stopped: no machine is connected in this room."));
  } else {
    notify("stop", "good", t("Stopped, and confirmed by {machines}.", { machines: names(outcomes) }));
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
