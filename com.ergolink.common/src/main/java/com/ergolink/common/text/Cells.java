package com.ergolink.common.text;

import java.util.regex.Pattern;

/** How numbers and texts are spelled in a CSV file, whatever the locale. */
public final class Cells {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFD]");
    private static final String NEEDS_GUARD = "=+-@'";

    private Cells() {}

    /** Digits that read back as the same number, with a decimal point; {@code NaN} for what is not finite. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return "NaN";
        }
        if (Math.abs(value) < 1e15 && value == Math.rint(value)) {
            return Long.toString((long) value);
        }
        return Double.toString(value);
    }

    /** Text on one line that no spreadsheet takes for a formula. */
    public static String text(String text) {
        String line = UNPRINTABLE.matcher(text).replaceAll(" ").strip();
        return !line.isEmpty() && NEEDS_GUARD.indexOf(line.charAt(0)) >= 0 ? "'" + line : line;
    }

    /** The text that {@link #text} guarded. */
    public static String unguarded(String cell) {
        return cell.startsWith("'") ? cell.substring(1) : cell;
    }

    /** The beginning of a text from a file, fit for a one-line message. */
    public static String quoted(String text) {
        String beginning = text.length() > 40 ? text.substring(0, 40) + "…" : text;
        return "'" + UNPRINTABLE.matcher(beginning).replaceAll("?") + "'";
    }
}
