// Shows the view that the address names. The room is always there, and only hidden behind the others.

import { h, setChildren } from "../base/dom.js";
import { link } from "../base/links.js";
import { said, t } from "../base/words.js";
import { protocolView } from "../protocols/editor.js";
import { protocolsView } from "../protocols/list.js";
import { aboutView } from "../setup/about.js";
import { checkView } from "../setup/check.js";
import { setupView } from "../setup/setup.js";
import { subjectsView } from "../subjects/list.js";
import { subjectView } from "../subjects/subject.js";
import { comparisonView } from "../tests/comparison.js";
import { recordingsView } from "../tests/recordings.js";
import { reportView } from "../tests/report.js";
import { testView } from "../tests/test.js";

/** Each view's tab, and what makes its content from the address's parameters and a signal that tells of its end. */
const VIEWS = new Map([
  ["subjects", ["subjects", subjectsView]],
  ["subject", ["subjects", subjectView]],
  ["compare", ["subjects", comparisonView]],
  ["recordings", ["recordings", recordingsView]],
  ["test", ["recordings", testView]],
  ["report", ["recordings", reportView]],
  ["protocols", ["protocols", protocolsView]],
  ["protocol", ["protocols", protocolView]],
  ["setup", ["setup", setupView]],
  ["check", ["setup", checkView]],
  ["about", ["about", aboutView]],
]);

let showing = new AbortController();

export async function showView() {
  showing.abort();
  showing = new AbortController();
  const { signal } = showing;
  const [name, query] = location.hash.slice(1).split("?");
  const [tab, make] = VIEWS.get(name) ?? ["live"];
  showTabs(tab);
  const holder = document.getElementById("view");
  document.getElementById("room").hidden = Boolean(make);
  holder.hidden = !make;
  holder.replaceChildren();
  if (!make) return;
  const content = await Promise.resolve(make(new URLSearchParams(query), signal)).catch((error) =>
    h("p", { class: "empty", role: "alert" }, said(error.message)),
  );
  if (signal.aborted) return;
  setChildren(holder, content);
  scrollTo(0, 0);
  if (document.activeElement === document.body) holder.focus({ preventScroll: true });
}

function showTabs(current) {
  const tabs = {
    live: t("Overview"),
    subjects: t("Subjects"),
    recordings: t("Recordings"),
    protocols: t("Protocols"),
    setup: t("Set-up"),
    about: t("About"),
  };
  const links = Object.entries(tabs).map(([name, label]) => {
    const tab = link(label, name);
    tab.dataset.key = name;
    tab.ariaCurrent = name === current ? "page" : null;
    return tab;
  });
  setChildren(document.querySelector("nav"), links);
}
