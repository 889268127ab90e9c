// The alarms' tones. The greater the danger, the higher, the longer and the more often they sound.

/** By rank: the pitch in Hz, the number of beeps, and the seconds until they are repeated. */
const TONES = [
  { pitch: 988, beeps: 5, every: 2 },
  { pitch: 880, beeps: 3, every: 3 },
  { pitch: 659, beeps: 2, every: 6 },
  { pitch: 523, beeps: 1, every: 10 },
];
const BEAT_SECONDS = 0.22;

let audio = null;
let last = { rank: Number.POSITIVE_INFINITY, until: 0 };

/** A browser plays nothing until the page has been pressed or typed in. */
export function canSound() {
  return audio?.state === "running";
}

function wake() {
  audio ??= new AudioContext();
  if (!canSound()) audio.resume();
}

addEventListener("click", wake, { capture: true });
addEventListener("keydown", wake, { capture: true });

/** Call it again and again while an alarm stands. It needs no timer, which a background tab would slow. */
export function soundAlarm(rank) {
  if (!canSound() || (rank >= last.rank && audio.currentTime < last.until)) return;
  const { pitch, beeps, every } = TONES[rank];
  last = { rank, until: audio.currentTime + every };
  for (let count = 0; count < beeps; count++) beep(pitch, 0.5, count * BEAT_SECONDS, "square");
}

/** One soft note, for a coming step. */
export function soundCue() {
  if (canSound() && audio.currentTime >= last.until) beep(440, 0.08, 0, "sine");
}

function beep(frequency, loudness, delay, type) {
  const start = audio.currentTime + delay;
  const volume = new GainNode(audio, { gain: 0 });
  volume.gain.setTargetAtTime(loudness, start, 0.01);
  volume.gain.setTargetAtTime(0, start + 0.13, 0.015);
  const tone = new OscillatorNode(audio, { frequency, type });
  tone.connect(volume).connect(audio.destination);
  tone.start(start);
  tone.stop(start + BEAT_SECONDS);
}
