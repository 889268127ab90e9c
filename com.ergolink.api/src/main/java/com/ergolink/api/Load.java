package com.ergolink.api;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/** Values for some of a machine's targets. Those that it leaves out stay as they are. */
public record Load(Map<Target, Double> values) {
    public static final Load NONE = new Load(Map.of());

    public Load {
        Map<Target, Double> ordered = new EnumMap<>(Target.class);
        ordered.putAll(values);
        values = Collections.unmodifiableMap(ordered);
    }

    public static Load of(Target target, double value) {
        return new Load(Map.of(target, value));
    }

    public Load with(Target target, double value) {
        return with(of(target, value));
    }

    /** This load, with the other's values on top. */
    public Load with(Load other) {
        Map<Target, Double> merged = new HashMap<>(values);
        merged.putAll(other.values);
        return new Load(merged);
    }

    public OptionalDouble get(Target target) {
        Double value = values.get(target);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** The values under their channels' names. */
    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        values.forEach((target, value) -> json.put(target.measured().name(), value));
        return json;
    }

    /** As people read it: {@code 10.8 km/h, 2 %}. */
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ");
        values.forEach((target, value) -> text.add(target.show(value)));
        return text.toString();
    }
}
