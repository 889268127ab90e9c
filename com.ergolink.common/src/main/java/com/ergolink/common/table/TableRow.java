package com.ergolink.common.table;

import com.ergolink.common.text.PlainText;
import com.ergolink.common.text.Unreadable;
import java.util.List;
import java.util.regex.Pattern;

/** A row of a table that is not blank, with the line where it starts. */
public record TableRow(int line, List<String> cells) {
    /** Room for the data, and for what stands above it. */
    private static final int MAX_ROWS = TableKind.MAX_ROWS + TableKind.MAX_ROWS_ABOVE + 2;

    public static final int MAX_COLUMNS = 100;

    /** The lines that a table pasted from Markdown brings along. */
    private static final Pattern RULE = Pattern.compile(":?[-=]{3,}:?|```\\w*");

    /** Adds a row to a table, unless it is blank. */
    static void add(List<TableRow> rows, int line, List<String> cells, TableKind kind) {
        List<String> plain = cells.stream()
                .map(cell -> cell.isEmpty() ? cell : PlainText.plain(cell))
                .toList();
        if (plain.stream().allMatch(cell -> cell.isEmpty() || RULE.matcher(cell).matches())) {
            return;
        }
        if (rows.size() == MAX_ROWS) {
            throw new Unreadable(kind.tooLong());
        }
        if (plain.stream().skip(MAX_COLUMNS).anyMatch(cell -> !cell.isEmpty())) {
            throw tooWide();
        }
        rows.add(new TableRow(line, plain.stream().limit(MAX_COLUMNS).toList()));
    }

    static Unreadable tooWide() {
        return new Unreadable("the table has more than " + MAX_COLUMNS + " columns, which is the limit: remove some");
    }

    public String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }
}
