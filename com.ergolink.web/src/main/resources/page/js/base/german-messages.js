// The server's messages that a lab meets on an ordinary day, in German. Any other is shown as it came, in English.

const QUANTITIES = {
  speed: "Geschwindigkeit",
  grade: "Steigung",
  power: "Leistung",
  cadence: "Trittfrequenz",
  torque: "Drehmoment",
};

function outside(_whole, place = "", value, machine, low, high) {
  const where = place.replace(/\bstage (?=\d)/, "Stufe ").replace(/\bline (?=\d)/, "Zeile ");
  const whose = machine ? `des Bereichs von ${machine}` : "der Grenzwerte des Labors";
  return where + `${value} liegt außerhalb ${whose} (${low} bis ${high}).`.replace(/(\d)\.(\d)/g, "$1,$2");
}

/** Each is a pattern, and what replaces it. */
export const GERMAN_MESSAGES = [
  // Protocols and limits
  [/^(.+: )?a \w+ of (.+) is outside (?:the lab's limits|the range of (.+)): keep it from (.+) to (.+)$/, outside],
  [
    /^cut after stage (\d+) of (\d+), the last that fits (.+)$/,
    "Gekürzt nach Stufe $1 von $2, der letzten, die $3 leisten kann",
  ],
  [
    /^(.+) does not tell its range of (\w+), so only the lab's limits were checked$/,
    (_whole, machine, target) =>
      `${machine} meldet keinen Bereich für ${QUANTITIES[target]}: Geprüft wurden nur die Grenzwerte des Labors`,
  ],
  [/^(.+) cannot be told a cadence: .*$/, "$1 nimmt keine Trittfrequenz an: Die Testperson hält sie selbst ein"],
  [/^(.+) cannot be told a grade: .*$/, "$1 nimmt keine Steigung an: Bitte waagerecht stellen"],
  [
    /^after each pause, the belt of (.+) waits .*$/,
    "Nach jeder Pause wartet das Band von $1, bis Sie den Start bestätigen",
  ],
  [/^limits cannot be raised during a test.*$/, "Während eines Tests lassen sich Grenzwerte nicht anheben."],
  // A test
  [
    /^the pulse on (.+) reached (\d+), and the ceiling is (\d+)$/,
    "Der Puls ($1) hat $2 erreicht, die Obergrenze ist $3",
  ],
  [/^there was no pulse for a minute$/, "Eine Minute lang fehlte der Puls"],
  [/^the test needs a pulse, but .*$/, "Für diesen Test fehlt der Puls. Bitte Brustgurt und „Puls von“ prüfen."],
  [/^waiting for confirmation on the machine$/, "Bitte am Gerät bestätigen"],
  [/^the next stage is about to begin.*$/, "Die nächste Stufe beginnt gleich."],
  [/^the cool-down has begun already.*$/, "Das Cool-down läuft schon."],
  [/^the (test|session) is over.*$/, "Der Test ist beendet."],
  [/^a stop came while this was starting.*$/, "Während des Starts kam ein Stopp. Bitte neu starten."],
  [/^no answer (to the stop|while it was stopping)$/, "keine Antwort auf den Stopp"],
  [/^there is no link to it.*$/, "keine Verbindung zum Gerät"],
  [/^the server does not answer$/, "Ergolink antwortet nicht"],
  // Ports
  [/^no such port.*$/, "Diesen Anschluss gibt es nicht. Bitte Namen und Kabel prüfen"],
  [/^no port matches.*$/, "Kein Anschluss passt. Bitte den Adapter einstecken"],
  [/^the port has gone.*$/, "Der Anschluss ist verschwunden. Bitte Kabel und Adapter prüfen"],
  [/^no device has dialled in.*$/, "Noch hat sich kein Gerät mit dieser Adresse verbunden"],
  [
    /^'(.*)' is no port that can be added here.*$/,
    "„$1“ ist kein Anschluss. Beispiele: COM3, /dev/ttyUSB0, tcp://192.168.1.20:4001",
  ],
  [
    /^a port cannot be changed during a test.*$/,
    "Während eines Tests oder eines unbestätigten Stopps lässt sich kein Anschluss ändern.",
  ],
  // The check of a machine
  [/^The machine answers quickly enough.$/, "Das Gerät antwortet schnell genug."],
  [
    /^The machine answers too slowly to be controlled.*$/,
    "Das Gerät antwortet zu langsam für eine sichere Steuerung. Bitte direkt anschließen, ohne Netzwerk oder Funk.",
  ],
  [/^The machine took (.+)\.$/, "Das Gerät hat $1 übernommen."],
  [/^The machine stopped when it was told to.$/, "Das Gerät hat auf Befehl gestoppt."],
  [
    /^The machine did not slow down when.*$/,
    "Das Gerät wurde auf Befehl nicht langsamer. Lassen Sie es warten, bevor es jemand benutzt.",
  ],
  [/^The machine stopped by itself when.*$/, "Das Gerät hat von selbst gestoppt, als Ergolink verstummte."],
  [
    /^The machine ran on when.*$/,
    "Das Gerät lief weiter, als Ergolink verstummte. Lassen Sie es warten, bevor es jemand benutzt.",
  ],
  [
    /^This machine has no failsafe.*$/,
    "Dieses Gerät hat keine Sicherheitsabschaltung. Fällt der Rechner oder das Kabel aus, läuft es weiter.",
  ],
  [/^Ergolink noticed the stop key.*$/, "Ergolink hat die Stopptaste erkannt und die Steuerung beendet."],
  [
    /^No stop key was noticed.*$/,
    "In einer Minute wurde keine Stopptaste erkannt. Falls sie gedrückt wurde, das Gerät nicht mit Ergolink benutzen.",
  ],
  [/^The check was stopped: .*$/, "Die Prüfung wurde abgebrochen."],
  // Records
  [/^(.*)'(.+)' is no blood pressure.*$/, "$1„$2“ ist kein möglicher Blutdruck. Beispiel: 180/95."],
  [/^the logo must be .*$/, "Das Logo muss eine PNG-, JPEG- oder SVG-Datei sein."],
  [/^there is no such recording.*$/, "Diese Aufzeichnung gibt es nicht mehr."],
  [/^there is no such subject.*$/, "Diesen Probanden gibt es nicht mehr."],
];
