package com.ergolink.api.workout;

import java.util.Locale;

/** Where a test stands. Later releases may add phases. */
public enum Phase {
    /** Control is pending, or the first load is being warned of. */
    STARTING,
    RUNNING,
    /** The operator holds the stage. */
    HELD,
    /** It was paused on the machine, or is on its way back from that. */
    PAUSED,
    /** The belt stands until {@link Run#confirmStart}. */
    AWAITING_START,
    STOPPING,
    ENDED,
    /** The subject is recorded before the first load. */
    REST,
    /** The load has ended and the machine is released, but the recording goes on. */
    RECOVERY;

    /** As JSON has it, such as {@code awaiting_start}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
