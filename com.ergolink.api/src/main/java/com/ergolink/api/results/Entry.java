package com.ergolink.api.results;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One value as it was entered. A later entry for the same row and field corrects it.
 *
 * @param value as {@link EntryField#check} gives it; empty if the value was withdrawn
 * @param time when it was entered
 * @param fromMarker whether it was typed as a marker during the test
 */
public record Entry(StageKey stage, EntryField field, String value, Instant time, boolean fromMarker) {
    /** A number or a text; null if it was withdrawn. */
    public @Nullable Object jsonValue() {
        if (value.isEmpty()) {
            return null;
        }
        return field.isNumber() ? new BigDecimal(value) : value;
    }

    /** The row's members, {@code field}, {@code value}, {@code t} in Unix seconds, and {@code marker}. */
    public Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = stage.toJson();
        json.put("field", field.word());
        json.put("value", jsonValue());
        json.put("t", BigDecimal.valueOf(time.toEpochMilli(), 3));
        json.put("marker", fromMarker);
        return json;
    }
}
