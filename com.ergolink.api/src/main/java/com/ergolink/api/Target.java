package com.ergolink.api;

import java.util.Locale;

/** A quantity that a machine can be told to reach. */
public enum Target {
    SPEED,
    GRADE,
    POWER,
    CADENCE,
    TORQUE;

    /** The channel that measures it, which also gives its name and unit. */
    public Channel measured() {
        return switch (this) {
            case SPEED -> Channel.SPEED;
            case GRADE -> Channel.GRADE;
            case POWER -> Channel.POWER;
            case CADENCE -> Channel.CADENCE;
            case TORQUE -> Channel.TORQUE;
        };
    }

    /** The channel that carries the value which the machine aims at, such as {@code target_speed}. */
    public Channel aimed() {
        return new Channel("target_" + measured().name(), measured().unit());
    }

    /** A value as people read it: {@code 10.8 km/h} for a speed of 3. */
    public String show(double value) {
        String number = String.format(Locale.ROOT, "%.1f", this == SPEED ? value * 3.6 : value);
        return number.replaceFirst("\\.0$", "") + " "
                + (this == SPEED ? "km/h" : measured().unit());
    }
}
