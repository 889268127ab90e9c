package com.ergolink.record.export;

import com.ergolink.record.export.Table.Column;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.StringJoiner;

/** The report's row for each stage: its load as planned and as measured, the pulse at its end, and its markers. */
record StageTable(Exercise exercise, List<Lap> laps, List<Quantity> loads, long origin, Units units) {
    void writeTo(Markup html) throws IOException {
        boolean pulse = exercise.series().containsKey(Quantity.HEART_RATE);
        Queue<Marker> markers = new ArrayDeque<>(exercise.survey().markers());
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("Stage"), Column.number("Start", ""), Column.number("Length", ""), Column.text("Target")));
        loads.forEach(load -> columns.add(Column.number(load.title(), units.unit(load))));
        if (pulse) {
            columns.add(Column.number("Pulse", "last 30 s"));
            columns.add(Column.number("Pulse", "peak"));
        }
        boolean marked = !markers.isEmpty();
        if (marked) {
            columns.add(Column.text("Markers"));
        }
        Table table = new Table(html, "Stages", columns);
        for (int i = 0; i < laps.size(); i++) {
            Lap lap = laps.get(i);
            Stage stage = lap.stage();
            List<String> cells = new ArrayList<>(List.of(
                    stage.number() + stage.remark(" · "),
                    Wording.clock(stage.from() - origin),
                    Wording.clock(stage.to() - stage.from()),
                    target(stage)));
            loads.forEach(load -> cells.add(units.show(load, lap.tally(load).mean())));
            if (pulse) {
                cells.add(units.show(Quantity.HEART_RATE, lap.closingPulse()));
                cells.add(units.show(
                        Quantity.HEART_RATE, lap.tally(Quantity.HEART_RATE).max()));
            }
            if (marked) {
                cells.add(before(i + 1 < laps.size() ? laps.get(i + 1).stage().from() : Long.MAX_VALUE, markers));
            }
            table.row(cells);
        }
        table.end("Measured loads are means over the whole stage, with the time that the machine took to reach them."
                + (pulse ? " The pulse is in beats a minute." : ""));
    }

    private String target(Stage stage) {
        StringJoiner text = new StringJoiner(", ").setEmptyValue("free");
        for (Quantity quantity : Quantity.values()) {
            Stage.Span span = stage.targets().get(quantity.channel().name());
            if (span != null) {
                String from = Wording.upTo(units.convert(quantity, span.from()), 1);
                String to = Wording.upTo(units.convert(quantity, span.to()), 1);
                text.add((quantity == Quantity.HEART_RATE ? "pulse " : "")
                        + (from.equals(to) ? from : from + "–" + to)
                        + "\u00A0"
                        + units.unit(quantity));
            }
        }
        return text.toString();
    }

    private String before(long micros, Queue<Marker> markers) {
        StringJoiner text = new StringJoiner("\n");
        while (!markers.isEmpty() && markers.element().micros() < micros) {
            Marker marker = markers.remove();
            text.add(marker.describe() + " (" + Wording.clock(marker.micros() - origin) + ")");
        }
        return text.toString();
    }
}
