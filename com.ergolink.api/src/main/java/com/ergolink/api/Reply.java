package com.ergolink.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A device's answer to an operation.
 *
 * @param operation its readable name
 * @param values numbers, texts, booleans, and lists or maps of those; NaN where the device has no valid value
 */
public record Reply(String operation, Map<String, Object> values) {
    public Reply {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("operation", operation);
        json.put("values", Json.finite(values));
        return json;
    }
}
