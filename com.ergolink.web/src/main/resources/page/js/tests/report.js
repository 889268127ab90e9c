// A recording's report, in a frame, so that STOP stays in view. The frame's own policy lets no script run in it.

import { download, recordingPath, request, withQuery } from "../base/api.js";
import { button, h, headline } from "../base/dom.js";
import { onControl } from "../base/lease.js";
import { link } from "../base/links.js";
import { attempt } from "../base/notices.js";
import { t } from "../base/words.js";
import { stopOnEscape } from "../frame/stop.js";
import { wording } from "./results.js";

export async function reportView(parameters, signal) {
  const name = parameters.get("name");
  const path = withQuery(recordingPath(name, "/export/html"), wording());
  const report = await (await request("GET", path)).text();
  const load = () => {
    frame.contentDocument.documentElement.innerHTML = report;
    frame.contentDocument.documentElement.lang = document.documentElement.lang;
    stopOnEscape(frame.contentWindow);
  };
  const frame = h("iframe", { src: "report", title: t("Report"), load });
  const print = button(t("Print"), () => frame.contentWindow.print(), "primary");
  const why = h(
    "p",
    { class: "faint" },
    t("This page is running a test, which the print dialog would stop. Download the report and print that file."),
  );
  // The print dialog halts the page, and with it the keep-alives.
  onControl((controlling) => {
    print.disabled = controlling;
    why.hidden = !controlling;
  }, signal);
  const save = button(t("Download"), () => attempt(() => download(path, `${name}.html`)));
  return [headline(t("Report"), why, print, save, link(t("Back to the test"), "test", { name }, "button")), frame];
}
