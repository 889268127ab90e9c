package com.ergolink.workout.format;

import com.ergolink.common.table.TableKind;
import com.ergolink.common.table.TableRow;
import com.ergolink.common.text.PlainText;
import com.ergolink.common.text.Unreadable;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table's row of headings: which quantity stands in which column. */
final class Header {
    static final TableKind KIND = new TableKind(
            Header::score,
            heading -> Column.of(heading)
                    .filter(column -> column.quantity().isText())
                    .isPresent(),
            "no header was found: start with a row like 'duration,speed (km/h),grade (%)' or 'duration,power (W)'",
            Draft.TOO_MANY_STEPS);

    private static final Pattern NUMERIC = Pattern.compile("[+-]?[.,]?\\d[\\d.,:% ]*(\\S{0,5})");

    private final TableRow row;
    private final Map<ColumnKind, Integer> places = new EnumMap<>(ColumnKind.class);
    private final Map<ColumnKind, Column> columns = new EnumMap<>(ColumnKind.class);
    private final Set<Integer> known = new HashSet<>();

    /** How much a row looks like a header: the count of quantities that it names, if one says when a step ends. */
    private static int score(List<String> cells) {
        Set<ColumnKind> named = EnumSet.noneOf(ColumnKind.class);
        cells.stream()
                .limit(TableRow.MAX_COLUMNS)
                .forEach(cell -> Column.of(cell)
                        .map(Column::quantity)
                        .or(() -> Column.named(cell))
                        .ifPresent(named::add));
        named.removeIf(ColumnKind::isText);
        boolean ends = named.contains(ColumnKind.DURATION)
                || named.contains(ColumnKind.TIME)
                || named.contains(ColumnKind.DISTANCE);
        return ends ? named.size() : 0;
    }

    /** Whether a row holds nothing but units, as some put below the names. */
    static boolean holdsUnits(TableRow row) {
        return row.cells().stream()
                .map(PlainText::bare)
                .allMatch(cell -> cell.isEmpty() || !Unit.spelled(cell).isEmpty());
    }

    static TableRow joined(TableRow names, TableRow units) {
        return new TableRow(
                names.line(),
                IntStream.range(0, names.cells().size())
                        .mapToObj(i -> joined(names.cell(i), units.cell(i)))
                        .toList());
    }

    /** A unit that the name has already is not added again. One that contradicts it is, and is then refused. */
    private static String joined(String name, String unit) {
        String bare = PlainText.bare(unit);
        boolean known = Column.of(name)
                .flatMap(Column::unit)
                .filter(Unit.spelled(bare)::contains)
                .isPresent();
        return bare.isEmpty() || known ? name : name + " (" + unit + ")";
    }

    Header(TableRow row) {
        this.row = row;
        for (int i = 0; i < row.cells().size(); i++) {
            String heading = row.cell(i);
            Optional<Column> column = Column.of(heading);
            if (column.isPresent()) {
                place(column.get(), i);
            } else if (heading.startsWith("#")) {
                known.add(i);
            } else {
                Column.named(heading).ifPresent(quantity -> {
                    throw Column.unknownUnit(quantity, heading);
                });
            }
        }
    }

    private void place(Column column, int index) {
        known.add(index);
        Integer earlier = places.putIfAbsent(column.quantity(), index);
        columns.putIfAbsent(column.quantity(), column);
        if (earlier != null && !column.quantity().isText()) {
            throw new Unreadable(PlainText.quoted(row.cell(earlier)) + " and " + PlainText.quoted(row.cell(index))
                    + " both give the " + column.quantity().word()
                    + ": remove one, or put # before its name to have it passed over");
        }
    }

    int line() {
        return row.line();
    }

    Optional<Column> column(ColumnKind quantity) {
        return Optional.ofNullable(columns.get(quantity));
    }

    /** Empty, too, if there is no such column. */
    String cell(TableRow data, ColumnKind quantity) {
        Integer place = places.get(quantity);
        return place == null ? "" : data.cell(place);
    }

    /** Refuses a cell that might be a target, but that no known heading explains. Texts are passed over, with a note. */
    void accountFor(TableRow data, Consumer<String> notes) {
        for (int i = 0; i < data.cells().size(); i++) {
            String cell = data.cell(i);
            if (known.contains(i) || cell.isEmpty()) {
                continue;
            }
            if (row.cell(i).isEmpty()) {
                if (i > 0) {
                    throw new Unreadable(
                            PlainText.quoted(cell) + " stands in a column without a heading: add one; or, if a"
                                    + " comma split a number or a label, use a decimal point or put the cell in quotes");
                }
                notes.accept("the first column has no heading, and was passed over");
            } else if (NUMERIC.matcher(cell).matches()) {
                throw new Unreadable(
                        "the column " + PlainText.quoted(row.cell(i)) + " is unknown: call it duration, distance,"
                                + " speed, grade, power, cadence, torque, heart rate or label, or put # before its name to have"
                                + " it passed over");
            } else {
                notes.accept("the column " + PlainText.quoted(row.cell(i)) + " was passed over");
            }
        }
    }
}
