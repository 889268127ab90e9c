package com.ergolink.api;

import java.time.Instant;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The one clock of a lab. A service. It is set from the wall clock at the start, and never runs backwards.
 *
 * <p>It stands still while the computer sleeps, and afterwards jumps forward to the wall clock. It never does so while
 * a machine is under control, is being stopped, or is owed a silence.
 */
@ConsumerType
@FunctionalInterface
public interface LabClock {
    Instant now();

    /**
     * For the start of a recording: catches up with the wall clock if it may, and then makes no jump until the result is
     * closed, unless another recording starts.
     */
    default Registration keepSteady() {
        return () -> {};
    }
}
