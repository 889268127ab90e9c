// Where a test stands and what comes next, in words.

import { clock, showLoad } from "../base/quantities.js";
import { said, t } from "../base/words.js";

/** Whether the rest before the first load is being recorded. */
export function isResting({ phase, stage }) {
  return phase === "rest" || (phase === "held" && stage === 0);
}

/** The `title` of this part of the test, and the time or distance that is left of it as `value` and `unit`. */
export function positionOf({ workout, progress }) {
  const { phase, stage_number: number, stage_count: count, distance_left: metres } = progress;
  const left = { value: clock(Math.ceil(progress.stage_left)), unit: phase === "held" ? t("held") : t("left") };
  if (phase === "recovery") return { title: t("Recovery"), ...left };
  if (isResting(progress)) return { title: t("Rest"), ...left };
  if (workout == null) {
    return {
      title: number > 0 ? t("Stage {number}", { number }) : t("Time"),
      value: clock(progress.elapsed),
      unit: "",
    };
  }
  if (progress.stage === 0) return { title: t("Start"), value: "–", unit: "" };
  if (progress.pause) return { title: number > 0 ? t("Pause after stage {number}", { number }) : t("Pause"), ...left };
  const label = /^(stage \d+)?$/i.test(progress.label) ? "" : ` · ${progress.label}`;
  const title = t("Stage {number} of {count}", { number, count }) + label;
  return metres == null ? { title, ...left } : { title, value: String(Math.ceil(metres)), unit: `m ${left.unit}` };
}

/** The tone, the title and the text of what the operator must know next. */
export function cueOf({ workout, progress }, { warning, reason }) {
  const load = (targets) => showLoad(targets) || t("no load");
  if (progress.phase === "stopping") return ["caution", t("Stopping…"), ""];
  if (progress.phase === "recovery") return ["", t("Since the load ended"), clock(progress.recovered)];
  if (warning) {
    const title = warning.in > 0 ? t("Next, in {seconds} s", { seconds: Math.ceil(warning.in) }) : t("Now");
    return ["active", title, load(warning.load)];
  }
  if (progress.phase === "awaiting_start") return ["caution", t("Waiting for you to start the belt"), ""];
  if (progress.phase === "paused") return ["caution", t("Paused on the machine"), ""];
  if (progress.phase === "starting") return ["caution", t("Starting"), said(reason)];
  if (progress.next) {
    const standing = (progress.next.speed ?? progress.next.power) === 0 && workout != null;
    return ["", t("Next"), standing ? t("Pause") : load(progress.next)];
  }
  return workout == null ? ["", t("Set now"), load(progress.load)] : ["", t("Next"), t("End of the test")];
}
