package com.ergolink.workout.run;

import com.ergolink.api.workout.Pulse;
import com.ergolink.api.workout.Step;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Watches the ceiling, tells the operator when the pulse is missing, and counts how long a workout goes without. */
final class PulseGuard {
    /** What a missing pulse means at one moment of a test. */
    enum Need {
        NONE(""),
        MANUAL_CEILING(": the ceiling cannot be watched"),
        CEILING(": the ceiling cannot be watched, and the test ends after a minute of that"),
        STEERING(": the load is held, and the test ends after a minute of that");

        private final String consequence;

        Need(String consequence) {
            this.consequence = consequence;
        }
    }

    private static final double PATIENCE_SECONDS = 60;

    /** A strap that drops one reading is not worth a message, and a slow machine needs time for its first. */
    private static final double NOTICE_SECONDS = 2.5;

    /** A pulse that the test can do without must not hide the workout's cues for good. */
    private static final double SHOWN_SECONDS = 15;

    private final Pulses pulses;
    private final SubjectDevices devices;
    private final OptionalInt ceiling;
    private final RunLog log;
    private boolean expected;
    private Optional<Pulses.Reading> shown = Optional.empty();
    private Optional<String> source = Optional.empty();
    private double missingFor;
    private double missingUnderLoad;
    private boolean lost;
    private String notice = "";

    PulseGuard(Pulses pulses, SubjectDevices devices, OptionalInt ceiling, RunLog log) {
        this.pulses = pulses;
        this.devices = devices;
        this.ceiling = ceiling;
        this.log = log;
        this.expected =
                !devices.pulseDevices().isEmpty() || !devices.unnamedSensors().isEmpty();
    }

    OptionalDouble pulse(Instant now) {
        return beats(pulses.subject(now));
    }

    /** Why the load must end at once, if it must. */
    Optional<String> ceilingReached(Instant now) {
        return pulses.highest(now)
                .filter(reading -> ceiling.isPresent() && reading.beats() >= ceiling.getAsInt())
                .map(reading -> "the pulse on " + reading.device() + " reached " + Math.round(reading.beats())
                        + ", and the ceiling is " + ceiling.getAsInt());
    }

    /** Notes where the pulse comes from, and announces its loss and its return. */
    void watch(Instant now, double seconds, Need need) {
        shown = pulses.subject(now).or(() -> need == Need.STEERING ? Optional.empty() : pulses.highest(now));
        Optional<String> followed = pulses.followed().filter(devices::givesPulse);
        if (!followed.equals(source)) {
            source = followed;
            expected = true;
            log.pulseSource(source);
        }
        missingFor = shown.isEmpty() && expected ? missingFor + seconds : 0;
        boolean wasLost = lost;
        lost = missingFor >= NOTICE_SECONDS;
        notice = lost && (!wasLost || need != Need.NONE || missingFor < SHOWN_SECONDS) ? describeLoss(need) : "";
        if (lost != wasLost) {
            log.mark("pulse", lost ? notice : "the pulse is back");
        }
    }

    private String describeLoss(Need need) {
        List<String> unnamed = source.isEmpty() ? devices.unnamedSensors() : List.of();
        return "there is no pulse" + need.consequence
                + (unnamed.isEmpty() ? "" : " (not named for this test: " + String.join(", ", unnamed) + ")");
    }

    /** Counts some seconds of a step, and returns whether the pulse has been missing for too long. */
    boolean isLostForGood(Step step, Instant now, double seconds) {
        boolean missing = step.heartRate().isPresent()
                ? pulses.subject(now).isEmpty()
                : ceiling.isPresent() && pulses.highest(now).isEmpty();
        missingUnderLoad = missing ? missingUnderLoad + seconds : 0;
        return missingUnderLoad >= PATIENCE_SECONDS;
    }

    Optional<String> notice() {
        return Optional.of(notice).filter(text -> !text.isEmpty());
    }

    Pulse status() {
        return new Pulse(beats(shown), shown.map(Pulses.Reading::device).or(() -> source), ceiling, lost);
    }

    private static OptionalDouble beats(Optional<Pulses.Reading> reading) {
        return reading.stream().mapToDouble(Pulses.Reading::beats).findAny();
    }
}
