package com.ergolink.serial.core;

import com.ergolink.serial.trace.Tap;
import java.time.Instant;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;

/** What all the ports of a transport share. */
public final class TransportContext {
    final DriverSet drivers;
    final Supplier<PortTimes> settings;
    final Tap tap;
    private final AtomicReference<Instant> noProbingUntil = new AtomicReference<>(Instant.MIN);

    public TransportContext(DriverSet drivers, Supplier<PortTimes> settings, Tap tap) {
        this.drivers = drivers;
        this.settings = settings;
        this.tap = tap;
    }

    /** A machine whose cable was pulled can come back on any port, and is owed its silence there too. */
    void holdProbing(Instant until) {
        noProbingUntil.accumulateAndGet(until, (one, other) -> one.isAfter(other) ? one : other);
    }

    Instant noProbingUntil() {
        return Objects.requireNonNull(noProbingUntil.get());
    }
}
