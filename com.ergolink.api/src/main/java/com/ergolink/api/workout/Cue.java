package com.ergolink.api.workout;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A text to be shown during a step.
 *
 * @param after the time since the step began
 */
public record Cue(Duration after, String text) {
    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("after", JsonNumbers.seconds(after));
        json.put("text", text);
        return json;
    }
}
