package com.ergolink.workout.format;

import com.ergolink.api.Target;
import com.ergolink.api.workout.Span;
import com.ergolink.api.workout.Step;
import com.ergolink.api.workout.Workout;
import com.ergolink.common.table.TableRow;
import com.ergolink.common.text.Unreadable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes steps of a table's rows, whether they came from text or from a workbook. */
final class TableReader {
    private static final Set<String> NOTHING = Set.of("", "-", "–", "—");
    private static final Set<String> FREE = Set.of("free", "frei");
    private static final Pattern COMMENT = Pattern.compile("#+( (?!\\d+$).*|\\p{L}+( .*)?)");

    private static final Pattern TOTAL =
            Pattern.compile("(?i)(grand |sub)?totals?:?|(sum|summe|gesamt|insgesamt|ergebnis):?");

    private final Draft draft;
    private final Header header;
    private final RelativeLoads scale;
    private final ColumnKind timing;
    private final Durations durations;
    private double gradeBefore;

    private TableReader(Draft draft, TableRow headings, RelativeLoads scale) {
        this.draft = draft;
        this.header = new Header(headings);
        this.scale = scale;
        timing = header.column(ColumnKind.DURATION).isPresent() ? ColumnKind.DURATION : ColumnKind.TIME;
        durations = new Durations(header.column(timing).orElse(new Column(timing, Optional.empty())), draft::note);
    }

    static Workout read(List<TableRow> rows, Draft draft, RelativeLoads scale) {
        int top = Header.KIND
                .header(rows)
                .orElseThrow(
                        () -> draft.refusal(rows.isEmpty() ? 0 : rows.get(0).line(), Header.KIND.noHeader()));
        boolean unitsBelow = top + 1 < rows.size() && Header.holdsUnits(rows.get(top + 1));
        TableRow headings = unitsBelow ? Header.joined(rows.get(top), rows.get(top + 1)) : rows.get(top);
        List<TableRow> body = rows.subList(top + (unitsBelow ? 2 : 1), rows.size());
        draft.at(headings.line(), () -> new TableReader(draft, headings, scale).read(body));
        return draft.finish();
    }

    private void read(List<TableRow> rows) {
        List<TableRow> body =
                rows.stream().filter(row -> !isComment(row)).collect(Collectors.toCollection(ArrayList::new));
        if (body.size() > 1 && isTotal(body.get(body.size() - 1))) {
            draft.note("line " + body.remove(body.size() - 1).line() + " is a total, and no step");
        }
        body.forEach(row -> draft.at(row.line(), () -> header.accountFor(row, draft::note)));
        if (Stream.of(ColumnKind.values())
                .noneMatch(q -> q.target().isPresent() && header.column(q).isPresent())) {
            throw new Unreadable("no column sets a load: add speed (km/h), grade (%), power (W), cadence or torque");
        }
        if (timing == ColumnKind.TIME) {
            refuseRunningTotal(body);
        }
        body.forEach(row -> draft.at(row.line(), () -> draft.add(step(row))));
    }

    /** A row that starts with # and a remark. One that holds a step all the same is none. */
    private boolean isComment(TableRow row) {
        return COMMENT.matcher(row.cell(0)).matches()
                && Stream.of(timing, ColumnKind.DISTANCE)
                        .noneMatch(q -> header.cell(row, q).matches("\\d[\\d:.,]*"));
    }

    /** Taken for a step, a sum of the loads would be run. */
    private static boolean isTotal(TableRow row) {
        return row.cells().stream().anyMatch(cell -> TOTAL.matcher(cell).matches());
    }

    private void refuseRunningTotal(List<TableRow> body) {
        Durations times = new Durations(header.column(timing).orElse(new Column(timing, Optional.empty())), note -> {});
        List<Double> seconds = new ArrayList<>();
        for (TableRow row : body) {
            given(row, timing).ifPresent(cell -> draft.at(row.line(), () -> seconds.add(times.seconds(cell))));
        }
        if (seconds.size() > 1
                && (seconds.size() > 2 || seconds.get(0) == 0)
                && IntStream.range(1, seconds.size()).allMatch(i -> seconds.get(i) > seconds.get(i - 1))) {
            throw new Unreadable(
                    "the times only rise, so they could be a running total: give each step's own length, in"
                            + " a column called 'duration'");
        }
    }

    private Optional<String> given(TableRow row, ColumnKind quantity) {
        return Optional.of(header.cell(row, quantity)).filter(cell -> !NOTHING.contains(cell));
    }

    private Optional<Span> span(TableRow row, ColumnKind quantity) {
        return given(row, quantity).flatMap(cell -> header.column(quantity).map(column -> column.span(cell, scale)));
    }

    private Step step(TableRow row) {
        Optional<Double> seconds = given(row, timing).map(durations::seconds);
        Optional<Double> metres = given(row, ColumnKind.DISTANCE)
                .flatMap(cell -> header.column(ColumnKind.DISTANCE).map(column -> column.value(cell, scale)));
        if (seconds.isPresent() == metres.isPresent()) {
            throw new Unreadable(
                    seconds.isPresent()
                            ? "the step has both a duration and a distance: empty the one that does not end it"
                            : "the step has no duration: give one, or remove the row");
        }
        ColumnKind naming = header.column(ColumnKind.LABEL).isPresent() ? ColumnKind.LABEL : ColumnKind.REMARK;
        StepDraft step = new StepDraft(row.line(), header.cell(row, naming));
        boolean free = FREE.contains(header.cell(row, ColumnKind.POWER).toLowerCase(Locale.ROOT));
        for (ColumnKind quantity : ColumnKind.values()) {
            if (quantity != ColumnKind.POWER || !free) {
                quantity.target().ifPresent(target -> span(row, quantity).ifPresent(span -> step.set(target, span)));
            }
        }
        span(row, ColumnKind.HEART_RATE).ifPresent(step::keepPulseIn);
        refuseGaps(step, free);
        Step whole = seconds.isPresent() ? step.lasting(seconds.get()) : step.covering(metres.orElseThrow());
        gradeBefore = whole.loadAt(1).get(Target.GRADE).orElse(0);
        return whole;
    }

    /** An empty cell must never leave the load of the step before in force without a word. */
    private void refuseGaps(StepDraft step, boolean free) {
        if (header.column(ColumnKind.SPEED).isPresent() && !step.has(Target.SPEED)) {
            throw new Unreadable("the step has no speed: give one, or 0 for a pause");
        }
        if (gradeBefore != 0 && !step.has(Target.GRADE)) {
            throw new Unreadable("the step has no grade, which could mean level or still "
                    + Target.GRADE.show(gradeBefore) + ": give one");
        }
        boolean braked = header.column(ColumnKind.POWER).isPresent()
                || header.column(ColumnKind.TORQUE).isPresent();
        if (braked
                && !free
                && Stream.of(Target.POWER, Target.TORQUE, Target.SPEED).noneMatch(step::has)) {
            throw new Unreadable(
                    "the step has no power or torque: give one, or 'free' as the power for the lowest load");
        }
    }
}
