package com.ergolink.web.session;

import com.ergolink.api.LabClock;
import java.time.Duration;
import java.time.Instant;

/**
 * The time since a controller's last sign of life. It runs out a little before the lab's own lease does, so that the
 * machine has its stop within that lease, and not only after it.
 */
final class Lease {
    private final LabClock clock;
    private final Duration patience;
    private Instant deadline;

    Lease(LabClock clock, Duration labLease) {
        this.clock = clock;
        this.patience = labLease.multipliedBy(5).dividedBy(6);
        this.deadline = clock.now().plus(patience);
    }

    Duration patience() {
        return patience;
    }

    /** False if it came too late: a lease that has lapsed stays so. */
    synchronized boolean renew() {
        if (lapsed()) {
            return false;
        }
        deadline = clock.now().plus(patience);
        return true;
    }

    synchronized boolean lapsed() {
        return !clock.now().isBefore(deadline);
    }
}
