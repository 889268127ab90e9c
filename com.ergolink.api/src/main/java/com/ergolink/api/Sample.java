package com.ergolink.api;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The readings of one frame from a device.
 *
 * @param time when the device began to send it, less any age that it reported
 * @param values by channel name; a missing one was not read this time, and NaN means that there is no valid value
 * @param source what was measured, where a device measures several things, such as a radar's transponders
 */
public record Sample(String device, Instant time, Map<String, Double> values, Optional<String> source)
        implements Message {
    public static final String TYPE = "sample";

    public Sample {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    @Override
    public String type() {
        return TYPE;
    }

    /** The channel's value, if it was read this time and is valid. */
    public OptionalDouble valid(Channel channel) {
        Double value = values.get(channel.name());
        return value == null || value.isNaN() ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    @Override
    public Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = Json.line(TYPE, device, time);
        source.ifPresent(name -> json.put("source", name));
        json.put("values", Json.finite(values));
        return json;
    }
}
