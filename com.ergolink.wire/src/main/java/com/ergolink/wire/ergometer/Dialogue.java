package com.ergolink.wire.ergometer;

import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.Observer;
import com.ergolink.wire.soh.Line;
import com.ergolink.wire.soh.Packet;
import com.ergolink.wire.soh.Request;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** A line and a table: asks for functions by their header, and passes on every reading in the replies. */
public final class Dialogue {
    private final Link link;
    private final Observer observer;
    private final Map<String, Function> functions = new LinkedHashMap<>();
    private final Line line;
    private final Keys keys = new Keys(this);
    private final Map<String, String> complaints = new HashMap<>();
    private final Map<String, Double> latest = new HashMap<>();
    private final Map<String, String> remembered = new HashMap<>();
    private BiConsumer<String, Map<String, Double>> watcher = (header, readings) -> {};

    public Dialogue(Link link, Observer observer, List<Function> table) {
        this.link = link;
        this.observer = observer;
        table.forEach(function -> functions.put(function.header(), function));
        line = new Line(link, new Replies());
    }

    public boolean has(String header) {
        return functions.containsKey(header);
    }

    public Function function(String header) {
        return Objects.requireNonNull(functions.get(header), header);
    }

    Collection<Function> functions() {
        return functions.values();
    }

    public Request query(String header) {
        return Request.of(Packet.query(header))
                .expecting(function(header).reply().length());
    }

    /** Asks for a function that is one number, and gives it in the lab's unit. */
    public double number(String header) throws IOException {
        return function(header).field().in(exchange(query(header)));
    }

    /** The number that a function had when it was last heard. */
    public OptionalDouble latest(String header) {
        Double value = latest.get(header);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    public Map<String, Object> send(String header, String data) throws IOException {
        return exchange(Request.of(new Packet(header, data))
                .expecting(function(header).reply().length()));
    }

    /**
     * Gives the values of the reply.
     *
     * @throws DeviceException if it is empty or malformed
     */
    public Map<String, Object> exchange(Request request) throws IOException {
        Packet reply = line.ask(request);
        return values(reply)
                .orElseThrow(() -> new DeviceException(
                        reply.data().isEmpty()
                                ? "the machine has no value for " + reply.header()
                                : "the machine's reply '" + reply + "' is malformed"));
    }

    /** For what the machine may not know: empty if it gives no valid reply in so many tries. */
    public Optional<Map<String, Object>> offer(Request request) throws IOException {
        return line.offer(request).flatMap(this::values);
    }

    private Optional<Map<String, Object>> values(Packet packet) {
        return has(packet.header()) ? function(packet.header()).reply().values(packet.data()) : Optional.empty();
    }

    /** Tells of each reply to a query, with its readings. */
    void watchWith(BiConsumer<String, Map<String, Double>> newWatcher) {
        watcher = newWatcher;
    }

    Line line() {
        return line;
    }

    Keys keys() {
        return keys;
    }

    Observer observer() {
        return observer;
    }

    Instant now() {
        return link.now();
    }

    Duration replyTime() {
        return link.replyTime();
    }

    /** Adds something of the driver's own to the handover. */
    public void remember(String key, String value) {
        remembered.put(key, value);
    }

    Map<String, String> handOver() {
        Map<String, String> handover = new TreeMap<>(line.handOver());
        latest.forEach((header, value) -> handover.put("latest." + header, value.toString()));
        handover.putAll(remembered);
        handover.put("key.held", keys.held());
        return handover;
    }

    void takeOver(Map<String, String> handover) {
        line.takeOver(handover);
        keys.takeOver(handover.getOrDefault("key.held", ""));
        functions
                .keySet()
                .forEach(header -> Optional.ofNullable(handover.get("latest." + header))
                        .ifPresent(value -> latest.put(header, Double.valueOf(value))));
    }

    private final class Replies implements Line.Listener {
        @Override
        public void replied(Packet request, Packet reply, Instant began) {
            // Any traffic feeds F00.
            observer.fed(line.lastHeeded());
            Optional<Map<String, Double>> readings = report(reply, began);
            if (request.data().isEmpty()) {
                readings.ifPresent(values -> watcher.accept(reply.header(), values));
            }
        }

        /** Only a machine with a daemon sends readings unasked. From any other they are stale. */
        @Override
        public void volunteered(Packet packet, Instant began) {
            if (has("C00") && !line.owes(packet.header())) {
                report(packet, began);
            }
        }

        @Override
        public void spoiled() {
            observer.skipped();
        }

        private Optional<Map<String, Double>> report(Packet packet, Instant began) {
            Optional<Map<String, Object>> values = values(packet);
            if (values.isEmpty()) {
                if (!packet.data().isEmpty()) {
                    observer.skipped();
                }
                return Optional.empty();
            }
            Form form = function(packet.header()).reply();
            if (form instanceof Field field) {
                latest.put(packet.header(), field.in(values.get()));
            }
            String complaint = form.complaint(values.get()).orElse("");
            if (!complaint.equals(complaints.put(packet.header(), complaint)) && !complaint.isEmpty()) {
                observer.error(complaint);
            }
            Map<String, Double> readings = form.readings(values.get());
            if (!readings.isEmpty()) {
                observer.sample(began, readings);
            }
            return Optional.of(readings);
        }
    }
}
