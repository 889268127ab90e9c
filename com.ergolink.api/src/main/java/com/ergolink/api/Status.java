package com.ergolink.api;

import java.util.LinkedHashMap;
import java.util.Map;

/** A state, with its reason in words for the operator. */
public record Status(State state, String reason) {
    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("state", state.word());
        json.put("reason", reason);
        return json;
    }
}
