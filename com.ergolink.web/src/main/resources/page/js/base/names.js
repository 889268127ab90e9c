// What the page calls devices, subjects, protocols, stages and endings.

import { get, withQuery } from "./api.js";
import { latestOverview } from "./overview.js";
import { clock } from "./quantities.js";
import { said, t } from "./words.js";

const NAME_KEPT_MS = 30000;
const subjectNames = new Map();

/** The name that the lab gave it, or else its id. */
export function deviceName(id) {
  return latestOverview().devices.find((device) => device.id === id)?.name ?? id;
}

/** A session holds only the id. This gives the name once it has been fetched, and null until then or without one. */
export function subjectName(id) {
  if (id == null) return null;
  const known = subjectNames.get(id);
  if (!known || performance.now() - known.time > NAME_KEPT_MS) {
    subjectNames.set(id, { name: known?.name, time: performance.now() });
    get(withQuery("subject", { id })).then(learnSubject, () => {});
  }
  return known?.name ?? null;
}

export function learnSubject({ id, name }) {
  subjectNames.set(id, { name, time: performance.now() });
}

export function sexName(sex) {
  return { female: t("female"), male: t("male") }[sex];
}

export function kindName(kind) {
  const names = { treadmill: t("Treadmill"), bike: t("Bike"), ladder: t("Ladder"), radar: t("Radar") };
  return Object.hasOwn(names, kind) ? names[kind] : kind;
}

/** A workout's name; null stands for manual control. */
export function protocolName(name) {
  const translated = new Map([
    [null, t("Manual control")],
    ["Step test", t("Step test")],
    ["Ramp test", t("Ramp test")],
    ["Modified Bruce", t("Modified Bruce")],
    ["Balke, men", t("Balke, men")],
    ["Balke, women", t("Balke, women")],
    ["WHO cycle", t("WHO cycle")],
    ["BAL cycle", t("BAL cycle")],
  ]);
  return translated.get(name ?? null) ?? name;
}

/** A row of the stage table. */
export function stageName({ stage, after }) {
  if (stage === "rest") return t("Rest");
  return stage === "recovery" ? t("Recovery {time}", { time: clock(after) }) : t("Stage {number}", { number: stage });
}

/** The usual reasons for ending a test, by the word that is stored. */
export function endReasons() {
  return new Map([
    ["exhaustion", t("Exhaustion")],
    ["symptoms", t("Symptoms")],
    ["target reached", t("Target reached")],
  ]);
}

export function endReasonName(reason) {
  return endReasons().get(reason.replace(/^target_reached$/, "target reached")) ?? reason;
}

/** A test that a person ends is finished too, but with their reason. */
export function ranToItsEnd({ cause, reason }) {
  return cause === "finished" && reason === "the workout is done";
}

/** Why the load ended, from a stop or an outcome. */
export function causeName({ cause, reason }) {
  const causes = new Map([
    ["finished", ranToItsEnd({ cause, reason }) ? t("Protocol completed") : t("Ended by the operator")],
    ["requested", t("Stopped by the operator")],
    ["stop_key", t("Stopped with the machine's stop key")],
    ["emergency", t("Emergency stop")],
    ["failsafe", t("The machine's failsafe stopped it")],
    ["declined", t("The start was not confirmed on the machine")],
    ["revoked", t("The machine took back control")],
    ["lease_lapsed", t("The controlling page was closed or lost contact")],
    ["link_lost", t("The connection to the machine was lost")],
    ["shutdown", t("Ergolink was closed")],
  ]);
  return causes.get(cause) ?? said(reason);
}
