package com.ergolink.record.export;

import com.ergolink.record.format.Micros;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers and times in words. */
final class Wording {
    /** Stands for a value that there is not. */
    static final String NONE = "–";

    private Wording() {}

    static String fixed(double value, int decimals) {
        return Double.isFinite(value) ? rounded(value, decimals).toPlainString() : NONE;
    }

    /** With no more than so many decimals, and no trailing zeros. */
    static String upTo(double value, int decimals) {
        return Double.isFinite(value)
                ? rounded(value, decimals).stripTrailingZeros().toPlainString()
                : NONE;
    }

    private static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }

    /** Such as {@code 3:00} or {@code 1:02:30}. */
    static String clock(long micros) {
        long seconds = Math.round(Micros.seconds(Math.max(0, micros)));
        return seconds < 3600
                ? String.format(Locale.ROOT, "%d:%02d", seconds / 60, seconds % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    /** With a capital and a full stop. */
    static String sentence(String words) {
        return words.isEmpty()
                ? ""
                : Character.toUpperCase(words.charAt(0)) + words.substring(1) + (words.endsWith(".") ? "" : ".");
    }
}
