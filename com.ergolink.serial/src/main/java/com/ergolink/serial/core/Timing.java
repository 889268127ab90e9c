package com.ergolink.serial.core;

import com.ergolink.api.LabClock;
import java.time.Instant;
import java.util.function.BooleanSupplier;

/** A port's clock, and its only way to wait. */
public interface Timing extends LabClock {
    /** Returns once the condition holds or the deadline has come. */
    void await(Instant deadline, BooleanSupplier condition);

    /** Has a wait look at its condition again. Any thread may call it. */
    void signal();
}
