package com.ergolink.testkit;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.Message;
import com.ergolink.api.PortSpec;
import com.ergolink.api.Sample;
import com.ergolink.serial.trace.TraceEntry;
import com.ergolink.serial.trace.TraceWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a {@link Bench} has seen: the lab's messages, and the bytes on the port. */
public final class BenchLog {
    private static final int TAIL = 30;

    private final List<Message> messages = new ArrayList<>();
    private final List<TraceEntry> entries = new ArrayList<>();
    private @Nullable PortSpec port;

    BenchLog() {}

    void add(Message message) {
        messages.add(message);
    }

    void add(PortSpec from, TraceEntry entry) {
        port = from;
        entries.add(entry);
    }

    public List<Message> messages() {
        return List.copyOf(messages);
    }

    public List<Sample> samples() {
        return all(Sample.class).toList();
    }

    /** A channel's readings, in order, NaN included. */
    public List<Double> values(Channel channel) {
        return all(Sample.class)
                .map(sample -> sample.values().get(channel.name()))
                .filter(Objects::nonNull)
                .toList();
    }

    /** The events of the given types, or all if none is given. */
    public List<Event> events(String... types) {
        List<String> wanted = List.of(types);
        return all(Event.class)
                .filter(event -> wanted.isEmpty() || wanted.contains(event.type()))
                .toList();
    }

    private <T> Stream<T> all(Class<T> type) {
        return messages.stream().filter(type::isInstance).map(type::cast);
    }

    /** In both directions. */
    public List<Traffic> traffic() {
        List<Traffic> traffic = new ArrayList<>();
        for (TraceEntry entry : entries) {
            switch (entry.type()) {
                case SENT -> traffic.add(new Traffic(entry.time(), Direction.TO_DEVICE, entry.bytes()));
                case RECEIVED -> traffic.add(new Traffic(entry.time(), Direction.TO_HOST, entry.bytes()));
                default -> {}
            }
        }
        return traffic;
    }

    /** The host's writes. */
    public List<Traffic> sent() {
        return sentSince(Instant.MIN);
    }

    /** The host's writes at or after a time. */
    public List<Traffic> sentSince(Instant time) {
        return traffic().stream()
                .filter(each ->
                        each.direction() == Direction.TO_DEVICE && !each.time().isBefore(time))
                .toList();
    }

    /** Forgets everything so far. */
    public void clear() {
        messages.clear();
        entries.clear();
    }

    /** Writes the port's side as {@code --trace} would have. */
    public void writeTrace(Path file) throws IOException {
        try (TraceWriter trace = new TraceWriter(file)) {
            PortSpec traced = port;
            if (traced != null) {
                entries.forEach(entry -> trace.record(traced, entry));
            }
        }
    }

    /** The last events and bytes, for the message of a failure. */
    @Override
    public String toString() {
        return "last events:\n" + tail(events().stream().map(Event::toJson).toList()) + "\nlast bytes:\n"
                + tail(traffic());
    }

    private static String tail(List<?> lines) {
        return lines.stream()
                .skip(Math.max(0, lines.size() - TAIL))
                .map(String::valueOf)
                .collect(Collectors.joining("\n"));
    }
}
