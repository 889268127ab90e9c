package com.ergolink.testkit;

import java.time.Duration;
import java.time.Instant;
import java.util.Locale;

/**
 * Bytes as the host's port saw them: what it wrote, before any {@link Interference}, or what it got, after.
 *
 * @param time when they were written, or when the last of them arrived
 */
@SuppressWarnings("ArrayRecordComponent") // A campaign logs millions, and only reads them.
public record Traffic(Instant time, Direction direction, byte[] bytes) {
    /** In the notation of a {@link Conversation}, such as {@code <SOH>S0180<ETB>}. */
    public String text() {
        return Notation.show(bytes);
    }

    @Override
    public String toString() {
        double seconds = Duration.between(Bench.START, time).toNanos() / 1e9;
        return String.format(Locale.ROOT, "%9.4f %s %s", seconds, direction == Direction.TO_DEVICE ? ">" : "<", text());
    }
}
