package com.ergolink.serial.trace;

import com.ergolink.api.PortSpec;

/** Is told all that happens on the ports, on any thread, and does not block. */
@FunctionalInterface
public interface Tap {
    Tap NONE = (port, entry) -> {};

    void record(PortSpec port, TraceEntry entry);
}
