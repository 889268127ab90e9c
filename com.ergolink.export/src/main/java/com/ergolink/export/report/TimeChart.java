package com.ergolink.export.report;

import static com.ergolink.export.report.AxisScale.label;
import static com.ergolink.export.report.AxisScale.px;

import com.ergolink.api.results.Colour;
import com.ergolink.api.results.Marker;
import com.ergolink.api.results.RecordedStep;
import com.ergolink.api.results.StageKey;
import com.ergolink.api.results.StageRow;
import com.ergolink.api.results.TestResults;
import com.ergolink.api.results.TimeCourse;
import com.ergolink.common.measure.Micros;
import com.ergolink.common.measure.Tally;
import com.ergolink.export.markup.Markup;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;

/** The quantities over time as SVG, one panel each, above a shared time axis. Its size does not grow with the test. */
final class TimeChart {
    private static final int WIDTH = 860;
    private static final int LEFT = 38;
    private static final int PLOT = WIDTH - LEFT - 14;
    private static final int HEAD = 20;
    private static final int TITLE = 26;
    private static final int AXIS = 24;
    private static final int BEATS_OF_MARGIN = 4;
    private static final int RATE = 10;
    private static final double PIXELS_PER_STEP = 28;
    private static final int MOST_BANDS = 120;
    private static final long[] SECONDS_PER_TICK = {
        1, 2, 5, 10, 15, 30, 60, 120, 180, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600
    };

    private final TimeCourse course;
    private final Wording words;
    private final long begin;
    private final long origin;
    private final long end;

    /** For each quantity, what was measured within each column of the plot. */
    private final Map<ReportedChannel, List<Tally>> columns = new EnumMap<>(ReportedChannel.class);

    private final int columnCount;

    /** The chart begins with the rest, or else at {@code origin}, which its axis calls zero. */
    TimeChart(TestResults test, Collection<ReportedChannel> quantities, long origin, Wording words) throws IOException {
        this.words = words;
        this.origin = origin;
        course = test.course();
        double rest = test.stages().stream()
                .filter(row -> row.key().equals(StageKey.REST))
                .mapToDouble(StageRow::duration)
                .sum();
        begin = Math.max(0, origin - Micros.ofSeconds(rest));
        end = Math.max(course.end(), origin + Micros.SECOND);
        // Columns narrower than two ticks would leave some empty, which reads as a gap.
        columnCount = (int) Math.min(PLOT, Micros.seconds(end - begin) * RATE / 2);
        quantities.forEach(quantity -> columns.put(
                quantity, Stream.generate(Tally::new).limit(columnCount).toList()));
        course.playSubject(RATE, this::add);
    }

    private void add(TimeCourse.Tick tick) {
        if (tick.micros() >= begin) {
            int column = (int) Math.min(columnCount - 1, fraction(tick.micros()) * columnCount);
            columns.forEach((quantity, tallies) ->
                    tallies.get(column).add(words.convert(quantity, tick.value(quantity.channel()))));
        }
    }

    void writeTo(Markup svg) throws IOException {
        int bottom = HEAD
                + columns.keySet().stream()
                        .mapToInt(quantity -> TITLE + height(quantity))
                        .sum();
        svg.open(
                "svg",
                "viewBox",
                "0 0 " + WIDTH + " " + (bottom + AXIS),
                "role",
                "img",
                "aria-label",
                words.of("Pulse and load over time", "Puls und Belastung über die Zeit"));
        stages(svg, bottom);
        int top = HEAD;
        for (Map.Entry<ReportedChannel, List<Tally>> panel : columns.entrySet()) {
            panel(svg, panel.getKey(), panel.getValue(), top + TITLE);
            top += TITLE + height(panel.getKey());
        }
        markers(svg, bottom);
        timeAxis(svg, bottom);
        svg.closeLine();
    }

    private static int height(ReportedChannel quantity) {
        return quantity == ReportedChannel.HEART_RATE ? 150 : 84;
    }

    private void stages(Markup svg, int bottom) throws IOException {
        List<RecordedStep> all =
                course.steps().stream().filter(step -> !step.pause()).toList();
        List<RecordedStep> stages = all.size() <= MOST_BANDS ? all : List.of();
        for (int i = 0; i < stages.size(); i++) {
            double from = x(stages.get(i).from());
            double width = x(stages.get(i).to()) - from;
            if (i % 2 == 0) {
                svg.empty("rect", "class", "band", "x", px(from), "y", "0", "width", px(width), "height", px(bottom));
            }
            if (width > 16) {
                label(
                        svg,
                        "stage",
                        from + width / 2,
                        14,
                        Integer.toString(stages.get(i).stage()));
            }
        }
    }

    private void panel(Markup svg, ReportedChannel quantity, List<Tally> tallies, int top) throws IOException {
        Tally all = new Tally();
        tallies.forEach(all::add);
        boolean pulse = quantity == ReportedChannel.HEART_RATE;
        double lowest = pulse ? all.min() - BEATS_OF_MARGIN : Math.min(0, all.min());
        double highest = pulse ? all.max() + BEATS_OF_MARGIN : Math.max(all.max(), lowest + 2);
        AxisScale scale =
                AxisScale.around(lowest, highest, height(quantity) / PIXELS_PER_STEP, top + height(quantity), top);
        svg.open("g", "class", Colour.of(quantity.channel().name()).word());
        label(svg, "title", LEFT + 6, top - 7, words.title(quantity) + " (" + words.unit(quantity) + ")");
        for (int line = 0; line <= scale.steps(); line++) {
            double value = scale.value(line);
            svg.empty(
                    "path",
                    "class",
                    line == 0 ? "axis" : "grid",
                    "d",
                    "M" + LEFT + " " + px(scale.at(value)) + "h" + PLOT);
            label(svg, "value", LEFT - 7, scale.at(value) + 4, words.upTo(value, 2));
        }
        for (int from = 0; from < columnCount; from++) {
            int to = from;
            while (to < columnCount && tallies.get(to).count() > 0) {
                to++;
            }
            if (to > from) {
                curve(svg, tallies, from, to, scale, !pulse);
            }
            from = to;
        }
        svg.closeLine();
    }

    /** Draws a run of columns without a gap: their means, and behind those the span from lowest to highest. */
    private void curve(Markup svg, List<Tally> tallies, int from, int to, AxisScale scale, boolean filled)
            throws IOException {
        StringJoiner means = new StringJoiner(" ");
        Deque<String> span = new ArrayDeque<>();
        for (int column = from; column < to; column++) {
            Tally tally = tallies.get(column);
            String x = px(x(column)) + ",";
            means.add(x + px(scale.at(tally.mean())));
            span.addLast(x + px(scale.at(tally.max())));
            span.addFirst(x + px(scale.at(filled ? Math.min(0, tally.min()) : tally.min())));
        }
        svg.empty("polygon", "points", String.join(" ", span));
        // A path that goes nowhere still gets its round caps, so that a lone value shows as a dot.
        svg.empty("path", "class", "curve", "d", "M" + means + "h0");
    }

    private void markers(Markup svg, int bottom) throws IOException {
        for (Marker marker : course.markers().size() <= MOST_BANDS ? course.markers() : List.<Marker>of()) {
            String x = px(x(marker.micros()));
            svg.open("g", "class", "marker").element("title", marker.describe());
            svg.empty("path", "d", "M" + x + " " + (HEAD + TITLE) + "V" + bottom);
            svg.empty("circle", "cx", x, "cy", px(HEAD + TITLE), "r", "3").close();
        }
    }

    private void timeAxis(Markup svg, int bottom) throws IOException {
        long seconds = (end - begin) / Micros.SECOND;
        long step = Arrays.stream(SECONDS_PER_TICK)
                .filter(each -> seconds / each <= 10)
                .findFirst()
                .orElse((seconds / 864_000 + 1) * 86_400);
        for (long second = (begin - origin) / Micros.SECOND / step * step;
                origin + second * Micros.SECOND <= end;
                second += step) {
            double x = x(origin + second * Micros.SECOND);
            svg.empty("path", "class", "axis", "d", "M" + px(x) + " " + bottom + "v4");
            label(svg, "time", x, bottom + 18, Wording.clock(second * Micros.SECOND));
        }
    }

    private double fraction(long micros) {
        return Math.max(0, micros - begin) / (double) (end - begin);
    }

    private double x(long micros) {
        return LEFT + PLOT * fraction(micros);
    }

    private double x(int column) {
        return LEFT + PLOT * (column + 0.5) / columnCount;
    }
}
