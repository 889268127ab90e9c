package com.ergolink.sim.soh;

import com.ergolink.api.Kind;
import com.ergolink.api.sim.Journal;
import com.ergolink.sim.device.Appliance;
import com.ergolink.sim.device.Mechanics;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The keys, displays and buzzer of a coscom v2 machine: four displays up to 1.30, and six from 2.01. */
final class UserTerminal {
    private static final int BLINKING = 0x80;

    private final Coscom2Ergometer machine;
    private final Mechanics mechanics;
    private int buzzer;
    private double countdownSpeed;
    private double countdownGrade;
    private int countdown;
    private String modeLed = "5";
    private int lock;

    UserTerminal(Coscom2Ergometer machine) {
        this.machine = machine;
        this.mechanics = machine.mechanics;
    }

    void offer() {
        if (machine.version < 201) {
            offerFourDisplays();
        } else {
            offerSixDisplays();
        }
        if (machine.version >= 204) {
            offerSignals();
        }
        if (machine.version >= 205) {
            machine.setting("U24", () -> String.valueOf(lock), value -> lock = value == 0 ? 0 : 1);
        }
    }

    private void offerFourDisplays() {
        List<Supplier<String>> displays = List.of(
                () -> Appliance.printf("%4.1f", mechanics.speed * 3.6),
                () -> machine.clock().substring(3),
                () -> Appliance.printf("%4d", (int) mechanics.distance),
                () -> machine.heart.shown() > 0
                        ? Appliance.printf("%4d", machine.heart.shown())
                        : "   " + (char) ('P' | BLINKING));
        for (int i = 0; i < displays.size(); i++) {
            machine.query("U0" + (i + 1), displays.get(i));
        }
        machine.query("U05", () -> displays.stream().map(Supplier::get).collect(Collectors.joining(PacketMachine.GS)));
        machine.function("U00", () -> "", data -> {
            if (!data.matches("[S+\\-HREUD]")) {
                throw new IllegalArgumentException(data);
            }
            // Here E sets the elevation, and starts nothing.
            machine.key(data.equals("E") ? 'H' : data.charAt(0));
        });
    }

    private void offerSixDisplays() {
        int seconds = 60;
        List<Supplier<String>> displays = List.of(
                () -> digits((int) Math.round(mechanics.speed * 36), "040"),
                () -> digits((int) mechanics.distance, "000"),
                () -> digits((int) mechanics.seconds / seconds * 100 + (int) mechanics.seconds % seconds, "088"),
                () -> digits((int) mechanics.kilojoules, "000"),
                () -> digits((int) Math.round(mechanics.grade * 10), "040"),
                () -> digits(machine.heart.shown(), machine.heart.shown() > 0 ? "000" : "800"));
        Supplier<String> leds = () -> modeLed + "03550200";
        for (int i = 0; i < displays.size(); i++) {
            machine.query("U1" + (i + 1), displays.get(i));
            machine.query("U0" + i, () -> "");
        }
        machine.query("U17", leds);
        machine.query("U18", () -> displays.stream().map(Supplier::get).collect(Collectors.joining()) + leds.get());
        machine.offerKeys(machine.version >= 203 ? "+-UDESF" : "+-UDES");
    }

    private static String digits(int value, String bitFields) {
        return Appliance.printf("%4d", value % 10_000) + bitFields;
    }

    private void offerSignals() {
        machine.function("U19", () -> String.valueOf(buzzer), data -> {
            buzzer = (int) PacketMachine.number(data);
            machine.noteRequest(Journal.Type.BEEP);
        });
        if (mechanics.hasBelt()) {
            machine.setting("U20", () -> Appliance.printf("%4.2f", countdownSpeed), speed -> countdownSpeed = speed);
        }
        if (mechanics.kind.equals(Kind.TREADMILL)) {
            machine.setting("U21", () -> Appliance.printf("%3.1f", countdownGrade), grade -> countdownGrade = grade);
        }
        machine.setting("U22", () -> String.valueOf(countdown), time -> countdown = (int) time);
        machine.function("U23", () -> modeLed, data -> {
            if (!data.matches("[0-9A-F]")) {
                throw new IllegalArgumentException(data);
            }
            machine.noteRequest(Journal.Type.SETTING);
            modeLed = data;
        });
    }
}
