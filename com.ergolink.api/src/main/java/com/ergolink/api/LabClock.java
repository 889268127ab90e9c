package com.ergolink.api;

import java.time.Instant;
import org.osgi.annotation.versioning.ConsumerType;

/** The one clock of a lab. It is set from the wall clock once, and never jumps or runs backwards. A service. */
@ConsumerType
@FunctionalInterface
public interface LabClock {
    Instant now();
}
