package com.ergolink.api.results;

import java.util.List;

/**
 * A table whose cells are ready to be read.
 *
 * @param id a word that is the same in every language
 * @param prominent whether it belongs on the report's first page, which has room for a few short rows
 */
public record ResultTable(String id, String title, List<Column> columns, List<List<String>> rows, boolean prominent) {
    /**
     * A column.
     *
     * @param unit it may be empty
     * @param numeric whether it is aligned to the right
     */
    public record Column(String title, String unit, boolean numeric) {
        public static Column text(String title) {
            return new Column(title, "", false);
        }

        public static Column number(String title, String unit) {
            return new Column(title, unit, true);
        }
    }

    public ResultTable {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<String> row : rows) {
            if (row.size() != columns.size()) {
                throw new IllegalArgumentException("a row of " + id + " needs " + columns.size() + " cells: " + row);
            }
        }
    }
}
