package com.ergolink.cli;

import com.ergolink.api.Channel;
import com.ergolink.api.Load;
import com.ergolink.api.Target;
import com.ergolink.cli.terminal.Text;
import com.ergolink.common.text.SpeedUnit;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** How values are shown to people. JSON and recordings always have the channels' own units. */
enum Units {
    KILOMETRES(SpeedUnit.KM_PER_HOUR),
    MILES(SpeedUnit.MILES_PER_HOUR);

    private final SpeedUnit speed;

    Units(SpeedUnit speed) {
        this.speed = speed;
    }

    String unit(Channel channel) {
        return isSpeed(channel) ? speed.symbol() : channel.unit();
    }

    String number(Channel channel, double value) {
        boolean fine = !isSpeed(channel) && Math.abs(value) < 100 && !channel.equals(Channel.GRADE);
        return Text.number(isSpeed(channel) ? speed.fromMetresPerSecond(value) : value, fine ? 2 : 1);
    }

    String show(Channel channel, double value) {
        return (number(channel, value) + " " + unit(channel)).strip();
    }

    String show(Load load) {
        return show(load.toJson());
    }

    /** A load as events carry it: by the names of its channels. */
    String show(Map<?, ?> load) {
        StringJoiner text = new StringJoiner(", ");
        for (Target target : Target.values()) {
            Object value = load.get(target.measured().name());
            if (value instanceof Number number) {
                text.add(show(target.measured(), number.doubleValue()));
            } else if (value instanceof List<?> span
                    && span.get(0) instanceof Number from
                    && span.get(1) instanceof Number to) {
                text.add(span(target.measured(), from.doubleValue(), to.doubleValue()) + " " + unit(target.measured()));
            }
        }
        return text.toString();
    }

    /** As a workout table has it: {@code 8} or {@code 8..12}. */
    String span(Channel channel, double from, double to) {
        return number(channel, from) + (from == to ? "" : ".." + number(channel, to));
    }

    private static boolean isSpeed(Channel channel) {
        return channel.equals(Channel.SPEED) || channel.equals(Target.SPEED.aimed());
    }
}
