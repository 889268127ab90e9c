package com.ergolink.serial;

import com.ergolink.api.LabClock;
import com.ergolink.api.Registration;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.osgi.service.component.annotations.Component;

/** The lab's clock: the wall clock as it stood at the start, plus the time that has passed since, plus any sleep. */
@Component
public final class MonotonicClock implements LabClock {
    /** Less than this is drift or a small correction, and is not worth a jump. */
    private static final Duration LEAST_JUMP = Duration.ofSeconds(2);

    private final Supplier<Instant> wall;
    private final LongSupplier nanos;
    private final long originNanos;
    private final Set<Object> recordings = ConcurrentHashMap.newKeySet();
    private volatile Instant origin;
    private volatile BooleanSupplier safetyTimesRun = () -> false;

    public MonotonicClock() {
        this(Instant::now, System::nanoTime);
    }

    MonotonicClock(Supplier<Instant> wall, LongSupplier nanos) {
        this.wall = wall;
        this.nanos = nanos;
        origin = wall.get();
        originNanos = nanos.getAsLong();
    }

    @Override
    public Instant now() {
        return origin.plusNanos(nanos.getAsLong() - originNanos);
    }

    @Override
    public synchronized Registration keepSteady() {
        catchUp();
        Object recording = new Object();
        recordings.add(recording);
        return () -> recordings.remove(recording);
    }

    /** A jump may as well be a wall clock that was set, and must then cut no failsafe, warning or silence short. */
    void neverJumpWhile(BooleanSupplier condition) {
        safetyTimesRun = condition;
    }

    synchronized void catchUpIfIdle() {
        if (recordings.isEmpty()) {
            catchUp();
        }
    }

    private void catchUp() {
        // The wall clock is read first, so that a stall between the two readings cannot pass for a sleep.
        Instant truth = wall.get();
        Duration behind = Duration.between(now(), truth);
        if (behind.compareTo(LEAST_JUMP) >= 0 && !safetyTimesRun.getAsBoolean()) {
            origin = origin.plus(behind);
        }
    }
}
