package com.ergolink.rcp.chart;

/** The seconds of a recording that are in view. It never leaves the recording, and never shrinks to nothing. */
record Zoom(double from, double to, double whole) {
    private static final double SHORTEST = 1;

    static Zoom out(double whole) {
        return new Zoom(0, whole, whole);
    }

    double length() {
        return to - from;
    }

    boolean isOut() {
        return length() >= whole;
    }

    Zoom onto(double start, double end) {
        double length = Math.min(whole, Math.max(SHORTEST, end - start));
        double first = Math.max(0, Math.min(whole - length, start));
        return new Zoom(first, first + length, whole);
    }

    /** Keeps the moment at this share of the width where it is. */
    Zoom by(double factor, double share) {
        double length = Math.max(SHORTEST, length() / factor);
        double start = at(share) - share * length;
        return onto(start, start + length);
    }

    Zoom moved(double share) {
        return onto(at(share), at(share + 1));
    }

    double at(double share) {
        return from + share * length();
    }
}
