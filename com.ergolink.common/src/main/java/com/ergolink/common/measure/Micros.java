package com.ergolink.common.measure;

import java.math.BigDecimal;
import java.time.Instant;

/** Times within a recording are whole microseconds from its start. */
public final class Micros {
    public static final long SECOND = 1_000_000;

    private Micros() {}

    public static long between(Instant start, Instant time) {
        return ofEpoch(time) - ofEpoch(start);
    }

    public static long ofEpoch(Instant time) {
        return time.getEpochSecond() * SECOND + time.getNano() / 1_000;
    }

    public static long ofSeconds(double seconds) {
        return Math.round(seconds * SECOND);
    }

    public static Instant after(Instant start, long micros) {
        return start.plusSeconds(micros / SECOND).plusNanos(micros % SECOND * 1_000);
    }

    public static double seconds(long micros) {
        return micros / (double) SECOND;
    }

    /** Seconds with six decimals. */
    public static BigDecimal decimal(long micros) {
        return BigDecimal.valueOf(micros, 6);
    }
}
