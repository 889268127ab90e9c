// A recording's report, in a frame, so that STOP stays in view. The frame's own policy lets no script run in it.

import { request } from "./api.js";
import { h, setText } from "./dom.js";
import { onControl } from "./lease.js";
import { exportPath } from "./recordings.js";
import { stopOnEscape } from "./stop.js";

const holder = document.getElementById("report");
const print = document.getElementById("print");

print.addEventListener("click", () => holder.querySelector("iframe")?.contentWindow.print());

// The print dialog halts the page, and with it the signs of life.
onControl((controlling) => {
  print.disabled = controlling;
  print.title = controlling ? "Not while this page controls a machine" : "";
});

export async function showReport(name) {
  setText(document.getElementById("report-title"), name);
  const frame = h("iframe", { src: "report", title: `The report of ${name}` });
  const loaded = new Promise((resolve) => frame.addEventListener("load", resolve, { once: true }));
  holder.replaceChildren(frame);
  const report = await (await request("GET", exportPath(name, "html"))).text();
  await loaded;
  const page = frame.contentDocument;
  if (!page) return;
  page.documentElement.innerHTML = report;
  stopOnEscape(frame.contentWindow);
}
