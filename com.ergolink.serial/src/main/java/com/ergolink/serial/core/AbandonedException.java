package com.ergolink.serial.core;

/** Unwinds a thread that comes back from a driver after its port has gone on without it. */
public final class AbandonedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    AbandonedException() {
        super("the port went on without this thread", null, false, false);
    }
}
