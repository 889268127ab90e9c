package com.ergolink.testkit;

import com.ergolink.serial.stepped.SteppedPort;
import java.time.Duration;
import java.time.Instant;
import java.util.function.BooleanSupplier;

/** Runs a port's loop and its watchdog on a {@link VirtualTime}, on the caller's thread. */
final class VirtualRunner {
    private static final int STEPS_IN_NO_TIME = 100_000;

    private final SteppedPort loop;
    private final VirtualTime time;
    private Instant due = Instant.MIN;
    private int threadsGivenUp;

    VirtualRunner(SteppedPort loop, VirtualTime time) {
        this.loop = loop;
        this.time = time;
        watch();
    }

    private void watch() {
        time.at(time.now().plus(SteppedPort.INSPECTION_INTERVAL), () -> {
            if (loop.inspect()) {
                threadsGivenUp++;
            }
            watch();
        });
    }

    /** Runs until a time or a condition. A step of the loop is never cut short, so it may run past either. */
    void run(Instant end, BooleanSupplier condition) {
        int stepsInNoTime = 0;
        while (!condition.getAsBoolean() && time.now().isBefore(end)) {
            Instant before = time.now();
            if (loop.isOver()) {
                time.await(end, condition);
            } else if (loop.isRoused() || !before.isBefore(due)) {
                due = loop.step();
            } else {
                time.await(due.isBefore(end) ? due : end, () -> loop.isRoused() || condition.getAsBoolean());
            }
            stepsInNoTime = time.now().equals(before) ? stepsInNoTime + 1 : 0;
            if (stepsInNoTime > STEPS_IN_NO_TIME) {
                throw new IllegalStateException("the port is in a busy loop");
            }
        }
    }

    /** Holds the port's thread where it is. If the watchdog gives it up meanwhile, the port goes on without it. */
    void stall(Duration duration) {
        Instant end = time.now().plus(duration);
        int before = threadsGivenUp;
        time.await(end, () -> threadsGivenUp != before);
        if (threadsGivenUp != before) {
            run(end, () -> false);
        }
    }
}
