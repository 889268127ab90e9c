package com.ergolink.api;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a stop went.
 *
 * @param reason why the machine was to stop, in words
 * @param doubt why the stop is not confirmed; empty only if the machine itself confirmed it
 */
public record StopOutcome(String device, StopCause cause, String reason, Optional<String> doubt) {
    public boolean confirmed() {
        return doubt.isEmpty();
    }

    /** One line for the operator. */
    public String describe() {
        return reason
                + doubt.map(why -> "; the stop is NOT confirmed: " + why).orElse("; the machine confirmed the stop");
    }

    public Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("device", device);
        json.put("cause", cause.word());
        json.put("reason", reason);
        json.put("confirmed", confirmed());
        json.put("doubt", doubt.orElse(null));
        return json;
    }
}
