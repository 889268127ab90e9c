package com.ergolink.sim.soh;

import com.ergolink.api.Kind;
import com.ergolink.api.Load;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.sim.device.Appliance;
import java.time.Duration;

/** A coscom v2 machine's own heart-rate control, P10 to P16. */
final class PulseControlProgram {
    private static final Duration EVERY = Duration.ofSeconds(10);
    private static final double STEP = 0.4 / 3.6;

    private final Coscom2Ergometer machine;
    private boolean running;
    private int lowest = 120;
    private int highest = 130;
    private double topSpeed;
    private double topGrade = 10;

    PulseControlProgram(Coscom2Ergometer machine) {
        this.machine = machine;
        topSpeed = machine.mechanics.topSpeed() / 2;
        boolean faulty = machine.version >= 201 && machine.version < 204;
        double gradeScale = faulty ? 10 : 1;
        machine.query("P10", () -> faulty ? "0" : String.valueOf(status()));
        machine.function("P11", () -> running != faulty ? "1" : "0", this::switchTo);
        machine.setting("P12", () -> String.valueOf(highest), beats -> {
            lowest = (int) beats;
            highest = (int) beats;
        });
        if (machine.mechanics.hasBelt()) {
            machine.setting("P13", () -> machine.speed(topSpeed), speed -> topSpeed = speed * machine.speedUnit());
        }
        if (machine.mechanics.kind.equals(Kind.TREADMILL)) {
            machine.setting(
                    "P14",
                    () -> Appliance.printf("%3.1f", topGrade * gradeScale),
                    grade -> topGrade = grade / gradeScale);
        }
        if (machine.version >= 204) {
            machine.setting("P15", () -> String.valueOf(lowest), beats -> lowest = (int) beats);
            machine.setting("P16", () -> String.valueOf(highest), beats -> highest = (int) beats);
        }
        machine.every(EVERY, this::steer);
    }

    private void switchTo(String data) {
        running = PacketMachine.number(data) != 0;
        if (running) {
            machine.load(Load.of(Target.SPEED, topSpeed));
        } else {
            machine.noteRequest(Journal.Type.STOP);
        }
    }

    void end() {
        running = false;
    }

    private int status() {
        int pulse = machine.heart.shown();
        return !running ? 0 : pulse == 0 ? 4 : pulse < lowest ? 1 : pulse > highest ? 2 : 3;
    }

    private void steer() {
        if (machine.mechanics.targetSpeed > 0 && (status() == 1 || status() == 2)) {
            machine.drive(PacketMachine.clamp(machine.programSpeed + (status() == 1 ? STEP : -STEP), STEP, topSpeed));
        }
    }
}
