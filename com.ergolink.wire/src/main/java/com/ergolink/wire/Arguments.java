package com.ergolink.wire;

import com.ergolink.api.Operation;
import com.ergolink.api.Range;
import com.ergolink.api.RefusedException;
import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Reads what a user gave to an operation. Each method throws {@link RefusedException}, with the cure. */
public final class Arguments {
    private static final Pattern HEX = Pattern.compile("0[xX]\\p{XDigit}{1,8}");

    private Arguments() {}

    /** Refuses any number of arguments but that of the operation's parameters. */
    public static void requireAll(Operation operation, List<String> arguments) {
        List<String> parameters = operation.parameters();
        if (arguments.size() != parameters.size()) {
            throw new RefusedException(operation.name() + " takes "
                    + (parameters.isEmpty() ? "no arguments" : String.join(", ", parameters)) + ", but got "
                    + arguments.size());
        }
    }

    /**
     * A number within a range; {@code 0x…} is hexadecimal.
     *
     * @param name the parameter as the user knows it, such as {@code speed (m/s)}
     */
    public static double decimal(String name, String text, Range range) {
        OptionalDouble value = HEX.matcher(text).matches()
                ? OptionalDouble.of((double) Long.parseLong(text.substring(2), 16))
                : Numbers.decimal(text);
        if (value.isEmpty()) {
            throw new RefusedException(
                    name + " is '" + text + "': give a number" + (text.contains(",") ? " with a decimal point" : ""));
        }
        if (!range.contains(value.getAsDouble())) {
            throw new RefusedException(
                    name + " is " + text + ": give " + plain(range.min()) + " to " + plain(range.max()));
        }
        return value.getAsDouble();
    }

    /** As {@link #decimal}, for a whole number. */
    public static int integer(String name, String text, int min, int max) {
        double value = decimal(name, text, new Range(min, max));
        if (value != Math.rint(value)) {
            throw new RefusedException(name + " is " + text + ": give a whole number");
        }
        return (int) value;
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
