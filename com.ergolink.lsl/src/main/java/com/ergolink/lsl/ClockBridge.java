package com.ergolink.lsl;

import com.ergolink.api.LabClock;
import java.time.Instant;
import java.util.function.DoubleSupplier;

/** Carries times between the lab's clock and LSL's. For one thread. */
final class ClockBridge {
    /** A comparison of the two clocks that took longer was interrupted, and is worthless. */
    private static final double QUICK_SECONDS = 50e-6;

    /** The clocks are compared for each time, since the lab's may jump. Less than this is the comparison's own noise. */
    private static final double NOISE_SECONDS = 100e-6;

    private static final int TRIES = 20;

    private final LabClock lab;
    private final DoubleSupplier lsl;
    private Instant labAnchor = Instant.EPOCH;
    private double lslAnchor = Double.NaN;

    ClockBridge(LabClock lab, DoubleSupplier lsl) {
        this.lab = lab;
        this.lsl = lsl;
    }

    double toLsl(Instant time) {
        compare();
        return lslAnchor + sinceAnchor(time);
    }

    /** A time that is no number, or beyond all reason, comes out as one long ago. */
    Instant toLab(double time) {
        compare();
        double seconds = time - lslAnchor;
        return Math.abs(seconds) < 1e9 ? labAnchor.plusNanos(Math.round(seconds * 1e9)) : Instant.EPOCH;
    }

    private void compare() {
        for (int tries = 1; tries <= TRIES; tries++) {
            double before = lsl.getAsDouble();
            Instant now = lab.now();
            double after = lsl.getAsDouble();
            if (after - before <= QUICK_SECONDS || (tries == TRIES && Double.isNaN(lslAnchor))) {
                double middle = (before + after) / 2;
                if (Double.isNaN(lslAnchor) || Math.abs(lslAnchor + sinceAnchor(now) - middle) > NOISE_SECONDS) {
                    labAnchor = now;
                    lslAnchor = middle;
                }
                return;
            }
        }
    }

    private double sinceAnchor(Instant time) {
        return (time.getEpochSecond() - labAnchor.getEpochSecond()) + (time.getNano() - labAnchor.getNano()) / 1e9;
    }
}
