package com.ergolink.coscom3;

import com.ergolink.api.Channel;
import com.ergolink.api.driver.Observer;
import com.ergolink.wire.Numbers;
import com.ergolink.wire.star.Frame;
import com.ergolink.wire.star.Head;
import java.time.Instant;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Passes variables on: the published ones and those that the lab has named as such, and any other by its index. */
final class Variables {
    static final Channel DRIVE_STATUS = new Channel("drive_status", "");

    private static final int MOST = 128;

    private final Observer observer;
    private final Map<Head, Channel> channels = new LinkedHashMap<>();
    private final List<Head> polled;
    private boolean declared;

    Variables(Observer observer, Supplement supplement) {
        this.observer = observer;
        channels.put(Published.HEART_RATE, Channel.HEART_RATE);
        channels.put(Published.DRIVE_STATUS, DRIVE_STATUS);
        supplement.variables().forEach(channels::putIfAbsent);
        polled = List.copyOf(channels.keySet());
    }

    List<Head> polled() {
        return polled;
    }

    Collection<Channel> declare() {
        declared = true;
        return channels.values();
    }

    /** Reports the numbers in an event or in the reply to a query, and gives them. */
    Map<String, Double> take(Frame frame, Instant began) {
        Map<String, Double> readings = new LinkedHashMap<>();
        frame.variables().forEach((index, text) -> {
            Head head = Head.of(Head.QUERY, index, frame.head().service());
            OptionalDouble number = Numbers.decimal(text);
            if (number.isPresent()) {
                boolean noPulse = number.getAsDouble() == 0 && head.equals(Published.HEART_RATE);
                channel(head)
                        .ifPresent(
                                channel -> readings.put(channel.name(), noPulse ? Double.NaN : number.getAsDouble()));
            } else if (channels.containsKey(head)) {
                observer.skipped();
            } else {
                observer.notice(rawName(head), Map.of("text", text));
            }
        });
        if (!readings.isEmpty()) {
            observer.sample(began, readings);
        }
        return readings;
    }

    private Optional<Channel> channel(Head head) {
        if (!channels.containsKey(head) && channels.size() < MOST) {
            channels.put(head, new Channel(rawName(head), ""));
            if (declared) {
                observer.capabilitiesChanged();
            }
        }
        return Optional.ofNullable(channels.get(head));
    }

    private static String rawName(Head head) {
        return "s" + head.service() + "_v" + head.index();
    }
}
