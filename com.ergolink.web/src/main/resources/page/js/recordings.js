// The list of recordings, their downloads, and the recording of all devices.

import { get, post, request } from "./api.js";
import { button, h, setText, table } from "./dom.js";
import { attempt } from "./notices.js";
import { clock } from "./quantities.js";

const FORMATS = ["csv", "tcx", "fit", "xdf", "html"];
const DOWNLOAD_START_MS = 60000;

const observe = document.getElementById("observe");
let observing = false;
let lastActivity = "";

observe.addEventListener("click", () => attempt(() => post(`observation/${observing ? "finish" : "start"}`)));

export function exportPath(name, format) {
  return `recordings/${encodeURIComponent(name)}/export/${format}`;
}

/** Lists them anew whenever one begins or ends. */
export function followRecordings(overview) {
  observing = overview.observation != null;
  setText(observe, observing ? "Finish recording all devices" : "Record all devices");
  observe.classList.toggle("primary", observing);
  const activity = JSON.stringify([overview.observation, overview.sessions.map(({ id, result }) => [id, !result])]);
  if (activity !== lastActivity && !document.getElementById("recordings-view").hidden) attempt(listRecordings);
  lastActivity = activity;
}

export async function listRecordings() {
  const recordings = await get("recordings");
  document
    .getElementById("recordings")
    .replaceChildren(
      recordings.length === 0
        ? h("p", { class: "empty" }, "Nothing yet. Every test and every manual session is recorded.")
        : table(["Start", "Workout", "Subject", "Length", "Ending", "Results"], recordings.map(row)),
    );
}

function row(recording) {
  const { name, start, machine, devices } = recording;
  if (recording.condition === "damaged") return [name, "", "", "", ending(recording), ""];
  const began = new Date(start * 1000);
  const downloads = FORMATS.map((format) =>
    button(format.toUpperCase(), () => attempt(() => download(name, format)), "quiet"),
  );
  return [
    [began.toLocaleDateString(undefined, { dateStyle: "medium" }), h("small", {}, began.toLocaleTimeString())],
    [recording.workout ?? (machine ? "Manual control" : "All devices"), h("small", {}, machine ?? devices.join(", "))],
    recording.subject?.id ?? "–",
    clock(recording.duration),
    ending(recording),
    h(
      "div",
      { class: "actions" },
      h("a", { class: "button", href: `#report/${encodeURIComponent(name)}` }, "Report"),
      downloads,
    ),
  ];
}

function ending({ condition, problem, outcome }) {
  const state = (tone, word, why) => [
    h("span", { class: "state", "data-tone": tone }, word),
    why && h("small", {}, why),
  ];
  if (condition === "recording") return state("active", "recording", null);
  if (condition !== "finished") return state("danger", condition, problem);
  return outcome?.completed ? state("good", "complete", null) : state("caution", "ended early", outcome?.reason);
}

async function download(name, format) {
  const query = document.getElementById("german-excel").checked ? "?german_excel=true" : "";
  const response = await request("GET", exportPath(name, format) + query);
  const href = URL.createObjectURL(await response.blob());
  h("a", { href, download: `${name}.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_START_MS);
}
