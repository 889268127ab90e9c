package com.ergolink.api;

import java.util.LinkedHashMap;
import java.util.Map;

/** A state, with its reason in words for the operator. */
public record Status(State state, String reason) {
    /** What the reason ends with while a stop does not take hold, and the stop key or the failsafe has to do it. */
    public static final String SLOW_TO_STOP = "the machine is slow to stop: be ready at its emergency stop";

    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("state", state.word());
        json.put("reason", reason);
        return json;
    }
}
