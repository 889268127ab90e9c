package com.ergolink.serial.trace;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;

/**
 * One thing that happened on a port.
 *
 * @param bytes those sent or received; for {@link Type#BAUD} the rate's digits
 */
@SuppressWarnings("ArrayRecordComponent") // Nobody changes the bytes, and copies would slow every port down.
public record TraceEntry(Instant time, Type type, byte[] bytes) {
    /** With its word in the file. */
    public enum Type {
        OPEN("open"),
        BAUD("baud"),
        SENT(">"),
        RECEIVED("<"),
        CLOSE("close");

        final String word;

        Type(String word) {
            this.word = word;
        }
    }

    public static TraceEntry of(Instant time, Type type) {
        return new TraceEntry(time, type, new byte[0]);
    }

    public static TraceEntry baud(Instant time, int baud) {
        return new TraceEntry(time, Type.BAUD, Integer.toString(baud).getBytes(StandardCharsets.US_ASCII));
    }

    /** Whether the same was done, at whatever time. */
    boolean repeats(TraceEntry other) {
        return type == other.type && Arrays.equals(bytes, other.bytes);
    }
}
