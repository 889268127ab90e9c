package com.ergolink.analysis.lactate;

import com.ergolink.analysis.lactate.Heading.Content;
import com.ergolink.analysis.lactate.StepTest.BloodSample;
import com.ergolink.api.Target;
import com.ergolink.api.results.StageKey;
import com.ergolink.common.table.Spreadsheet;
import com.ergolink.common.table.TableKind;
import com.ergolink.common.table.TableRow;
import com.ergolink.common.text.PlainText;
import com.ergolink.common.text.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a step test from a table, as a spreadsheet saves it. Every fault is an {@link Unreadable}. */
final class SampleTable {
    static final int MAX_BYTES = 10_000_000;

    private static final String EXAMPLE = "'power (W),lactate,heart rate' or 'speed (km/h),lactate,heart rate'";
    private static final String TOO_LONG =
            "the table has more than " + StepTest.MOST_STAGES + " stages, which is the limit";
    private static final TableKind KIND = new TableKind(
            SampleTable::score,
            heading -> Heading.of(heading).isEmpty(),
            "no header was found: start with a row like " + EXAMPLE,
            TOO_LONG);
    /** A spreadsheet's errors, such as #DIV/0!, begin in the same way. */
    private static final Pattern COMMENT = Pattern.compile("#(?!(N/A|NV|#+|[A-Z/0]+[!?])$).*");

    private static final Pattern REST = Pattern.compile("rest(ing)?|baseline|ruhe(wert)?");
    private static final Pattern NO_VALUE = Pattern.compile("|[-–—?/]{1,2}|#?n/?[av]|nan|null|ka");
    private static final double HIGHEST_POWER = 5_000;
    private static final double HIGHEST_SPEED = 30;
    private static final double UNUSUAL_LACTATE = 35;
    private static final double HIGHEST_LACTATE = 100;

    private record Field(int index, Heading heading) {
        String cell(TableRow row) {
            return row.cell(index);
        }
    }

    private final TableRow header;
    private final Consumer<String> notes;
    private final Field load;
    private final Field lactate;
    private final Optional<Field> pulse;
    private final List<BloodSample> samples = new ArrayList<>();
    private final NavigableMap<Double, Double> pulses = new TreeMap<>();
    private int stages;

    private SampleTable(TableRow header, Consumer<String> notes) {
        this.header = header;
        this.notes = notes;
        // A pace beside a speed says the same again.
        load = field("load", content -> content.isLoad() && content != Content.PACE)
                .or(() -> field("pace", Content.PACE::equals))
                .orElseThrow(() ->
                        fault("no column gives the load in a known unit: head one 'power (W)' or 'speed (km/h)'"));
        if (load.heading.unit().isEmpty() && load.heading.content() != Content.POWER) {
            throw fault(
                    PlainText.quoted(load.cell(header))
                            + " has no unit: head the column 'power (W)', 'speed (km/h)', 'speed (mph)', 'speed (m/s)' or 'pace (min/km)'");
        }
        lactate = field("lactate", Content.LACTATE::equals)
                .orElseThrow(() -> fault("no column gives the lactate: head one 'lactate' or 'lactate (mmol/l)'"));
        pulse = field("heart rate", Content.HEART_RATE::equals);
        String others = header.cells().stream()
                .filter(cell -> !cell.isEmpty()
                        && !cell.startsWith("#")
                        && Heading.of(cell).isEmpty())
                .map(PlainText::quoted)
                .collect(Collectors.joining(", "));
        if (!others.isEmpty()) {
            notes.accept("these columns were passed over: " + others);
        }
    }

    static StepTest read(byte[] content, Consumer<String> notes) {
        List<TableRow> rows = rows(content, notes);
        int top = KIND.header(rows).orElseThrow(() -> new Unreadable(KIND.noHeader()));
        boolean unitsBelow = top + 1 < rows.size() && holdsUnits(rows.get(top + 1));
        SampleTable table =
                new SampleTable(unitsBelow ? joined(rows.get(top), rows.get(top + 1)) : rows.get(top), notes);
        for (TableRow row : rows.subList(top + (unitsBelow ? 2 : 1), rows.size())) {
            try {
                table.add(row);
            } catch (Unreadable fault) {
                throw fault.at(row.line());
            }
        }
        if (table.samples.isEmpty()) {
            throw new Unreadable("the table has no samples: add a row for each stage below the header");
        }
        return new StepTest(table.byPower() ? Target.POWER : Target.SPEED, table.samples, table.pulses);
    }

    private static List<TableRow> rows(byte[] content, Consumer<String> notes) {
        if (content.length > MAX_BYTES) {
            throw new Unreadable("the file is larger than 10 MB, which is the limit: is it a lactate table?");
        }
        if (Spreadsheet.isWorkbook(content)) {
            return Spreadsheet.ofWorkbook(content, KIND, notes);
        }
        String text = PlainText.decode(content, encoding -> {})
                .orElseThrow(() -> new Unreadable("this is no table: save it as CSV or .xlsx"));
        if (text.isBlank()) {
            throw new Unreadable("the file is empty: start with a row like " + EXAMPLE);
        }
        return Spreadsheet.ofText(text, KIND);
    }

    private static int score(List<String> cells) {
        return (int) cells.stream()
                .limit(TableRow.MAX_COLUMNS)
                .flatMap(cell -> Heading.of(cell).stream())
                .map(Heading::content)
                .distinct()
                .count();
    }

    private static boolean holdsUnits(TableRow row) {
        return row.cells().stream().anyMatch(Heading::isUnit)
                && row.cells().stream().noneMatch(cell -> cell.matches("[\\d.,]+"));
    }

    private static TableRow joined(TableRow names, TableRow units) {
        return new TableRow(
                names.line(),
                IntStream.range(0, names.cells().size())
                        .mapToObj(i -> PlainText.bare(names.cell(i)).endsWith(PlainText.bare(units.cell(i)))
                                ? names.cell(i)
                                : names.cell(i) + " (" + units.cell(i) + ")")
                        .toList());
    }

    private Optional<Field> field(String what, Predicate<Content> wanted) {
        List<Field> fields = new ArrayList<>();
        for (int i = 0; i < header.cells().size(); i++) {
            int index = i;
            Heading.of(header.cell(i))
                    .filter(heading -> wanted.test(heading.content()))
                    .ifPresent(heading -> fields.add(new Field(index, heading)));
        }
        if (fields.stream()
                .anyMatch(field -> !field.heading.unit().isEmpty() || field.heading.content() == Content.POWER)) {
            fields.removeIf(field -> field.heading.unit().isEmpty()
                    && (field.heading.content() == Content.SPEED || field.heading.content() == Content.LOAD));
        }
        if (fields.size() > 1) {
            throw fault(PlainText.quoted(fields.get(0).cell(header)) + " and "
                    + PlainText.quoted(fields.get(1).cell(header)) + " both give the " + what
                    + ": remove one, or put # before its name to have it passed over");
        }
        return fields.stream().findFirst();
    }

    private Unreadable fault(String reason) {
        return new Unreadable(header.line(), reason);
    }

    private boolean byPower() {
        return load.heading.content() == Content.POWER;
    }

    private void add(TableRow row) {
        if (COMMENT.matcher(row.cell(0)).matches()
                || row.cells().equals(header.cells())
                || row.cells().stream().allMatch(SampleTable::isBlank)) {
            return;
        }
        if (lactate.cell(row).isEmpty()
                && !load.cell(row).matches("[+-]?[.,]?\\d.*")
                && pulse.filter(field -> !field.cell(row).isEmpty()).isEmpty()) {
            notes.accept("line " + row.line() + " holds no sample, and was passed over");
            return;
        }
        for (int i = load.index + 1; i < row.cells().size(); i++) {
            if (header.cell(i).isEmpty() && row.cell(i).matches("\\d.*")) {
                throw new Unreadable(
                        PlainText.quoted(row.cell(i))
                                + " stands in a column without a heading: add one; or, if a decimal comma split a number, use a decimal point or semicolons between the cells");
            }
        }
        double at = load(row);
        samples.add(new BloodSample(at == 0 ? StageKey.REST : StageKey.stage(++stages), at, lactate(row), false));
        if (stages > StepTest.MOST_STAGES) {
            throw new Unreadable(TOO_LONG);
        }
        pulse.filter(field -> !isBlank(field.cell(row))).ifPresent(field -> {
            double beats = field.heading.value(field.cell(row));
            if (beats < 20 || beats > 250) {
                throw new Unreadable(PlainText.quoted(field.cell(row))
                        + " is no heart rate: give 20 to 250 beats a minute, or leave the cell empty");
            }
            if (at > 0) {
                pulses.put(at, beats);
            }
        });
    }

    private double load(TableRow row) {
        String cell = load.cell(row);
        boolean rest = (isBlank(cell) || isRest(cell)) && row.cells().stream().anyMatch(SampleTable::isRest);
        if (!rest && isBlank(cell)) {
            throw new Unreadable("the row has no load: give it, or 0 for rest");
        }
        double value = rest ? 0 : load.heading.value(cell);
        if (value < 0 || value > (byPower() ? HIGHEST_POWER : HIGHEST_SPEED)) {
            throw new Unreadable(PlainText.quoted(cell) + " is no load of a step test: give 0 to "
                    + (byPower() ? "5000 W" : "108 km/h"));
        }
        if (!samples.isEmpty() && value <= samples.get(samples.size() - 1).load()) {
            throw new Unreadable(
                    "the load " + PlainText.quoted(cell)
                            + " does not rise above that of the row before: sort the stages by their load, with rest first, and remove any rows of the recovery");
        }
        return value;
    }

    private double lactate(TableRow row) {
        String cell = lactate.cell(row);
        if (isBlank(cell)) {
            throw new Unreadable("the row has no lactate value: give it, or remove the row");
        }
        double value = lactate.heading.value(cell);
        if (!(value > 0 && value <= HIGHEST_LACTATE)) {
            throw new Unreadable(
                    PlainText.quoted(cell) + " is no lactate value: give more than 0 and at most 100 mmol/l");
        }
        if (value > UNUSUAL_LACTATE) {
            notes.accept(
                    "the lactate value " + PlainText.quoted(cell) + " in line " + row.line()
                            + " is higher than any in a person: is it mistyped, or should the column be headed 'lactate (mg/dl)'?");
        }
        return value;
    }

    private static boolean isRest(String cell) {
        return REST.matcher(PlainText.bare(cell)).matches();
    }

    private static boolean isBlank(String cell) {
        return NO_VALUE.matcher(PlainText.bare(cell)).matches();
    }
}
