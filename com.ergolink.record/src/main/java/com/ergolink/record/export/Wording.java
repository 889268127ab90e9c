package com.ergolink.record.export;

import com.ergolink.common.measure.Micros;
import com.ergolink.common.text.Decimals;
import com.ergolink.common.text.Stopwatch;

/** Numbers and times in words. */
final class Wording {
    /** Stands for a value that there is not. */
    static final String NONE = "–";

    private Wording() {}

    static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? Decimals.fixed(value, decimals) : NONE;
    }

    /** With no more than so many decimals, and no trailing zeros. */
    static String upTo(double value, int decimals) {
        return Double.isFinite(value) ? Decimals.upTo(value, decimals) : NONE;
    }

    /** Such as {@code 3:00} or {@code 1:02:30}. */
    static String clock(long micros) {
        return Stopwatch.show(Micros.seconds(micros));
    }

    /** With a capital and a full stop. */
    static String sentence(String words) {
        return words.isEmpty()
                ? ""
                : Character.toUpperCase(words.charAt(0)) + words.substring(1) + (words.endsWith(".") ? "" : ".");
    }
}
