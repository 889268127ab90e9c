package com.ergolink.export.report;

import com.ergolink.api.results.ResultTable;
import com.ergolink.export.markup.Markup;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A table of the report under its heading, put together column by column. */
final class ReportTable<R> {
    private final String id;
    private final String title;
    private final List<R> rows;
    private final List<ResultTable.Column> columns = new ArrayList<>();
    private final List<Function<R, String>> cells = new ArrayList<>();

    ReportTable(String id, String title, List<R> rows) {
        this.id = id;
        this.title = title;
        this.rows = rows;
    }

    ReportTable<R> text(String heading, Function<R, String> cell) {
        return add(ResultTable.Column.text(heading), cell);
    }

    ReportTable<R> number(String heading, String unit, Function<R, String> cell) {
        return add(ResultTable.Column.number(heading, unit), cell);
    }

    /** A column that is empty in every row is left out. */
    private ReportTable<R> add(ResultTable.Column column, Function<R, String> cell) {
        if (rows.stream().map(cell).anyMatch(text -> !text.isBlank())) {
            columns.add(column);
            cells.add(cell);
        }
        return this;
    }

    /** Writes nothing if there are no rows. */
    void writeTo(Markup html, String note) throws IOException {
        if (!rows.isEmpty()) {
            List<List<String>> texts = rows.stream()
                    .map(row -> cells.stream().map(cell -> cell.apply(row)).toList())
                    .toList();
            write(html, new ResultTable(id, title, columns, texts, false), note);
        }
    }

    static void write(Markup html, ResultTable table) throws IOException {
        write(html, table, "");
    }

    private static void write(Markup html, ResultTable table, String note) throws IOException {
        html.open("section", "id", table.id(), "class", table.rows().size() <= 20 ? "whole" : "")
                .element("h2", table.title());
        html.open("div", "class", "scroll").open("table").open("thead").open("tr");
        for (ResultTable.Column column : table.columns()) {
            html.open("th", "scope", "col", "class", column.numeric() ? "n" : "t")
                    .text(column.title());
            if (!column.unit().isEmpty()) {
                html.element("small", column.unit());
            }
            html.close();
        }
        html.close().closeLine().open("tbody");
        for (List<String> row : table.rows()) {
            html.open("tr");
            for (int i = 0; i < row.size(); i++) {
                html.element("td", row.get(i), "class", table.columns().get(i).numeric() ? "n" : "t");
            }
            html.closeLine();
        }
        html.close().close().close();
        if (!note.isBlank()) {
            html.element("p", note.strip(), "class", "note");
        }
        html.closeLine();
    }
}
