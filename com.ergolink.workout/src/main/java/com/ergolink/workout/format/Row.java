package com.ergolink.workout.format;

import java.util.List;
import java.util.regex.Pattern;

/** A row of a table that is not blank, with the line where it starts. */
record Row(int line, List<String> cells) {
    /** Room for the steps, and for what stands above them. */
    private static final int MAX_ROWS = Draft.MAX_STEPS + Header.MAX_ROWS_ABOVE + 2;

    static final int MAX_COLUMNS = 100;

    /** The lines that a table pasted from Markdown brings along. */
    private static final Pattern RULE = Pattern.compile(":?[-=]{3,}:?|```\\w*");

    /** Adds a row to a table, unless it is blank. */
    static void add(List<Row> rows, int line, List<String> cells) {
        List<String> plain = cells.stream()
                .map(cell -> cell.isEmpty() ? cell : Text.plain(cell))
                .toList();
        if (plain.stream().allMatch(cell -> cell.isEmpty() || RULE.matcher(cell).matches())) {
            return;
        }
        if (rows.size() == MAX_ROWS) {
            throw Draft.tooManySteps();
        }
        if (plain.stream().skip(MAX_COLUMNS).anyMatch(cell -> !cell.isEmpty())) {
            throw tooWide();
        }
        rows.add(new Row(line, plain.stream().limit(MAX_COLUMNS).toList()));
    }

    static Unreadable tooWide() {
        return new Unreadable("the table has more than " + MAX_COLUMNS + " columns, which is the limit: remove some");
    }

    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }
}
