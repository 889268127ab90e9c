// The line under the top bar, in every view. It holds the alarms, or else the tests that are running. It is always
// there, so that an alarm moves nothing from under the operator's hand.

import { button, h, setChildren, setItems, whenChanged } from "../base/dom.js";
import { controlsAny } from "../base/lease.js";
import { deviceName, subjectName } from "../base/names.js";
import { latestOverview, onLoss, onOverview } from "../base/overview.js";
import { language } from "../base/preferences.js";
import { quantity, showLoad } from "../base/quantities.js";
import { dotted, t } from "../base/words.js";
import { positionOf } from "../room/position.js";
import { alarmsOf, RANKS } from "./dangers.js";
import { canSound, soundAlarm, soundCue } from "./sound.js";

const SILENCE_MS = 60000;

/** By an alarm's key, the time when it was acknowledged. */
const acknowledged = new Map();
let standing = [];
let warned = new Set();

/** The rank of a device's most dangerous alarm, if it has one. */
export function alarmRank(deviceId) {
  return standing.find(({ device }) => device === deviceId)?.rank;
}

export function watchForAlarms() {
  onOverview((overview) => {
    raise(alarmsOf(overview));
    showCalm(overview);
    cueSteps(overview.devices);
  });
  onLoss(({ status }) => status !== 401 && raise([noContact(), ...alarmsOf(latestOverview())]));
}

/** While a test runs, nobody sees the pulse, and no stop can be confirmed. */
function noContact() {
  const testing = latestOverview().sessions.some(({ result }) => !result);
  const text = controlsAny()
    ? t("No contact with Ergolink: the values are old. A machine that this page controls stops by itself.")
    : t("No contact with Ergolink: the values are old, and STOP may not get through.");
  return { key: "contact", rank: testing ? RANKS.stop : RANKS.device, text, mute: !testing };
}

function raise(alarms) {
  for (const key of acknowledged.keys()) {
    if (!alarms.some((alarm) => alarm.key === key)) acknowledged.delete(key);
  }
  standing = alarms
    .filter(({ key, over }) => !(over && acknowledged.has(key)))
    .map((alarm) => ({ ...alarm, mute: alarm.mute || performance.now() - acknowledged.get(alarm.key) < SILENCE_MS }))
    .sort((one, other) => one.rank - other.rank);
  const loudest = standing.find(({ mute }) => !mute);
  if (loudest) soundAlarm(loudest.rank);
  showAlarms(standing);
  showSoundOffer([canSound(), language()]);
}

const showAlarms = whenChanged((alarms) => {
  const line = ({ key, rank, text, over, mute }) => {
    const label = over ? t("Acknowledge") : t("Mute for 1 min");
    const acknowledge = button(label, () => acknowledged.set(key, performance.now()), "", {
      "data-key": key,
      disabled: mute,
    });
    return h("div", { class: "alarm", "data-rank": rank }, h("strong", {}, text), acknowledge);
  };
  setChildren(document.getElementById("alarms"), alarms.map(line));
});

const showSoundOffer = whenChanged(([sounding]) => {
  const offer = document.getElementById("sound");
  offer.textContent = sounding ? t("Test the alarm sound") : t("Switch on the alarm sound");
  offer.className = sounding ? "quiet" : "needed";
  offer.onclick = () => soundAlarm(RANKS.pulse);
});

/** Behind another view, the running tests and their coming steps stay in sight. */
function showCalm({ sessions, devices }) {
  const tests = sessions
    .filter(({ result }) => !result && document.getElementById("room").hidden)
    .map((session) => {
      const { warning } = devices.find(({ id }) => id === session.machine) ?? {};
      const { title, value } = positionOf(session);
      return dotted(
        subjectName(session.subject.id) ?? session.subject.id ?? deviceName(session.machine),
        quantity("heart_rate").withUnit(session.progress.pulse.value),
        warning ? t("the load changes to {load}", { load: showLoad(warning.load) }) : `${title} · ${value}`,
        session.progress.phase === "awaiting_start" && t("Waiting for you to start the belt"),
      );
    });
  setItems(document.getElementById("calm"), tests.length > 0 ? tests : [t("No alarms")]);
}

function cueSteps(devices) {
  const warning = new Set(devices.filter((device) => device.warning && !device.mirrored).map(({ id }) => id));
  if ([...warning].some((id) => !warned.has(id))) soundCue();
  warned = warning;
}
