package com.ergolink.workout.run;

import java.time.Duration;
import java.time.Instant;

/** The runner reckons in seconds. */
final class Seconds {
    private Seconds() {}

    static double of(Duration duration) {
        return duration.toSeconds() + duration.toNanosPart() / 1e9;
    }

    static double between(Instant earlier, Instant later) {
        return of(Duration.between(earlier, later));
    }

    static Duration duration(double seconds) {
        return Duration.ofMillis(Math.round(Math.max(0, seconds) * 1e3));
    }
}
