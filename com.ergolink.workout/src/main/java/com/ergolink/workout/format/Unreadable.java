package com.ergolink.workout.format;

/** A fault in one value or line. {@link Draft#at} adds the file and the line. */
final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unreadable(String reason) {
        super(reason, null, false, false);
    }
}
