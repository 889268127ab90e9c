package com.ergolink.cli;

import com.ergolink.api.results.AnalysisResult;
import com.ergolink.api.results.EntryField;
import com.ergolink.api.results.Fact;
import com.ergolink.api.results.Lap;
import com.ergolink.api.results.StageRow;
import com.ergolink.api.results.TestResults;
import com.ergolink.cli.terminal.Output;
import com.ergolink.common.text.Stopwatch;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Prints a test's results. */
record ResultsView(TestResults test, Units units) {
    void print(Output output) {
        if (!test.stages().isEmpty()) {
            output.table(stages());
            output.line("");
        }
        output.table(totals());
        test.notes().forEach(note -> output.line(words("Note: ", "Hinweis: ") + note));
        for (AnalysisResult analysis : test.analyses().values()) {
            if (analysis.isShown()) {
                output.line("");
                AnalysisView.print(output, analysis);
            }
        }
    }

    private String words(String english, String german) {
        return test.options().language().pick(english, german);
    }

    private String number(double value, int decimals) {
        return Double.isNaN(value) ? "" : test.options().language().number(value, decimals);
    }

    private String local(String number) {
        return words(number, number.replace('.', ','));
    }

    /** A column that is empty in every row is left out. */
    private List<List<String>> stages() {
        Map<String, Function<StageRow, String>> columns = new LinkedHashMap<>();
        columns.put(words("Stage", "Stufe"), row -> row.key().toString());
        columns.put(words("Time", "Dauer"), this::time);
        columns.put(words("Load", "Belastung"), row -> local(units.show(row.load())));
        columns.put(
                words("Heart rate", "Herzfrequenz"),
                row -> number(row.heartRate().orElse(Double.NaN), 0));
        columns.put(words("Lactate", "Laktat"), this::lactate);
        columns.put("RPE", row -> local(row.entered(EntryField.RPE).orElse("")));
        columns.put(
                words("Blood pressure", "Blutdruck"),
                row -> row.entered(EntryField.BP).orElse(""));
        columns.put(words("Label", "Bezeichnung"), StageRow::label);
        columns.put(
                words("Note", "Bemerkung"), row -> row.entered(EntryField.NOTE).orElse(""));
        columns.values().removeIf(cell -> test.stages().stream().map(cell).allMatch(String::isEmpty));
        List<List<String>> rows = new ArrayList<>(List.of(List.copyOf(columns.keySet())));
        test.stages()
                .forEach(row -> rows.add(
                        columns.values().stream().map(cell -> cell.apply(row)).toList()));
        return rows;
    }

    private String time(StageRow row) {
        if (row.completion() < 1 && row.planned().isPresent()) {
            return Stopwatch.show(row.duration())
                    + words(" of ", " von ")
                    + Stopwatch.show(row.planned().getAsDouble());
        }
        return row.duration() > 0 ? Stopwatch.show(row.duration()) : "";
    }

    private String lactate(StageRow row) {
        String value = local(row.entered(EntryField.LACTATE).orElse("").replaceFirst("^\\d+$", "$0.0"));
        return row.leftOut() ? "(" + value + ")" : value;
    }

    private List<List<String>> totals() {
        Lap total = test.total();
        return Stream.of(
                        List.of(words("Exercise time", "Belastungszeit"), Stopwatch.show(total.seconds())),
                        total(words("Distance", "Strecke"), total.distance(), 0, "m"),
                        total(words("Ascent", "Anstieg"), total.ascent(), 0, "m"),
                        total(words("Work", "Arbeit"), total.work(), 1, "kJ"),
                        total(
                                words("Peak heart rate", "Max. Herzfrequenz"),
                                test.peakHeartRate().orElse(Double.NaN),
                                0,
                                "1/min"),
                        total(
                                words("Pulse fall in 1 min", "Pulsabfall in 1 min"),
                                test.heartRateRecovery().orElse(Double.NaN),
                                0,
                                "1/min"),
                        List.of(
                                words("Ended for", "Abbruchgrund"),
                                test.fact(Fact.END_REASON).orElse("").replace("target_reached", "target reached")),
                        List.of(
                                words("Examiner", "Untersucht von"),
                                test.fact(Fact.EXAMINER).orElse("")))
                .filter(row -> !row.get(1).isEmpty())
                .toList();
    }

    private List<String> total(String title, double value, int decimals, String unit) {
        return List.of(title, Double.isNaN(value) ? "" : number(value, decimals) + " " + unit);
    }
}
