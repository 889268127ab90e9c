package com.ergolink.record.export;

import com.ergolink.api.Channel;

/** What the exports for people and training platforms know of an exercise. */
enum Quantity {
    HEART_RATE(Channel.HEART_RATE, "Heart rate", "1/min", 1, 0),
    SPEED(Channel.SPEED, "Speed", "km/h", 3.6, 1),
    GRADE(Channel.GRADE, "Grade", "%", 1, 1),
    POWER(Channel.POWER, "Power", "W", 1, 0),
    TORQUE(Channel.TORQUE, "Torque", "N·m", 1, 1),
    CADENCE(Channel.CADENCE, "Cadence", "1/min", 1, 0);

    private final Channel channel;
    private final String title;
    private final String shownUnit;
    private final double factor;
    private final int decimals;

    Quantity(Channel channel, String title, String shownUnit, double factor, int decimals) {
        this.channel = channel;
        this.title = title;
        this.shownUnit = shownUnit;
        this.factor = factor;
        this.decimals = decimals;
    }

    Channel channel() {
        return channel;
    }

    String title() {
        return title;
    }

    String shownUnit() {
        return shownUnit;
    }

    double inShownUnit(double value) {
        return value * factor;
    }

    /** As people read it, without the unit. */
    String show(double value) {
        return Wording.fixed(inShownUnit(value), decimals);
    }
}
