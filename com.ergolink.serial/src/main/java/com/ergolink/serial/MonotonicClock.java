package com.ergolink.serial;

import com.ergolink.api.LabClock;
import java.time.Instant;
import org.osgi.service.component.annotations.Component;

/** The lab's clock: the wall clock as it stood at the start, plus the time that has passed since. */
@Component
public final class MonotonicClock implements LabClock {
    private final Instant origin = Instant.now();
    private final long originNanos = System.nanoTime();

    @Override
    public Instant now() {
        return origin.plusNanos(System.nanoTime() - originNanos);
    }
}
