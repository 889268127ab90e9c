package com.ergolink.export.report;

import com.ergolink.api.Target;
import com.ergolink.api.results.Entry;
import com.ergolink.api.results.EntryField;
import com.ergolink.api.results.Marker;
import com.ergolink.api.results.RecordedStep;
import com.ergolink.api.results.StageRow;
import com.ergolink.api.results.TestResults;
import com.ergolink.common.measure.Micros;
import com.ergolink.common.text.Stopwatch;
import com.ergolink.export.markup.Markup;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The report's row for rest, for each stage and for each time in recovery. */
record StageTable(TestResults test, List<ReportedChannel> shown, Wording words, int lactateDecimals) {
    StageTable(TestResults test, List<ReportedChannel> shown, Wording words) {
        this(
                test,
                shown,
                words,
                test.stages().stream()
                        .flatMap(row -> row.entered(EntryField.LACTATE).stream())
                        .mapToInt(Wording::lactateDecimals)
                        .max()
                        .orElse(1));
    }

    void writeTo(Markup html) throws IOException {
        List<StageRow> rows = test.stages();
        ReportTable<StageRow> table = new ReportTable<>("stages", words.of("Stages", "Stufen"), rows)
                .text(
                        words.of("Stage", "Stufe"),
                        row -> words.row(row.key()) + (row.label().isEmpty() ? "" : " · " + row.label()))
                .number(words.of("Length", "Dauer"), "min", this::length);
        for (Target target : Target.values()) {
            ReportedChannel load = ReportedChannel.of(target);
            if (shown.contains(load)
                    || rows.stream()
                            .flatMap(row -> row.lap().stream())
                            .anyMatch(lap -> lap.step()
                                    .details()
                                    .containsKey(load.channel().name()))) {
                table.number(
                        words.title(load),
                        words.unit(load),
                        row -> row.lap()
                                .map(lap ->
                                        words.show(load, row.load().get(target).orElse(lap.mean(load.channel()))))
                                .orElse(""));
            }
        }
        table.number(
                        words.title(ReportedChannel.HEART_RATE),
                        "1/min",
                        row -> row.heartRate().isEmpty()
                                ? ""
                                : (row.entered(EntryField.HEART_RATE).isPresent() ? "* " : "")
                                        + words.fixed(row.heartRate().getAsDouble(), 0))
                .number(
                        words.field(EntryField.LACTATE),
                        "mmol/l",
                        row -> row.leftOut()
                                ? "(" + entered(row, EntryField.LACTATE) + ")"
                                : entered(row, EntryField.LACTATE))
                .number(words.field(EntryField.RPE), "", row -> entered(row, EntryField.RPE))
                .number(words.field(EntryField.BP), "mmHg", row -> entered(row, EntryField.BP));
        Map<Integer, List<String>> markers = markersByStage();
        table.text(
                words.field(EntryField.NOTE),
                row -> Stream.concat(
                                row.entered(EntryField.NOTE).stream(),
                                row.lap().stream()
                                        .flatMap(lap ->
                                                markers.getOrDefault(lap.step().stage(), List.of()).stream()))
                        .collect(Collectors.joining("; ")));
        table.writeTo(html, key(rows));
    }

    private String length(StageRow row) {
        if (row.lap().isEmpty() && row.duration() == 0) {
            return "";
        }
        boolean cut = row.completion() < 1 && row.planned().isPresent();
        return Stopwatch.show(row.duration())
                + (cut
                        ? words.of(" of ", " von ")
                                + Stopwatch.show(row.planned().getAsDouble())
                        : "");
    }

    private String entered(StageRow row, EntryField field) {
        if (field != EntryField.LACTATE || row.lactate().isEmpty()) {
            return words.value(field, row.entered(field).orElse(""));
        }
        // The values of a column line up if all have as many decimals as the finest.
        return words.fixed(row.lactate().getAsDouble(), lactateDecimals);
    }

    /** What was typed during the stages, and did not become an entry. */
    private Map<Integer, List<String>> markersByStage() {
        Instant start = test.course().replay().summary().start();
        Set<Instant> entries = test.history().stream()
                .filter(Entry::fromMarker)
                .map(Entry::time)
                .collect(Collectors.toSet());
        NavigableMap<Long, RecordedStep> steps = new TreeMap<>();
        test.course().steps().forEach(step -> steps.put(step.from(), step));
        Map<Integer, List<String>> byStage = new HashMap<>();
        for (Marker marker : test.course().markers()) {
            Map.Entry<Long, RecordedStep> step = steps.floorEntry(marker.micros());
            if (marker.kind().equals("note")
                    && step != null
                    && marker.micros() <= step.getValue().to()
                    && !entries.contains(Micros.after(start, marker.micros()))) {
                byStage.computeIfAbsent(step.getValue().stage(), stage -> new ArrayList<>())
                        .add(marker.describe());
            }
        }
        return byStage;
    }

    private String key(List<StageRow> rows) {
        String key = words.of(
                "Loads are as they were set, at the end of each stage; others are measured means. ",
                "Belastungen sind die Vorgaben am Ende der Stufe, sonst gemessene Mittelwerte. ");
        if (shown.contains(ReportedChannel.HEART_RATE)) {
            key += words.of(
                    "The heart rate is the mean of the last 30 s. ",
                    "Die Herzfrequenz ist das Mittel der letzten 30 s. ");
        }
        if (rows.stream().anyMatch(row -> row.entered(EntryField.HEART_RATE).isPresent())) {
            key += words.of("* Entered by hand. ", "* Von Hand eingetragen. ");
        }
        if (rows.stream().anyMatch(StageRow::leftOut)) {
            key += words.of(
                    "A value in brackets was left out of the analysis.",
                    "Ein Wert in Klammern wurde aus der Auswertung ausgeschlossen.");
        }
        return key;
    }
}
