package com.ergolink.common.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.regex.Pattern;

/** Numbers as people write them, with a decimal point or a decimal comma. */
public final class Decimals {
    private static final Pattern PLAIN =
            Pattern.compile("[+-]?(\\d{1,20}([.,]\\d{0,30})?|[.,]\\d{1,30})(e[+-]?\\d{1,2})?");
    private static final Pattern SPACED = Pattern.compile("[1-9]\\d{0,2}([ '’]\\d{3}){1,3}([.,]\\d{1,30})?");
    private static final Pattern ENGLISH = Pattern.compile("[1-9]\\d{0,2}(,\\d{3}){1,3}\\.\\d{1,30}");
    private static final Pattern GERMAN = Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3}){1,3},\\d{1,30}");
    private static final Pattern ONE_GROUP = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

    private Decimals() {}

    public static double parse(String text) {
        String number = text.strip().toLowerCase(Locale.ROOT);
        if (SPACED.matcher(number).matches()) {
            number = number.replaceAll("[ '’]", "");
        } else if (ENGLISH.matcher(number).matches()) {
            number = number.replace(",", "");
        } else if (GERMAN.matcher(number).matches()) {
            number = number.replace(".", "");
        }
        if (!PLAIN.matcher(number).matches()) {
            throw new Unreadable(PlainText.quoted(text) + " is no number: write it like 12 or 7.5");
        }
        return Double.parseDouble(number.replace(',', '.'));
    }

    /** As {@link #parse}, but refuses the likes of 1.200 if twelve hundred would be no more than {@code plausible}. */
    public static double parseUnambiguous(String text, double plausible) {
        double value = parse(text);
        if (ONE_GROUP.matcher(text.strip()).matches() && value * 1000 <= plausible) {
            throw new Unreadable(PlainText.quoted(text) + " is ambiguous: write " + Math.round(value * 1000)
                    + " without a separator, or the fraction with another count of decimals");
        }
        return value;
    }

    /** Drops the noise that binary fractions leave, as in 0.64999998. */
    public static double rounded(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue();
    }

    /** For a message. */
    public static String show(double value) {
        return upTo(rounded(value, 2), 2);
    }

    /** A finite number with a decimal point and exactly so many decimals. */
    public static String fixed(double value, int decimals) {
        return halfUp(value, decimals).toPlainString();
    }

    /** A finite number with no more than so many decimals, and no trailing zeros. */
    public static String upTo(double value, int decimals) {
        return halfUp(value, decimals).stripTrailingZeros().toPlainString();
    }

    private static BigDecimal halfUp(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }
}
