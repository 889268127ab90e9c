package com.ergolink.record.export;

import com.ergolink.api.Channel;

/** What the exports for people and training platforms know of an exercise. */
enum Quantity {
    HEART_RATE(Channel.HEART_RATE, "Heart rate", 0),
    SPEED(Channel.SPEED, "Speed", 1),
    GRADE(Channel.GRADE, "Grade", 1),
    POWER(Channel.POWER, "Power", 0),
    TORQUE(Channel.TORQUE, "Torque", 1),
    CADENCE(Channel.CADENCE, "Cadence", 0);

    private final Channel channel;
    private final String title;
    private final int decimals;

    Quantity(Channel channel, String title, int decimals) {
        this.channel = channel;
        this.title = title;
        this.decimals = decimals;
    }

    Channel channel() {
        return channel;
    }

    String title() {
        return title;
    }

    /** How many a report shows. */
    int decimals() {
        return decimals;
    }
}
