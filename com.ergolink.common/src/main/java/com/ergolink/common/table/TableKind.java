package com.ergolink.common.table;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * What a reader must know of a kind of table to find it in a file.
 *
 * @param score how many of the wanted quantities a row names; 0 if it cannot be the header
 * @param holdsText whether the column under a heading holds text and not numbers
 * @param noHeader the message for a file without such a table
 * @param tooLong the message for a table of more than {@link #MAX_ROWS} rows
 */
public record TableKind(
        ToIntFunction<List<String>> score, Predicate<String> holdsText, String noHeader, String tooLong) {
    public static final int MAX_ROWS = 100_000;
    static final int MAX_ROWS_ABOVE = 50;

    /** The index of the header: the first row that names two quantities, or else the first that names one. */
    public OptionalInt header(List<TableRow> rows) {
        OptionalInt sure = first(rows, 2);
        return sure.isPresent() ? sure : first(rows, 1);
    }

    private OptionalInt first(List<TableRow> rows, int quantities) {
        return IntStream.range(0, Math.min(rows.size(), MAX_ROWS_ABOVE + 1))
                .filter(i -> score.applyAsInt(rows.get(i).cells()) >= quantities)
                .findFirst();
    }
}
