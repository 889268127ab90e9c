package com.ergolink.api;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The conventions of the JSON lines: six decimals for time, and null for what is not a number. */
final class Json {
    private Json() {}

    static Map<String, @Nullable Object> line(String type, @Nullable String device, Instant time) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("type", type);
        json.put("device", device);
        json.put("t", BigDecimal.valueOf(time.getEpochSecond() * 1_000_000 + time.getNano() / 1_000, 6));
        return json;
    }

    static Map<String, @Nullable Object> finite(Map<?, ?> values) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        values.forEach((name, value) -> json.put(String.valueOf(name), finiteValue(value)));
        return json;
    }

    private static @Nullable Object finiteValue(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return finite(map);
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Json::finiteValue).toList();
        }
        return value instanceof Double number && !Double.isFinite(number) ? null : value;
    }
}
