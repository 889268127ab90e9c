package com.ergolink.record.export;

import com.ergolink.api.Event;
import com.ergolink.common.json.JsonValues;
import com.ergolink.common.text.Cells;
import java.util.OptionalDouble;

/** What the operator noted or did. */
record Marker(long micros, String text, OptionalDouble value) {
    static Marker of(Event event, long micros) {
        String text = event.text("text").isEmpty() ? event.text("kind").replace('_', '-') : event.text("text");
        return new Marker(micros, text, JsonValues.number(event.details().get("value")));
    }

    /** Such as {@code lactate 2.4}. */
    String describe() {
        return value.isPresent() ? (text + " " + Cells.number(value.getAsDouble())).strip() : text;
    }
}
