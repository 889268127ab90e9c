package com.ergolink.api;

import java.util.regex.Pattern;

/**
 * What sort of device something is. A vendor may name further kinds.
 *
 * @param name a lower-case word; it starts the ids of such devices, as in {@code treadmill-1}
 */
public record Kind(String name) {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]{0,31}");

    public static final Kind TREADMILL = new Kind("treadmill");
    public static final Kind BIKE = new Kind("bike");
    public static final Kind LADDER = new Kind("ladder");
    public static final Kind CROSSTRAINER = new Kind("crosstrainer");
    public static final Kind STEPPER = new Kind("stepper");
    public static final Kind RADAR = new Kind("radar");

    public Kind {
        if (!NAME.matcher(name).matches()) {
            throw new RefusedException("'" + name + "' is no kind of device: use a lower-case word such as treadmill");
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
