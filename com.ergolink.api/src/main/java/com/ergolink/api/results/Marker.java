package com.ergolink.api.results;

import java.math.BigDecimal;
import java.util.OptionalDouble;

/**
 * What the operator noted or did.
 *
 * @param kind {@code note} for what was typed; else {@code hold}, {@code skip} and the like
 */
public record Marker(long micros, String kind, String text, OptionalDouble value) {
    /** Such as {@code lactate 2.4}. */
    public String describe() {
        return value.isEmpty()
                ? text
                : (text + " "
                                + BigDecimal.valueOf(value.getAsDouble())
                                        .stripTrailingZeros()
                                        .toPlainString())
                        .strip();
    }
}
