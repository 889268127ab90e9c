package com.ergolink.lab.safety;

import java.time.Instant;

/** The earlier and the later of two moments. */
public final class Times {
    private Times() {}

    public static Instant earlier(Instant one, Instant other) {
        return one.isBefore(other) ? one : other;
    }

    public static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
