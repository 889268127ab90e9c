// Shows the view that the address names. Nothing here leaves the page, so a lease lasts through all of it.

import { listDrivers } from "./drivers.js";
import { attempt } from "./notices.js";
import { listRecordings } from "./recordings.js";
import { showReport } from "./report.js";

const VIEWS = new Map([
  ["live", () => {}],
  ["recordings", listRecordings],
  ["report", (name) => showReport(decodeURIComponent(name))],
  ["drivers", listDrivers],
  ["about", showLogo],
]);

export function showView() {
  const [asked, argument] = location.hash.slice(1).split("/");
  const view = VIEWS.has(asked) ? asked : "live";
  for (const name of VIEWS.keys()) document.getElementById(`${name}-view`).hidden = name !== view;
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent = link.hash === `#${view === "report" ? "recordings" : view}` ? "page" : null;
  }
  attempt(() => VIEWS.get(view)(argument));
}

function showLogo() {
  const logo = document.getElementById("logo");
  logo.onload = () => {
    logo.hidden = false;
  };
  logo.src = "hpcosmos-logo.png";
}
