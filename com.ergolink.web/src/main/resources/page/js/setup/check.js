// The check of a new machine, with nobody on it.

import { get, post } from "../base/api.js";
import { badge, button, h, headline, panel, setChildren, table, whenChanged } from "../base/dom.js";
import { checkbox, Verdict } from "../base/forms.js";
import { link } from "../base/links.js";
import { attempt } from "../base/notices.js";
import { latestOverview, onOverview } from "../base/overview.js";
import { decimal, showLoad } from "../base/quantities.js";
import { said, t } from "../base/words.js";
import { startCheck } from "../room/start.js";

export async function checkView(parameters, signal) {
  const id = parameters.get("machine");
  const route = `devices/${encodeURIComponent(id)}`;
  const [load, devices] = await Promise.all([get(`${route}/check-load`), get("devices")]);
  const device = devices.find((each) => each.id === id);
  const briefing = briefingPanel(device, load);
  const findings = h("div", { id: "findings" });
  const stop = () => attempt(() => post(`${route}/stop`, { priority: "high" }));
  const show = whenChanged((check) => {
    briefing.hidden = Boolean(check && !check.ended);
    setChildren(findings, check && findingsPanel(check, stop));
  });
  const follow = ({ check }) => show(check?.machine === id ? check : null);
  follow(latestOverview());
  onOverview(follow, signal);
  const top = headline(
    t("Check of {name}", { name: device.name ?? id }),
    link(t("Back to the set-up"), "setup", {}, "button"),
  );
  return h("div", { class: "stack wide narrow" }, top, findings, briefing);
}

function briefingPanel({ id, machine }, load) {
  const verdict = new Verdict();
  const clear = checkbox(t("Nobody is on the machine, and everybody is clear of it"), { name: "clear" });
  const unguarded = checkbox(
    t("This machine has no failsafe: it will not stop by itself if Ergolink fails. I accept that."),
  );
  const review = () => {
    start.disabled = !(clear.input.checked && (machine.failsafe || unguarded.input.checked));
  };
  const begin = () => {
    clear.input.checked = false;
    review();
    verdict.of(() => startCheck({ machine: id, attended: true, allow_no_failsafe: unguarded.input.checked }));
  };
  const start = button(t("Start the check"), begin, "primary large", { disabled: true });
  const steps = [
    t("Ergolink stops it."),
    t("Ergolink falls silent, and the machine should stop by itself. If it does not, Ergolink stops it."),
    t("You press the machine's stop key, when you are asked to."),
  ];
  return panel(
    t("Nobody may be on the machine"),
    null,
    h("p", {}, t("The machine will be started three times, at {load}:", { load: showLoad(load) })),
    h(
      "ol",
      {},
      steps.map((step) => h("li", {}, step)),
    ),
    h("div", { change: review }, clear.element, !machine.failsafe && unguarded.element),
    verdict.element,
    h("div", { class: "actions" }, start),
  );
}

function findingsPanel({ checks, trying, wants_stop_key: wantsKey, ended, interruption }, stop) {
  const parts = new Map([
    ["reply_time", t("Reply time")],
    ["start", t("Start")],
    ["stop", t("Stop")],
    ["failsafe", t("Failsafe")],
    ["stop_key", t("Stop key")],
  ]);
  const results = { pass: ["good", t("Passed")], fail: ["danger", t("Not passed")], skipped: ["", t("Skipped")] };
  const rows = [...new Set([...parts.keys(), ...checks.map(({ name }) => name)])].map((name) => {
    const found = checks.find((each) => each.name === name);
    const result = found ? badge(...results[found.result]) : name === trying && badge("active", t("Running"));
    return [
      h("th", { scope: "row" }, parts.get(name) ?? name),
      result,
      [said(found?.reason), found?.value != null && h("small", {}, `${decimal(found.value, 2)} s`)],
    ];
  });
  const [tone, text] = ended
    ? conclusion(checks, interruption)
    : [
        "caution",
        wantsKey ? t("Now press the STOP key on the machine.") : t("The check is running. Keep clear of the machine."),
      ];
  return panel(
    t("Findings"),
    !ended && button(t("End the check"), stop, "", { "data-key": "end" }),
    h("p", { class: "verdict loud", "data-tone": tone, role: "alert" }, text),
    table([t("Part"), t("Result"), t("Details")], rows),
  );
}

function conclusion(checks, interruption) {
  if (checks.some(({ result }) => result === "fail"))
    return ["danger", t("The machine has not passed. Do not use it until that is cleared up.")];
  return interruption
    ? ["caution", t("The check was ended early.")]
    : ["good", t("The check is over, and nothing failed.")];
}
