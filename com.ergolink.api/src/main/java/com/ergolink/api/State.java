package com.ergolink.api;

import java.util.Locale;

/** Where a device stands. Later releases may add states. */
public enum State {
    /** It answers, and nobody controls it. */
    IDLE,
    /** Its port is open, but it does not answer. Its last values are stale. */
    SILENT,
    /** Its cable or its driver is gone. It keeps its id, should it return. */
    DETACHED,
    /** Control was asked for, and may need a confirmation on the machine. */
    PENDING,
    /** A controller drives it. */
    CONTROLLED,
    /** The belt stands, and the next step waits for {@link Control#confirmStart}. */
    AWAITING_START,
    /** It was paused on the machine. The controller keeps its lease, but no load is sent. */
    PAUSED,
    /** It was told to stop, and has not confirmed yet. */
    STOPPING,
    /** Its last control ended in a stop. The reason says which, and whether the machine confirmed. */
    STOPPED;

    /** As JSON has it, such as {@code awaiting_start}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
