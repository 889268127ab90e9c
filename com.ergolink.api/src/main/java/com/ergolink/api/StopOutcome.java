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
 * @param alarm whether we set the machine moving and have not seen it at rest, as {@link Device#alarm} has it
 */
public record StopOutcome(String device, StopCause cause, String reason, Optional<String> doubt, boolean alarm) {
    /** With an alarm if there is a doubt. */
    public StopOutcome(String device, StopCause cause, String reason, Optional<String> doubt) {
        this(device, cause, reason, doubt, doubt.isPresent());
    }

    public boolean confirmed() {
        return doubt.isEmpty();
    }

    /** One line for the operator. */
    public String describe() {
        return cause == StopCause.REFUSED
                ? reason
                : reason
                        + doubt.map(why -> "; the stop is NOT confirmed: " + why)
                                .orElse("; the machine confirmed the stop");
    }

    public Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("device", device);
        json.put("cause", cause.word());
        json.put("reason", reason);
        json.put("confirmed", confirmed());
        json.put("doubt", doubt.orElse(null));
        json.put("alarm", alarm);
        return json;
    }
}
