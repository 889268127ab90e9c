package com.ergolink.rcp;

import com.ergolink.api.Channel;
import com.ergolink.api.Device;
import com.ergolink.api.State;
import java.util.Locale;

/** The channels that the parts show, as people read them. */
enum Quantity {
    SPEED(Channel.SPEED, "km/h", 3.6, 1),
    GRADE(Channel.GRADE, "%", 1, 1),
    POWER(Channel.POWER, "W", 1, 0),
    CADENCE(Channel.CADENCE, "rpm", 1, 0),
    HEART_RATE(Channel.HEART_RATE, "bpm", 1, 0),
    RANGE(Channel.RANGE, "m", 1, 2);

    private final Channel channel;
    private final String unit;
    private final double factor;
    private final int decimals;

    Quantity(Channel channel, String unit, double factor, int decimals) {
        this.channel = channel;
        this.unit = unit;
        this.factor = factor;
        this.decimals = decimals;
    }

    String channel() {
        return channel.name();
    }

    String title() {
        return channel.name().replace('_', ' ');
    }

    double shown(double value) {
        return value * factor;
    }

    String format(double value) {
        return (Double.isNaN(value) ? "–" : String.format(Locale.ROOT, "%." + decimals + "f", shown(value))) + " "
                + unit;
    }

    static boolean isLive(Device device) {
        State state = device.status().state();
        return state != State.SILENT && state != State.DETACHED;
    }
}
