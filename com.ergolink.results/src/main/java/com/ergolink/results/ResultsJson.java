package com.ergolink.results;

import com.ergolink.api.Channel;
import com.ergolink.api.Kind;
import com.ergolink.api.results.AnalysisResult;
import com.ergolink.api.results.Choice;
import com.ergolink.api.results.Entry;
import com.ergolink.api.results.Fact;
import com.ergolink.api.results.Lap;
import com.ergolink.api.results.Plot;
import com.ergolink.api.results.ResultTable;
import com.ergolink.api.results.Series;
import com.ergolink.api.results.StageRow;
import com.ergolink.api.results.TestResults;
import com.ergolink.api.results.TimeCourse;
import com.ergolink.common.json.JsonValues;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A test's results as JSON. */
final class ResultsJson {
    private ResultsJson() {}

    static Map<String, @Nullable Object> of(WorkedResults test) {
        TimeCourse course = test.course();
        Map<String, @Nullable Object> json = object(
                "totals", totals(test),
                "stages", each(test.stages(), StageRow::toJson),
                "machine", course.machine().orElse(null),
                "kind", course.kind().map(Kind::name).orElse(null),
                "pulse_device",
                        Optional.ofNullable(course.subjectSeries().get(Channel.HEART_RATE))
                                .map(Series::device)
                                .orElse(null),
                "examiner", test.fact(Fact.EXAMINER).orElse(null),
                "end_reason", test.fact(Fact.END_REASON).orElse(null),
                "notes", test.notes(),
                "history", each(test.history(), Entry::toJson),
                "analyses",
                        test.analysed().stream()
                                .flatMap(each -> each
                                        .result()
                                        .filter(AnalysisResult::isShown)
                                        .map(result -> analysis(each, result, test.chosen(each.id())))
                                        .stream())
                                .toList());
        test.analyses()
                .values()
                .forEach(result -> result.members().forEach((name, value) -> {
                    if (!json.containsKey(name)) {
                        json.put(name, value);
                    }
                }));
        return json;
    }

    private static Map<String, @Nullable Object> totals(TestResults test) {
        Lap total = test.total();
        return object(
                "exercise_time", JsonValues.rounded(total.seconds(), 1),
                "distance", JsonValues.rounded(total.distance(), 1),
                "ascent", JsonValues.rounded(total.ascent(), 1),
                "work", JsonValues.rounded(total.work(), 2),
                "peak_heart_rate", JsonValues.rounded(test.peakHeartRate().orElse(Double.NaN), 0),
                "mean_heart_rate", JsonValues.rounded(total.mean(Channel.HEART_RATE), 0),
                "heart_rate_recovery",
                        JsonValues.rounded(test.heartRateRecovery().orElse(Double.NaN), 0),
                "peak_power", JsonValues.rounded(total.peak(Channel.POWER), 1),
                "mean_power", JsonValues.rounded(total.mean(Channel.POWER), 1),
                "peak_speed", JsonValues.rounded(total.peak(Channel.SPEED), 3),
                "mean_speed", JsonValues.rounded(total.mean(Channel.SPEED), 3));
    }

    private static Map<String, @Nullable Object> analysis(
            Analysed analysed, AnalysisResult result, Map<String, String> chosen) {
        return object(
                "id", analysed.id(),
                "title", result.title(),
                "choices",
                        each(
                                analysed.choices(),
                                choice -> choice(choice, chosen.getOrDefault(choice.id(), choice.usual()))),
                "figures",
                        each(
                                result.figures(),
                                figure -> object(
                                        "label", figure.label(), "value", figure.value(), "unit", figure.unit())),
                "tables", each(result.tables(), ResultsJson::table),
                "plots", each(result.plots(), ResultsJson::plot),
                "notes", result.notes());
    }

    private static Map<String, @Nullable Object> choice(Choice choice, String chosen) {
        return object(
                "id", choice.id(),
                "label", choice.label(),
                "options",
                        each(
                                choice.options().entrySet(),
                                option -> object("id", option.getKey(), "label", option.getValue())),
                "chosen", choice.options().containsKey(chosen) ? chosen : choice.usual(),
                "usual", choice.usual());
    }

    private static Map<String, @Nullable Object> table(ResultTable table) {
        return object(
                "id", table.id(),
                "title", table.title(),
                "prominent", table.prominent(),
                "columns",
                        each(
                                table.columns(),
                                column -> object(
                                        "title", column.title(), "unit", column.unit(), "numeric", column.numeric())),
                "rows", table.rows());
    }

    private static Map<String, @Nullable Object> plot(Plot plot) {
        return object(
                "id", plot.id(),
                "title", plot.title(),
                "prominent", plot.prominent(),
                "x", axis(plot.x()),
                "curves",
                        each(
                                plot.curves(),
                                curve -> object(
                                        "label", curve.label(),
                                        "y", axis(curve.y()),
                                        "colour", curve.colour().word(),
                                        "style", curve.style().name().toLowerCase(Locale.ROOT),
                                        "points", each(curve.points(), ResultsJson::point))),
                "marks",
                        each(
                                plot.marks(),
                                mark -> object(
                                        "label",
                                        mark.label(),
                                        "x",
                                        mark.x(),
                                        "y",
                                        JsonValues.rounded(mark.y().orElse(Double.NaN), 4))),
                "bands",
                        each(
                                plot.bands(),
                                band -> object(
                                        "label",
                                        band.label(),
                                        "from",
                                        band.from(),
                                        "to",
                                        band.to(),
                                        "colour",
                                        band.colour().word())));
    }

    private static Map<String, @Nullable Object> axis(Plot.Axis axis) {
        return object("label", axis.label(), "unit", axis.unit());
    }

    private static Map<String, @Nullable Object> point(Plot.Point point) {
        Map<String, @Nullable Object> json =
                object("x", JsonValues.rounded(point.x(), 4), "y", JsonValues.rounded(point.y(), 4));
        point.stage().ifPresent(stage -> json.putAll(stage.toJson()));
        if (point.leftOut()) {
            json.put("left_out", true);
        }
        return json;
    }

    private static <T> List<Map<String, @Nullable Object>> each(
            Collection<T> items, Function<T, Map<String, @Nullable Object>> json) {
        return items.stream().map(json).toList();
    }

    /** Of names and values in turn. */
    private static Map<String, @Nullable Object> object(@Nullable Object... members) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        for (int i = 0; i < members.length; i += 2) {
            json.put(String.valueOf(members[i]), members[i + 1]);
        }
        return json;
    }
}
