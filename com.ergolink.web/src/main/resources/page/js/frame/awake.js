// Keeps a controlling page running: the screen stays on, and the browser does not freeze the tab.
// Both need HTTPS or a loopback address. Without them a page that is put to sleep just lets its machine stop.

import { controlsAny, onControl } from "../base/lease.js";

let screenLock = null;
let releaseTab = null;

async function keepScreen() {
  await screenLock?.release();
  screenLock = null;
  if (controlsAny() && !document.hidden) screenLock = await navigator.wakeLock?.request("screen").catch(() => null);
}

function keepTab(controlling) {
  releaseTab?.();
  if (controlling) {
    const released = new Promise((resolve) => {
      releaseTab = resolve;
    });
    navigator.locks?.request("ergolink.control", { mode: "shared" }, () => released);
  }
}

export function keepAwakeWhileControlling() {
  onControl(keepScreen);
  onControl(keepTab);
  document.addEventListener("visibilitychange", keepScreen);
}
