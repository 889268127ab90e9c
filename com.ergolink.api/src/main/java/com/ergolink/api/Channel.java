package com.ergolink.api;

import java.util.regex.Pattern;

/**
 * A quantity that a device measures. Drivers use the constants where they fit, and add channels of their own.
 *
 * @param name lower-case letters, digits and underscores; {@code t} and {@code source} are taken by recordings
 * @param unit empty for a count or a code
 */
public record Channel(String name, String unit) {
    private static final Pattern NAME = Pattern.compile("(?!t$|source$)[a-z][a-z0-9_]{0,63}");

    public static final Channel SPEED = new Channel("speed", "m/s");
    public static final Channel GRADE = new Channel("grade", "%");
    public static final Channel POWER = new Channel("power", "W");
    public static final Channel TORQUE = new Channel("torque", "N·m");
    public static final Channel CADENCE = new Channel("cadence", "1/min");
    public static final Channel HEART_RATE = new Channel("heart_rate", "1/min");
    public static final Channel RR_INTERVAL = new Channel("rr_interval", "ms");
    public static final Channel DISTANCE = new Channel("distance", "m");
    public static final Channel HEIGHT = new Channel("height", "m");
    public static final Channel ELAPSED = new Channel("elapsed", "s");
    public static final Channel ENERGY = new Channel("energy", "kJ");
    public static final Channel RANGE = new Channel("range", "m");
    public static final Channel RANGE_RATE = new Channel("range_rate", "m/s");

    public Channel {
        if (!NAME.matcher(name).matches()) {
            throw new RefusedException("'" + name + "' is no channel name: use a lower-case word such as skin_temp");
        }
    }
}
