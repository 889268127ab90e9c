package com.ergolink.api;

/** The values from {@code min} to {@code max}, both included. */
public record Range(double min, double max) {
    public Range {
        if (!Double.isFinite(min) || !Double.isFinite(max) || min > max) {
            throw new RefusedException(min + " to " + max + " is no range");
        }
    }

    public boolean contains(double value) {
        return value >= min && value <= max;
    }
}
