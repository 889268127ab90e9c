package com.ergolink.api.results;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Something that an operator may choose for one test, such as a method.
 *
 * @param options the label of each, by its id, in the order to be shown
 * @param usual the id of the option that holds while none is chosen
 */
public record Choice(String id, String label, Map<String, String> options, String usual) {
    public Choice {
        options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
        if (!options.containsKey(usual)) {
            throw new IllegalArgumentException(usual + " is no option of " + id);
        }
    }
}
