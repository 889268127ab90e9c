package com.ergolink.workout.run;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Drives a test. On a virtual clock, one that the test harness ticks takes the place of the real one. */
@FunctionalInterface
public interface Ticker {
    Duration INTERVAL = Duration.ofMillis(20);

    /** Calls {@code tick} about every {@link #INTERVAL}, one call at a time, until it returns false. */
    void repeat(BooleanSupplier tick);

    /** Gives each test a thread of its own, so that none can hold up another. */
    static Ticker threaded() {
        return tick -> {
            ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(task -> {
                Thread made = new Thread(task, "ergolink-workout");
                made.setDaemon(true);
                return made;
            });
            Runnable once = () -> {
                if (!tick.getAsBoolean()) {
                    thread.shutdown();
                }
            };
            thread.scheduleWithFixedDelay(once, 0, INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
        };
    }
}
