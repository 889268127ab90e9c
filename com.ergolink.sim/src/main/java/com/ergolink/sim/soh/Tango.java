package com.ergolink.sim.soh;

import com.ergolink.api.sim.Journal;
import com.ergolink.sim.device.Appliance;
import com.ergolink.sim.device.Option;
import java.time.Duration;

/** A SunTech TANGO blood pressure monitor behind a coscom v2 machine, B00 to B06. */
final class Tango {
    static final Option CONNECTED = Option.fixed("tango", "on", "on|off", "off: B00 to B06 are unknown, as on COM2");

    private static final Duration MEASURING = Duration.ofSeconds(5);
    private static final String NO_VALUES = " 00000 00000 00000";

    private final PacketMachine machine;
    private String message = "NOMES" + NO_VALUES;
    private String lastReading = message;
    private long sample;

    Tango(PacketMachine machine) {
        this.machine = machine;
    }

    void offer() {
        command("B00", () -> {
            message = "INITR" + NO_VALUES;
            measure();
        });
        command("B01", this::measure);
        command("B02", () -> sample++);
        command("B03", () -> message = lastReading);
        command("B05", () -> sample++);
        command("B06", () -> lastReading = message);
        machine.query("B04", this::takeMessage);
    }

    private void command(String header, Runnable action) {
        machine.trigger(header, Journal.Type.SETTING, data -> {
            takeMessage();
            action.run();
        });
    }

    private String takeMessage() {
        String taken = message;
        message = "NOMES" + NO_VALUES;
        return taken;
    }

    private void measure() {
        long number = ++sample;
        machine.after(MEASURING, () -> {
            if (number == sample) {
                int pulse = machine.heart.shown();
                int systolic = 90 + Math.max(60, pulse) / 2;
                lastReading = Appliance.printf(
                        "0000T %c0%03d 00%03d %c0%03d",
                        systolic > 180 ? '!' : '0', systolic, 80, pulse > 0 ? '0' : '?', pulse);
                message = lastReading;
            }
        });
    }
}
