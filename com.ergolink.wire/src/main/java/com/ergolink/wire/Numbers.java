package com.ergolink.wire;

import com.ergolink.api.Range;
import com.ergolink.api.RefusedException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * Numbers as text protocols write them, the same in every locale: an optional sign, ASCII digits and a decimal point,
 * with blanks around them. An exponent, {@code NaN} and whatever else Java would take are no numbers.
 */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile(" *[+-]?(\\d{1,15}(\\.\\d{0,20})?|\\.\\d{1,20}) *");
    private static final Pattern INTEGER = Pattern.compile(" *[+-]?\\d{1,10} *");

    private Numbers() {}

    /** Empty if the text is no number. A negative zero is read as zero. */
    public static OptionalDouble decimal(String text) {
        return DECIMAL.matcher(text).matches()
                ? OptionalDouble.of(Double.parseDouble(text) + 0.0)
                : OptionalDouble.empty();
    }

    /** Empty if the text is no whole number of 32 bits. */
    public static OptionalInt integer(String text) {
        if (!INTEGER.matcher(text).matches()) {
            return OptionalInt.empty();
        }
        long value = Long.parseLong(text.strip());
        return value == (int) value ? OptionalInt.of((int) value) : OptionalInt.empty();
    }

    /**
     * Writes the nearest number with so many decimals, a half away from zero. Zero never has a minus sign.
     *
     * @throws RefusedException if the value is not finite
     */
    public static String format(double value, int decimals) {
        return exact(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }

    /** As {@link #format}, without trailing zeros. */
    public static String brief(double value, int decimals) {
        return exact(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The nearest number with so many decimals that lies within a range, so that rounding passes no limit. */
    public static double round(double value, int decimals, Range range) {
        BigDecimal lowest = exact(range.min()).setScale(decimals, RoundingMode.CEILING);
        BigDecimal highest = exact(range.max()).setScale(decimals, RoundingMode.FLOOR);
        // Where no such number exists, the one below the range is the gentler.
        return exact(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .max(lowest)
                .min(highest)
                .doubleValue();
    }

    /** The greatest number with so many decimals that is not above the value. */
    public static double floor(double value, int decimals) {
        return exact(value).setScale(decimals, RoundingMode.FLOOR).doubleValue();
    }

    private static BigDecimal exact(double value) {
        if (!Double.isFinite(value)) {
            throw new RefusedException(value + " cannot be sent to a device");
        }
        return BigDecimal.valueOf(value);
    }
}
