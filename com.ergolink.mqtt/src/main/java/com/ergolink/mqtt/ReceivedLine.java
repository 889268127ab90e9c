package com.ergolink.mqtt;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Channel;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.DriverInfo;
import com.ergolink.api.Event;
import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Sample;
import com.ergolink.api.State;
import com.ergolink.api.Status;
import com.ergolink.common.json.JsonCodec;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One JSON line from the broker. Anyone may have written it, so whatever is amiss is a {@link RefusedException}. */
record ReceivedLine(Map<String, @Nullable Object> fields) {
    static final int MAX_BYTES = 64 * 1024;

    private static final int MAX_CHANNELS = 256;
    private static final double YEAR_3000 = 32_503_680_000.0;

    static ReceivedLine parse(byte[] payload) {
        if (payload.length > MAX_BYTES) {
            throw new RefusedException("it is larger than " + MAX_BYTES / 1024 + " kB");
        }
        try {
            return new ReceivedLine(objectOf(JsonCodec.NETWORK.read(payload), "it"));
        } catch (IOException e) {
            throw new RefusedException("it is no JSON", e);
        }
    }

    static byte[] write(Map<String, ? extends @Nullable Object> fields) {
        return JsonCodec.NETWORK.bytes(fields);
    }

    Instant time() {
        if (!(fields.get("t") instanceof Number t && t.doubleValue() > 0 && t.doubleValue() < YEAR_3000)) {
            throw new RefusedException("its t is no Unix time");
        }
        long micros = Math.round(t.doubleValue() * 1e6);
        return Instant.ofEpochSecond(micros / 1_000_000, micros % 1_000_000 * 1_000);
    }

    boolean online() {
        return fields.get("online") instanceof Boolean online && online;
    }

    Set<String> devices() {
        return fields.get("devices") instanceof List<?> ids
                ? ids.stream().map(String::valueOf).collect(Collectors.toSet())
                : Set.of();
    }

    /** Only the channels that the device announced, so that a recording of it cannot grow columns without end. */
    Sample sample(DeviceInfo device) {
        Map<String, @Nullable Object> sent = objectOf(fields.get("values"), "values");
        Map<String, Double> values = new LinkedHashMap<>();
        for (Channel channel : device.capabilities().channels()) {
            if (sent.containsKey(channel.name())) {
                double value = sent.get(channel.name()) instanceof Number number ? number.doubleValue() : Double.NaN;
                values.put(channel.name(), Double.isFinite(value) ? value : Double.NaN);
            }
        }
        return new Sample(device.id(), time(), values, text("source"));
    }

    Event event(String type, String device) {
        Map<String, @Nullable Object> details = new LinkedHashMap<>(fields);
        details.keySet().removeAll(Set.of("type", "device", "t"));
        return Event.of(type, device, time(), details);
    }

    Status status() {
        String word = text("state").orElse("");
        State state = Arrays.stream(State.values())
                .filter(known -> known.word().equals(word))
                .findFirst()
                .orElse(State.IDLE);
        return new Status(state, text("reason").orElse(""));
    }

    /** The device that this line describes, as a sensor: nothing about it can be controlled from here. */
    DeviceInfo info(String id, String port) {
        Map<String, @Nullable Object> units = objectOf(fields.get("channels"), "channels");
        if (units.size() > MAX_CHANNELS) {
            throw new RefusedException("it names more than " + MAX_CHANNELS + " channels");
        }
        Channel[] channels = units.entrySet().stream()
                .map(unit -> new Channel(unit.getKey(), Objects.toString(unit.getValue(), "")))
                .toArray(Channel[]::new);
        Map<String, String> details = new HashMap<>();
        if (fields.get("details") instanceof Map<?, ?> sent) {
            sent.forEach((name, value) -> details.put(String.valueOf(name), String.valueOf(value)));
        }
        Identity identity = new Identity(
                new Kind(text("kind").orElse("")),
                text("protocol").orElse(""),
                text("serial"),
                text("firmware"),
                details);
        DriverInfo driver =
                new DriverInfo(text("driver").orElse(""), "", text("version").orElse(""), "");
        return new DeviceInfo(id, port, OptionalInt.empty(), driver, identity, Capabilities.sensor(channels));
    }

    private Optional<String> text(String name) {
        return fields.get(name) instanceof String text ? Optional.of(text) : Optional.empty();
    }

    private static Map<String, @Nullable Object> objectOf(@Nullable Object json, String what) {
        if (!(json instanceof Map<?, ?> map)) {
            throw new RefusedException(what + " must be a JSON object");
        }
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        map.forEach((name, value) -> fields.put(String.valueOf(name), value));
        return fields;
    }
}
