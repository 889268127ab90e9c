package com.ergolink.common.table;

import com.ergolink.common.text.PlainText;
import com.ergolink.common.xml.Xml;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The rows and columns of a sheet that its author may not see, because they are hidden or filtered out. */
final class Hidden {
    private static final int MOST_NAMED = 20;

    private final Set<Integer> lines = new HashSet<>();
    private final Set<Integer> columns = new TreeSet<>();

    void readRow(Xml.Element row, int line) {
        if (isHidden(row, "ht")) {
            lines.add(line);
        }
    }

    void readColumns(Xml.Element range) {
        if (isHidden(range, "width")) {
            int first = Math.max(1, range.get("min").map(SheetCells::index).orElse(1));
            int last = Math.min(
                    TableRow.MAX_COLUMNS,
                    range.get("max").map(SheetCells::index).orElse(first));
            IntStream.range(first - 1, last).forEach(columns::add);
        }
    }

    private static boolean isHidden(Xml.Element element, String size) {
        return element.get("hidden")
                        .filter(flag -> flag.equals("1") || flag.equals("true"))
                        .isPresent()
                || element.get(size).filter(value -> value.matches("[0.]+")).isPresent();
    }

    /** Names those that are part of a table, whose first row is its header. */
    void tell(List<TableRow> table, Consumer<String> notes) {
        tell(
                "row",
                table.stream()
                        .map(TableRow::line)
                        .filter(lines::contains)
                        .map(String::valueOf)
                        .toList(),
                notes);
        tell(
                "column",
                columns.stream()
                        .map(table.get(0)::cell)
                        .filter(name -> !name.isEmpty())
                        .map(PlainText::quoted)
                        .toList(),
                notes);
    }

    private static void tell(String kind, List<String> names, Consumer<String> notes) {
        if (names.size() == 1) {
            notes.accept(
                    kind + " " + names.get(0) + " is hidden, but was read like the others: delete it to leave it out");
        } else if (!names.isEmpty()) {
            notes.accept(kind + "s " + names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                    + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "")
                    + " are hidden, but were read like the others: delete them to leave them out");
        }
    }
}
