package com.ergolink.web.http;

import com.ergolink.api.LabClock;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.stream.Stream;

/** Holds each {@link Lane} to its limit, and ordinary requests to a rate. What is too much is refused, never queued. */
final class RequestLimits {
    static final int PER_SECOND = 200;
    static final int BURST = 400;

    private final Function<Lane, Semaphore> places;
    private final LabClock clock;
    private double allowance = BURST;
    private Instant topped;

    RequestLimits(LabClock clock) {
        Map<Lane, Semaphore> byLane = new EnumMap<>(Lane.class);
        Stream.of(Lane.values()).forEach(lane -> byLane.put(lane, new Semaphore(lane.atOnce)));
        this.places = lane -> Objects.requireNonNull(byLane.get(lane));
        this.clock = clock;
        this.topped = clock.now();
    }

    void enter(Lane lane) {
        if (lane == Lane.ORDINARY && !withinRate()) {
            throw new HttpError(429, "too many requests: make at most " + PER_SECOND + " a second");
        }
        if (!places.apply(lane).tryAcquire()) {
            throw new HttpError(429, "at most " + lane.atOnce + " " + lane.subject + " are served at once: try again");
        }
    }

    void leave(Lane lane) {
        places.apply(lane).release();
    }

    private synchronized boolean withinRate() {
        Instant now = clock.now();
        allowance = Math.min(BURST, allowance + Duration.between(topped, now).toNanos() / 1e9 * PER_SECOND);
        topped = now;
        if (allowance < 1) {
            return false;
        }
        allowance--;
        return true;
    }
}
