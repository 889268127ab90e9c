package com.ergolink.analysis.lactate;

import com.ergolink.analysis.lactate.Threshold.Found;
import com.ergolink.api.Language;
import com.ergolink.api.results.ResultTable;
import com.ergolink.api.results.ResultTable.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** An evaluation as tables for people. */
final class LactateTables {
    private final Evaluation evaluation;
    private final LoadScale scale;
    private final Language language;

    LactateTables(Evaluation evaluation, LoadScale scale) {
        this.evaluation = evaluation;
        this.scale = scale;
        language = scale.options().language();
    }

    ResultTable selected() {
        List<List<String>> rows = evaluation.selection().shown().stream()
                .map(method -> row(evaluation.named(method, language), method))
                .toList();
        return new ResultTable(
                "thresholds",
                language.pick("Thresholds", "Schwellen"),
                thresholdColumns(language.pick("Threshold", "Schwelle")),
                rows,
                true);
    }

    ResultTable all() {
        List<Column> columns = thresholdColumns(language.pick("Method", "Methode"));
        columns.add(0, Column.text(language.pick("Id", "Kürzel")));
        boolean anyMissing = Arrays.stream(Method.values())
                .anyMatch(method -> evaluation.found(method).isEmpty());
        if (anyMissing) {
            columns.add(Column.text(language.pick("Why there is no value", "Warum kein Wert")));
        }
        List<List<String>> rows = new ArrayList<>();
        for (Method method : Method.values()) {
            List<String> row = row(method.title(language), method);
            row.add(0, method.id());
            if (anyMissing) {
                row.add(evaluation.reason(method, language));
            }
            rows.add(row);
        }
        return new ResultTable(
                "methods",
                language.pick("Thresholds by every method", "Schwellen nach allen Methoden"),
                columns,
                rows,
                false);
    }

    private List<Column> thresholdColumns(String first) {
        List<Column> columns = columns(first);
        columns.add(Column.number(language.pick("Lactate", "Laktat"), "mmol/l"));
        return columns;
    }

    private List<String> row(String name, Method method) {
        Optional<Found> found = evaluation.found(method);
        List<String> row = new ArrayList<>(List.of(name));
        row.add(found.map(threshold -> scale.exact(threshold.load())).orElse("–"));
        if (scale.hasPace()) {
            row.add(found.map(threshold -> scale.pace(threshold.load())).orElse("–"));
        }
        row.add(found.map(threshold -> beats(evaluation.test().heartRate(threshold.load())))
                .orElse("–"));
        row.add(found.map(threshold -> language.number(threshold.lactate(), 1)).orElse("–"));
        return row;
    }

    ResultTable zones() {
        List<List<String>> rows = new ArrayList<>();
        for (Zone zone : evaluation.zones(evaluation.selection().zones())) {
            List<String> row = new ArrayList<>();
            row.add(zone.number() + " " + language.pick(zone.english(), zone.german()));
            row.add(range(zone.from(), zone.to(), scale::rough));
            if (scale.hasPace()) {
                row.add(range(
                        zone.from(),
                        zone.to(),
                        scale::pace,
                        language.pick("slower than ", "langsamer als "),
                        language.pick(" and faster", " und schneller")));
            }
            row.add(range(
                    evaluation.test().heartRate(zone.from()), evaluation.test().heartRate(zone.to()), this::beats));
            rows.add(row);
        }
        return new ResultTable(
                "zones",
                language.pick("Training zones", "Trainingsbereiche"),
                columns(language.pick("Zone", "Bereich")),
                rows,
                true);
    }

    private List<Column> columns(String first) {
        List<Column> columns = new ArrayList<>(List.of(Column.text(first), Column.number(scale.title(), scale.unit())));
        if (scale.hasPace()) {
            columns.add(Column.number("Pace", scale.paceUnit()));
        }
        columns.add(Column.number(language.pick("Heart rate", "Herzfrequenz"), "1/min"));
        return columns;
    }

    private String beats(double heartRate) {
        return language.number(heartRate, 0);
    }

    private String range(double from, double to, DoubleFunction<String> show) {
        return range(from, to, show, language.pick("below ", "unter "), language.pick(" and above", " und mehr"));
    }

    private String range(double from, double to, DoubleFunction<String> show, String below, String andAbove) {
        if (Double.isNaN(from)) {
            return Double.isNaN(to) ? "–" : below + show.apply(to);
        }
        return show.apply(from) + (Double.isNaN(to) ? andAbove : language.pick(" to ", " bis ") + show.apply(to));
    }
}
