package com.ergolink.serial.core;

import java.time.Duration;
import java.time.Instant;
import java.util.function.BooleanSupplier;

/** Runs a port's loop and its watchdog on a {@link VirtualTime}, on the caller's thread. */
public final class VirtualRunner {
    private static final int STEPS_IN_NO_TIME = 100_000;

    private final PortLoop loop;
    private final VirtualTime time;
    private Instant due = Instant.MIN;
    private int threadsGivenUp;

    public VirtualRunner(PortLoop loop, VirtualTime time) {
        this.loop = loop;
        this.time = time;
        watch();
    }

    private void watch() {
        time.at(time.now().plus(PortLoop.INSPECTION_INTERVAL), () -> {
            if (loop.inspect(Runnable::run)) {
                threadsGivenUp++;
            }
            watch();
        });
    }

    /** Runs until a time or a condition. A step of the loop is never cut short, so it may run past either. */
    public void run(Instant end, BooleanSupplier condition) {
        int stepsInNoTime = 0;
        while (!condition.getAsBoolean() && time.now().isBefore(end)) {
            Instant before = time.now();
            if (loop.isOver()) {
                time.await(end, condition);
            } else if (loop.isRoused() || !before.isBefore(due)) {
                step();
            } else {
                time.await(due.isBefore(end) ? due : end, () -> loop.isRoused() || condition.getAsBoolean());
            }
            stepsInNoTime = time.now().equals(before) ? stepsInNoTime + 1 : 0;
            if (stepsInNoTime > STEPS_IN_NO_TIME) {
                throw new IllegalStateException("the port is in a busy loop");
            }
        }
    }

    private void step() {
        try {
            due = loop.step();
        } catch (AbandonedException e) {
            due = Instant.MIN;
        }
    }

    /** Holds the port's thread where it is. If the watchdog gives it up meanwhile, the port goes on without it. */
    public void stall(Duration duration) {
        Instant end = time.now().plus(duration);
        int before = threadsGivenUp;
        time.await(end, () -> threadsGivenUp != before);
        if (threadsGivenUp != before) {
            run(end, () -> false);
        }
    }
}
