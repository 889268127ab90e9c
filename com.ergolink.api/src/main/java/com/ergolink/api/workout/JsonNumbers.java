package com.ergolink.api.workout;

import java.time.Duration;

/** Numbers as the documents of this package have them. */
final class JsonNumbers {
    private JsonNumbers() {}

    /** A whole number where it is one, so that three minutes print as {@code 180}. */
    static Number number(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return (long) value;
        }
        return value;
    }

    static Number seconds(Duration duration) {
        return number(duration.toMillis() / 1e3);
    }
}
