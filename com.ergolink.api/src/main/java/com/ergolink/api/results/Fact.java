package com.ergolink.api.results;

import java.util.Locale;

/** What an operator can state of a whole test, also afterwards. Later releases may add facts. */
public enum Fact {
    EXAMINER,
    /** {@code exhaustion}, {@code symptoms}, {@code target_reached}, or free text. */
    END_REASON;

    /** As JSON has it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
