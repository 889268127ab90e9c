package com.acme.sprint;

import com.acme.sprint.Sprint.Reading;
import com.ergolink.api.Channel;
import com.ergolink.api.Language;
import com.ergolink.api.Sample;
import com.ergolink.api.record.Recording;
import com.ergolink.api.results.Analysis;
import com.ergolink.api.results.AnalysisResult;
import com.ergolink.api.results.Colour;
import com.ergolink.api.results.Plot;
import com.ergolink.api.results.ResultTable;
import com.ergolink.api.results.Series;
import com.ergolink.api.results.TestResults;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Component;

/** Finds the fastest sprint that a radar has recorded, and fits it. */
@Component
public final class SprintAnalysis implements Analysis {
    /** In m/s. */
    private static final double STANDING = 0.1;

    private static final double SLOWEST_SPRINT = 4;
    private static final int FEWEST_READINGS = 10;

    @Override
    public String id() {
        return "sprint";
    }

    @Override
    public Optional<AnalysisResult> analyse(TestResults test) throws IOException {
        Optional<Series> radar = test.course().series().stream()
                .filter(series -> series.channel().equals(Channel.RANGE_RATE) && peak(series) >= SLOWEST_SPRINT)
                .max(Comparator.comparingDouble(SprintAnalysis::peak));
        if (radar.isEmpty()) {
            return Optional.empty();
        }
        List<Reading> readings = sprintIn(speeds(test.course().recording(), radar.get()));
        Language language = test.options().language();
        return Optional.of(Sprint.fit(readings)
                .filter(sprint -> readings.size() >= FEWEST_READINGS)
                .map(sprint -> show(sprint, readings, language))
                .orElseGet(() -> AnalysisResult.titled("Sprint")
                        .withNote(language.pick(
                                "The radar saw no sprint from a standstill.",
                                "Das Radar sah keinen Sprint aus dem Stand."))));
    }

    /** The runner may come towards the radar, or go away from it. */
    private static double peak(Series series) {
        return Math.max(series.max(), -series.min());
    }

    private static List<Reading> speeds(Recording recording, Series series) throws IOException {
        List<Reading> readings = new ArrayList<>();
        recording.read(message -> {
            if (message instanceof Sample sample
                    && sample.device().equals(series.device())
                    && sample.source().orElse("").equals(series.source())) {
                double rate = sample.values().getOrDefault(Channel.RANGE_RATE.name(), Double.NaN);
                if (!Double.isNaN(rate)) {
                    readings.add(new Reading(
                            sample.time().getEpochSecond() + sample.time().getNano() / 1e9, Math.abs(rate)));
                }
            }
        });
        return readings;
    }

    /** From the last standstill before the top speed until the runner eases off, with the times counted from there. */
    static List<Reading> sprintIn(List<Reading> all) {
        Reading top = Collections.max(all, Comparator.comparingDouble(Reading::speed));
        int first = all.indexOf(top);
        int last = first;
        while (first > 0 && all.get(first).speed() > STANDING) {
            first--;
        }
        for (int i = last; i < all.size() && all.get(i).speed() > 0.8 * top.speed(); i++) {
            last = all.get(i).speed() > 0.95 * top.speed() ? i : last;
        }
        double start = all.get(first).time();
        return all.subList(first, last + 1).stream()
                .map(each -> new Reading(each.time() - start, each.speed()))
                .toList();
    }

    private static AnalysisResult show(Sprint sprint, List<Reading> readings, Language language) {
        Plot.Axis speed = new Plot.Axis(language.pick("Speed", "Geschwindigkeit"), "m/s");
        Plot.Curve measured = new Plot.Curve(
                "Radar",
                speed,
                Colour.OTHER,
                Plot.Style.LINE,
                readings.stream()
                        .map(each -> Plot.Point.at(each.time(), each.speed()))
                        .toList());
        Plot.Curve fitted = new Plot.Curve(
                language.pick("Model", "Modell"),
                speed,
                Colour.LOAD,
                Plot.Style.LINE,
                readings.stream()
                        .map(each -> Plot.Point.at(each.time(), sprint.speedAt(each.time())))
                        .toList());
        Plot plot = new Plot(
                "sprint",
                language.pick("Speed over time", "Geschwindigkeit über der Zeit"),
                new Plot.Axis(language.pick("Time", "Zeit"), "s"),
                List.of(measured, fitted),
                List.of(),
                List.of(),
                true);
        ResultTable table = new ResultTable(
                "sprint",
                "v = MSS · (1 − e^(−(t + TC) / TAU))",
                List.of(
                        ResultTable.Column.number("MSS", "m/s"),
                        ResultTable.Column.number("TAU", "s"),
                        ResultTable.Column.number("TC", "s")),
                List.of(List.of(
                        language.number(sprint.mss(), 4),
                        language.number(sprint.tau(), 4),
                        language.number(sprint.tc(), 4))),
                true);
        return AnalysisResult.titled("Sprint")
                .with(new AnalysisResult.Figure(
                        language.pick("Maximal sprinting speed", "Maximale Sprintgeschwindigkeit"),
                        language.number(sprint.mss(), 2),
                        "m/s"))
                .with(plot)
                .with(table)
                .withMember(
                        "sprint", new TreeMap<>(Map.of("mss", sprint.mss(), "tau", sprint.tau(), "tc", sprint.tc())));
    }
}
