package com.ergolink.web.live;

import com.ergolink.api.Device;
import com.ergolink.api.Event;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Message;
import com.ergolink.api.Sample;
import com.ergolink.api.State;
import com.ergolink.api.Status;
import com.ergolink.api.Subscriber;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Follows the lab, so that a page that opens or reloads has every device's values and recent past at once. */
public final class Board implements Subscriber {
    private static final int ERRORS_KEPT = 20;

    private final Lab lab;
    private final LabClock clock;
    private final Function<Device, Optional<String>> names;
    private final Map<String, Gauges> gauges = new HashMap<>();
    private final Deque<Event> errors = new ArrayDeque<>();
    private long lastSecond;

    public Board(Lab lab, LabClock clock, Function<Device, Optional<String>> names) {
        this.names = names;
        this.lab = lab;
        this.clock = clock;
        this.lastSecond = clock.now().getEpochSecond();
    }

    @Override
    public synchronized void accept(Message message) {
        if (message instanceof Sample sample) {
            gaugesOf(sample.device()).accept(sample, clock.now());
        } else if (message instanceof Event event) {
            event.device().ifPresent(id -> gaugesOf(id).accept(event, clock.now()));
            if (event.type().equals(Event.ERROR)) {
                if (errors.size() == ERRORS_KEPT) {
                    errors.removeFirst();
                }
                errors.addLast(event);
            }
        }
    }

    /** Adds the present values to the histories. Call it more than once a second. */
    public void tick() {
        Map<String, State> states = new HashMap<>();
        lab.devices().forEach(device -> states.put(device.id(), device.status().state()));
        synchronized (this) {
            Instant now = clock.now();
            gauges.forEach((id, device) -> {
                long from = Math.max(lastSecond + 1, now.getEpochSecond() - ChannelHistory.SECONDS);
                for (long second = from; second <= now.getEpochSecond(); second++) {
                    boolean missed = second < now.getEpochSecond() - 1;
                    device.keep(second, missed ? State.SILENT : states.getOrDefault(id, State.DETACHED), now);
                }
            });
            lastSecond = now.getEpochSecond();
        }
        forgetTheGone();
    }

    public List<Map<String, @Nullable Object>> devices() {
        return lab.devices().stream().map(this::describe).toList();
    }

    public synchronized Map<String, Object> history(Device device) {
        return Map.of(
                "start",
                lastSecond - ChannelHistory.SECONDS + 1,
                "series",
                gaugesOf(device.id()).history(lastSecond));
    }

    /** The latest {@code error} lines, oldest first. */
    public synchronized List<Map<String, @Nullable Object>> errors() {
        return errors.stream().map(Event::toJson).toList();
    }

    private Map<String, @Nullable Object> describe(Device device) {
        Status status = device.status();
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("id", device.id());
        json.putAll(device.info().toJson());
        json.putAll(status.toJson());
        json.put("name", names.apply(device).orElse(null));
        json.put("alarm", device.alarm().orElse(null));
        json.put("mirrored", device.mirrored());
        synchronized (this) {
            Gauges shown = gaugesOf(device.id());
            json.put("in_doubt", shown.inDoubt());
            json.put("readings", shown.readings(status.state(), clock.now()));
            json.put("warning", shown.warning(status.state(), clock.now()).orElse(null));
        }
        return json;
    }

    private void forgetTheGone() {
        List<String> ids;
        synchronized (this) {
            ids = List.copyOf(gauges.keySet());
        }
        List<String> gone = ids.stream().filter(id -> lab.device(id).isEmpty()).toList();
        synchronized (this) {
            gone.forEach(gauges::remove);
        }
    }

    private Gauges gaugesOf(String id) {
        return gauges.computeIfAbsent(id, unknown -> new Gauges());
    }
}
