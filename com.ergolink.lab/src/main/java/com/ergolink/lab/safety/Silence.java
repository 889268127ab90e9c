package com.ergolink.lab.safety;

import java.time.Duration;
import java.time.Instant;

/** A time in which nothing is sent, so that a failsafe fires. It begins when the call that asked for it is over. */
final class Silence {
    /** How much longer than the failsafe it lasts, for that to fire for certain. */
    static final Duration MARGIN = Duration.ofMillis(500);

    private Duration asked = Duration.ZERO;
    private Instant until = Instant.EPOCH;

    void outlast(Duration failsafe) {
        asked = failsafe.plus(MARGIN);
    }

    void cancel() {
        asked = Duration.ZERO;
        until = Instant.EPOCH;
    }

    Instant until(Instant now) {
        if (!asked.isZero()) {
            until = now.plus(asked);
            asked = Duration.ZERO;
        }
        return until;
    }

    boolean lasts(Instant now) {
        return now.isBefore(until(now));
    }
}
