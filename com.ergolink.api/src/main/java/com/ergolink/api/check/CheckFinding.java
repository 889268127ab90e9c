package com.ergolink.api.check;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * What one part of a check found.
 *
 * @param name {@code reply_time}, {@code start}, {@code stop}, {@code failsafe} or {@code stop_key}
 * @param seconds the time that was measured, if any
 * @param reason in plain words, and for a failure with what to do
 */
public record CheckFinding(String name, Outcome outcome, OptionalDouble seconds, String reason) {
    /** How a part went. */
    public enum Outcome {
        PASS,
        FAIL,
        SKIPPED;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", name);
        json.put("result", outcome.word());
        seconds.ifPresent(value -> {
            json.put("value", value);
            json.put("unit", "s");
        });
        json.put("reason", reason);
        return json;
    }
}
