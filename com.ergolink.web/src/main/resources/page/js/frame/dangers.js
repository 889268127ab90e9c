// What is an alarm, and how they rank: an unconfirmed stop, the pulse ceiling, a lost pulse, a lost device.

import { causeName, deviceName, subjectName } from "../base/names.js";
import { t } from "../base/words.js";

export const RANKS = { stop: 0, ceiling: 1, pulse: 2, device: 3 };

/** Endings that nobody in the room asked for, and that no lost device explains. */
const UNBIDDEN = ["limit", "failsafe", "device_error", "lease_lapsed"];

/** The sessions that this page saw under way, and the devices that it saw answer. What ended before is no news. */
const witnessed = new Set();

/**
 * The alarms of an overview, the most dangerous first. Each has a `key` that lasts as long as it does, a `rank`, a
 * `device` and a `text`. One that is `over` tells of something that has happened, and leaves when it is acknowledged.
 */
export function alarmsOf({ devices, sessions }) {
  const here = devices.filter(({ mirrored }) => !mirrored);
  return [...here.flatMap(ofDevice), ...sessions.flatMap(ofSession)].sort((one, other) => one.rank - other.rank);
}

function ofDevice({ id, alarm, state }) {
  const name = deviceName(id);
  const lost = state === "silent" || state === "detached";
  if (!lost) witnessed.add(`device ${id}`);
  if (alarm) {
    const text = t("{name}: stop NOT confirmed. Use the machine's emergency stop!", { name });
    return [{ key: `stop ${id}`, rank: RANKS.stop, device: id, text }];
  }
  if (!lost || !witnessed.has(`device ${id}`)) return [];
  const text = t("{name} does not answer. Check its cable and its power.", { name });
  return [{ key: `device ${id}`, rank: RANKS.device, device: id, text, over: true }];
}

function ofSession({ id, machine, subject, progress, result }) {
  if (!result) witnessed.add(id);
  if (!witnessed.has(id)) return [];
  const who = [subjectName(subject.id) ?? subject.id, deviceName(machine)].filter(Boolean).join(", ");
  const { pulse } = progress;
  const stop = progress.stop ?? result;
  const alarm = (kind, text, over) => ({
    key: `${kind} ${id} ${over}`,
    rank: RANKS[kind],
    device: machine,
    text,
    over,
  });
  const alarms = [];
  const limit = stop?.cause === "limit" ? stop.reason : "";
  if (/ceiling is/.test(limit)) {
    alarms.push(
      alarm(
        "ceiling",
        t("{who}: the pulse reached the ceiling of {ceiling}. The load was ended.", { who, ...pulse }),
        true,
      ),
    );
  } else if (/no pulse/.test(limit)) {
    alarms.push(alarm("pulse", t("{who}: the load was ended, since the pulse was missing.", { who }), true));
  } else if (!result && pulse.ceiling != null && pulse.value >= pulse.ceiling) {
    alarms.push(alarm("ceiling", t("{who}: the pulse is above the ceiling of {ceiling}.", { who, ...pulse }), false));
  }
  if (!result && pulse.lost && alarms.length === 0) {
    alarms.push(alarm("pulse", t("{who}: no pulse. Check the chest strap.", { who }), false));
  }
  if (UNBIDDEN.includes(stop?.cause) && alarms.length === 0) {
    alarms.push(alarm("device", t("{who}: the test was broken off. {why}.", { who, why: causeName(stop) }), true));
  }
  return alarms;
}
