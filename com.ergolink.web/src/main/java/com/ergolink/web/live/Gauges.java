package com.ergolink.web.live;

import com.ergolink.api.Event;
import com.ergolink.api.Message;
import com.ergolink.api.Sample;
import com.ergolink.api.State;
import com.ergolink.web.http.HttpJson;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that a page shows of one device, in bounded memory. */
final class Gauges {
    private static final int MAX_TRACES = 128;
    private static final Duration WARNING_LINGERS = Duration.ofMillis(500);

    private final Map<ChannelHistory.Key, ChannelHistory> traces = new LinkedHashMap<>();
    private @Nullable Object comingLoad;
    private Instant comingAt = Instant.EPOCH;
    private boolean inDoubt;

    void accept(Message message, Instant now) {
        if (message instanceof Sample sample) {
            sample.values().forEach((channel, value) -> {
                ChannelHistory.Key key = new ChannelHistory.Key(channel, sample.source());
                if (traces.size() < MAX_TRACES || traces.containsKey(key)) {
                    traces.computeIfAbsent(key, ChannelHistory::new).take(value, now);
                }
            });
        } else if (message instanceof Event event) {
            if (event.type().equals(Event.WARNING) && event.details().get("in") instanceof Number seconds) {
                comingLoad = event.details().get("load");
                comingAt = now.plusMillis(Math.min(60_000, (long) (seconds.doubleValue() * 1000)));
            } else if (event.type().equals(Event.STATE)
                    && event.details().get("confirmed") instanceof Boolean confirmed) {
                inDoubt = !confirmed;
            } else if (event.type().equals(Event.STATE) && event.text("state").equals(State.CONTROLLED.word())) {
                inDoubt = false;
            } else if (event.type().equals(Event.DETACHED)) {
                traces.values().forEach(ChannelHistory::outdate);
            }
        }
    }

    void keep(long second, State state, Instant now) {
        traces.values().forEach(trace -> trace.keep(second, answering(state), now));
    }

    List<Map<String, @Nullable Object>> readings(State state, Instant now) {
        return traces.values().stream()
                .map(trace -> trace.reading(answering(state), now))
                .toList();
    }

    List<Map<String, @Nullable Object>> history(long lastSecond) {
        return traces.values().stream().map(trace -> trace.history(lastSecond)).toList();
    }

    /** Whether the machine's last stop went unconfirmed. A reconnect does not settle that; a confirmed stop does. */
    boolean inDoubt() {
        return inDoubt;
    }

    /** The step that is being warned of, unless a stop or a pause has called it off. */
    Optional<Map<String, Object>> warning(State state, Instant now) {
        if (comingLoad == null || state != State.CONTROLLED || now.isAfter(comingAt.plus(WARNING_LINGERS))) {
            return Optional.empty();
        }
        Duration left = now.isAfter(comingAt) ? Duration.ZERO : Duration.between(now, comingAt);
        return Optional.of(Map.of("load", comingLoad, "in", HttpJson.seconds(left)));
    }

    private static boolean answering(State state) {
        return state != State.SILENT && state != State.DETACHED;
    }
}
