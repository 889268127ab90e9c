package com.ergolink.workout.run;

import java.time.Duration;

/** The countdown before the first load. */
final class Rest {
    private final double warning;
    private double left;
    private boolean held;

    /** The warning of the first load runs within the rest, so that the load comes as the rest ends. */
    Rest(Duration length, Duration warning) {
        this.left = Seconds.of(length);
        this.warning = Seconds.of(warning);
    }

    void pass(double seconds) {
        left = held ? left : Math.max(0, left - seconds);
    }

    /** Whether it is too early to hand over the first load. */
    boolean lasts() {
        return left > warning;
    }

    Duration left() {
        return Seconds.duration(left);
    }

    void hold(boolean stands) {
        held = stands;
    }

    boolean isHeld() {
        return held;
    }

    void end() {
        left = Math.min(left, warning);
        held = false;
    }
}
