package com.ergolink.rcp;

import com.ergolink.api.Message;
import com.ergolink.api.Sample;
import com.ergolink.api.Subscriber;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The last minute of every channel. The lab's thread fills it, and the display's reads it. */
final class History implements Subscriber {
    static final Duration WINDOW = Duration.ofSeconds(60);

    /** More than a chart has pixels for. */
    private static final Duration RESOLUTION = Duration.ofMillis(50);

    /** Bounds what a radar with ever new sources can make of it. */
    private static final int MOST_SERIES = 4096;

    /** One channel of one device, and of one source where it has several. */
    record Series(String device, Optional<String> source, String channel) {}

    /** A reading; NaN where there was no valid value. */
    record Point(Instant time, double value) {}

    private final Map<Series, Deque<Point>> points = new LinkedHashMap<>();

    @Override
    public synchronized void accept(Message message) {
        if (message instanceof Sample sample) {
            sample.values()
                    .forEach((channel, value) -> add(
                            new Series(sample.device(), sample.source(), channel), new Point(sample.time(), value)));
        }
    }

    private void add(Series series, Point point) {
        if (points.size() >= MOST_SERIES && !points.containsKey(series)) {
            return;
        }
        Deque<Point> line = points.computeIfAbsent(series, unused -> new ArrayDeque<>());
        if (!line.isEmpty() && point.time().isBefore(line.getLast().time().plus(RESOLUTION))) {
            line.add(new Point(line.removeLast().time(), point.value()));
        } else {
            line.add(point);
        }
        while (line.getFirst().time().isBefore(point.time().minus(WINDOW))) {
            line.removeFirst();
        }
    }

    synchronized List<Series> series(String device, String channel) {
        return points.keySet().stream()
                .filter(series ->
                        series.device().equals(device) && series.channel().equals(channel))
                .toList();
    }

    synchronized List<Point> points(Series series) {
        return List.copyOf(points.getOrDefault(series, new ArrayDeque<>()));
    }

    synchronized double latest(Series series) {
        Deque<Point> line = points.get(series);
        return line == null ? Double.NaN : line.getLast().value();
    }
}
