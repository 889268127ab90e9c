package com.ergolink.record.read;

import com.ergolink.api.RefusedException;
import com.ergolink.common.text.Cells;
import java.util.regex.Pattern;

/**
 * Reads the numbers of one file. They have decimal points, or commas if a spreadsheet saved it again. Both in one file
 * mean that one of them groups thousands, and which cannot be told.
 */
final class CellNumbers {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final int LONGEST = 64;
    private static final int EXACT_DIGITS = 15;

    private char mark;

    /** Refuses what is no number, in words that leave the place to the caller. */
    double parse(String cell) {
        long digits = 0;
        long scale = 0;
        int from = cell.charAt(0) == '-' ? 1 : 0;
        if (cell.length() - from > EXACT_DIGITS || cell.length() == from) {
            return parseAnySpelling(cell);
        }
        // One division of two exact doubles rounds as parseDouble does, at a fraction of its cost.
        for (int i = from; i < cell.length(); i++) {
            char next = cell.charAt(i);
            if (next >= '0' && next <= '9') {
                digits = digits * 10 + (next - '0');
                scale *= 10;
            } else if (next == mark && mark != 0 && scale == 0 && i > from) {
                scale = 1;
            } else {
                return parseAnySpelling(cell);
            }
        }
        double value = digits / (double) Math.max(scale, 1);
        return from == 1 ? -value : value;
    }

    private double parseAnySpelling(String cell) {
        if (cell.equalsIgnoreCase("NaN")) {
            return Double.NaN;
        }
        double value = cell.length() <= LONGEST && NUMBER.matcher(cell).matches()
                ? Double.parseDouble(cell.replace(',', '.'))
                : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new RefusedException(Cells.quoted(cell) + " is no number; write it like 1234.5, or leave it empty");
        }
        char used = cell.indexOf(',') >= 0 ? ',' : cell.indexOf('.') >= 0 ? '.' : mark;
        if (mark != 0 && used != mark) {
            throw new RefusedException(Cells.quoted(cell) + " is ambiguous, since earlier numbers have '" + mark
                    + "' as their decimal mark; save the file with one mark and no thousands separators");
        }
        mark = used;
        return value;
    }
}
