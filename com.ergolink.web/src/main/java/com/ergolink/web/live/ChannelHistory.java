package com.ergolink.web.live;

import com.ergolink.web.http.HttpJson;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One channel of one device: its latest value, and one value a second from the last ten minutes. */
final class ChannelHistory {
    static final int SECONDS = 600;

    /** What a trace is of. A radar has one for each transponder. */
    record Key(String channel, Optional<String> source) {}

    /** A source that is no longer measured just stays away, while its device is as well as ever. */
    private static final Duration SOURCE_PATIENCE = Duration.ofSeconds(3);

    private final Key key;
    private final double[] past = new double[SECONDS];
    private double value = Double.NaN;
    private Instant arrived = Instant.EPOCH;
    private boolean outdated;

    ChannelHistory(Key key) {
        this.key = key;
        Arrays.fill(past, Double.NaN);
    }

    void take(double reading, Instant now) {
        value = reading;
        arrived = now;
        outdated = false;
    }

    /** The value dates from before a break in the link. */
    void outdate() {
        outdated = true;
    }

    /** Age alone says nothing: a machine that sends events is silent about a speed that does not change. */
    boolean stale(boolean answering, Instant now) {
        return !answering
                || outdated
                || (key.source().isPresent() && arrived.plus(SOURCE_PATIENCE).isBefore(now));
    }

    void keep(long second, boolean answering, Instant now) {
        past[Math.floorMod(second, SECONDS)] = stale(answering, now) ? Double.NaN : value;
    }

    Map<String, @Nullable Object> reading(boolean answering, Instant now) {
        Map<String, @Nullable Object> json = named();
        json.put("value", finite(value));
        json.put("age", HttpJson.seconds(Duration.between(arrived, now)));
        json.put("stale", stale(answering, now));
        return json;
    }

    Map<String, @Nullable Object> history(long lastSecond) {
        List<@Nullable Double> values = new ArrayList<>();
        for (long second = lastSecond - SECONDS + 1; second <= lastSecond; second++) {
            values.add(finite(past[Math.floorMod(second, SECONDS)]));
        }
        Map<String, @Nullable Object> json = named();
        json.put("values", values);
        return json;
    }

    private Map<String, @Nullable Object> named() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("channel", key.channel());
        json.put("source", key.source().orElse(null));
        return json;
    }

    private static @Nullable Double finite(double number) {
        return Double.isFinite(number) ? number : null;
    }
}
