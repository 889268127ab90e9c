package com.ergolink.workout.run;

import com.ergolink.api.workout.Step;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Watches the ceiling, and how long a test has gone without the pulse that it needs. */
final class PulseGuard {
    private static final double PATIENCE_SECONDS = 60;

    /** A strap that drops a reading is not worth a message. */
    private static final double NOTICE_SECONDS = 3;

    private final Pulses pulses;
    private final OptionalInt ceiling;
    private final Logbook logbook;
    private double lostFor;
    private String notice = "";

    PulseGuard(Pulses pulses, OptionalInt ceiling, Logbook logbook) {
        this.pulses = pulses;
        this.ceiling = ceiling;
        this.logbook = logbook;
    }

    OptionalDouble pulse(Instant now) {
        return pulses.subject(now);
    }

    /** Why the load must end at once, if it must. */
    Optional<String> ceilingReached(Instant now) {
        return pulses.highest(now)
                .filter(reading -> ceiling.isPresent() && reading.beats() >= ceiling.getAsInt())
                .map(reading -> "the pulse on " + reading.device() + " reached " + Math.round(reading.beats())
                        + ", and the ceiling is " + ceiling.getAsInt());
    }

    /** Counts some seconds of a step, and returns whether the pulse has been missing for too long. */
    boolean isLostForGood(Step step, Instant now, double seconds) {
        boolean lost = step.heartRate().isPresent()
                ? pulses.subject(now).isEmpty()
                : ceiling.isPresent() && pulses.highest(now).isEmpty();
        lostFor = lost ? lostFor + seconds : 0;
        if (lostFor >= NOTICE_SECONDS && notice.isEmpty()) {
            notice = (pulses.ambiguous() ? "several devices have a pulse, and none was named" : "there is no pulse")
                    + (step.heartRate().isPresent() ? ": the load is held" : ": the ceiling cannot be watched")
                    + ", and the test ends after a minute of that";
            logbook.mark("pulse", notice);
        } else if (!lost && !notice.isEmpty()) {
            notice = "";
            if (pulses.highest(now).isPresent()) {
                logbook.mark("pulse", "the pulse is back");
            }
        }
        return lostFor >= PATIENCE_SECONDS;
    }

    Optional<String> notice() {
        return Optional.of(notice).filter(text -> !text.isEmpty());
    }
}
