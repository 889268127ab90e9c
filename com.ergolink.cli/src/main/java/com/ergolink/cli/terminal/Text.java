package com.ergolink.cli.terminal;

import com.ergolink.common.text.Decimals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Text for people. */
public final class Text {
    /** Controls, line breaks, and the marks that turn the direction of writing around. */
    private static final Pattern UNSAFE = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202A-\\u202E\\u2066-\\u2069]");

    private Text() {}

    /** One line that a terminal only shows. What it would obey is spelled out, as in {@code \x1b}. */
    public static String inert(String text) {
        return UNSAFE.matcher(text)
                .replaceAll(control ->
                        String.format("\\\\x%02x", (int) control.group().charAt(0)));
    }

    /** With a decimal point and no trailing zeros; {@code --} for what is no number. */
    public static String number(double value, int decimals) {
        return Double.isFinite(value) ? Decimals.upTo(value, decimals) : "--";
    }

    /** Rows in columns. A row's last cell does not widen its column. */
    public static List<String> table(List<List<String>> rows) {
        Map<Integer, Integer> widths = new HashMap<>();
        for (List<String> row : rows) {
            for (int column = 0; column < row.size() - 1; column++) {
                widths.merge(column, inert(row.get(column)).length(), Math::max);
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = inert(row.get(column));
                line.append(cell).append(" ".repeat(Math.max(0, widths.getOrDefault(column, 0) - cell.length()) + 2));
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
