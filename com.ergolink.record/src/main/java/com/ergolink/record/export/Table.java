package com.ergolink.record.export;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** A table of the report, under its heading, written row by row. */
final class Table {
    /**
     * A column.
     *
     * @param unit stands below the title; it may be empty
     * @param numeric whether it is aligned to the right
     */
    record Column(String title, String unit, boolean numeric) {
        static Column text(String title) {
            return new Column(title, "", false);
        }

        static Column number(String title, String unit) {
            return new Column(title, unit, true);
        }
    }

    private final Markup html;
    private final List<Column> columns;

    Table(Markup html, String heading, List<Column> columns) throws IOException {
        this.html = html;
        this.columns = columns;
        html.open("section", "id", heading.toLowerCase(Locale.ROOT)).element("h2", heading);
        html.open("div", "class", "scroll").open("table").open("thead").open("tr");
        for (Column column : columns) {
            html.open("th", "scope", "col", "class", style(column)).text(column.title());
            if (!column.unit().isEmpty()) {
                html.element("small", column.unit());
            }
            html.close();
        }
        html.close().closeLine().open("tbody");
    }

    /** A cell's lines are kept apart. */
    void row(List<String> cells) throws IOException {
        html.open("tr");
        for (int i = 0; i < cells.size(); i++) {
            html.open("td", "class", style(columns.get(i)));
            String[] lines = cells.get(i).split("\n", -1);
            for (int line = 0; line < lines.length; line++) {
                html.raw(line == 0 ? "" : "<br/>").text(lines[line]);
            }
            html.close();
        }
        html.closeLine();
    }

    /** Ends the table, with a note below it unless that is empty. */
    void end(String note) throws IOException {
        html.close().close().close();
        if (!note.isEmpty()) {
            html.element("p", note, "class", "note");
        }
        html.closeLine();
    }

    private static String style(Column column) {
        return column.numeric() ? "n" : "t";
    }
}
