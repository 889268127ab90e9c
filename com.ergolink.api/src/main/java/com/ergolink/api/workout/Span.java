package com.ergolink.api.workout;

import com.ergolink.api.RefusedException;

/** A target's course through one step: a straight line, which is level unless the step is a ramp. */
public record Span(double from, double to) {
    public Span {
        if (!Double.isFinite(from) || !Double.isFinite(to)) {
            throw new RefusedException(from + ".." + to + " is no target: give finite numbers");
        }
    }

    public static Span steady(double value) {
        return new Span(value, value);
    }

    public boolean ramps() {
        return from != to;
    }

    /** The value after a fraction of the step. Outside 0 to 1 it is that of the nearer end. */
    public double at(double fraction) {
        return fraction >= 1 ? to : from + (to - from) * Math.max(0, fraction);
    }
}
