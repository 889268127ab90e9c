package com.ergolink.api.workout;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The subject's pulse at one moment.
 *
 * @param beats per minute; empty while there is no reading
 * @param source the id of the device that gives it, or that gave it last
 * @param ceiling the pulse at which the machine is stopped
 * @param lost whether it has been missing for long enough to tell the operator
 */
public record Pulse(OptionalDouble beats, Optional<String> source, OptionalInt ceiling, boolean lost) {
    public static final Pulse NONE = new Pulse(OptionalDouble.empty(), Optional.empty(), OptionalInt.empty(), false);

    public Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("value", beats.isPresent() ? JsonNumbers.number(beats.getAsDouble()) : null);
        json.put("source", source.orElse(null));
        json.put("ceiling", ceiling.isPresent() ? ceiling.getAsInt() : null);
        json.put("lost", lost);
        return json;
    }
}
