package com.ergolink.record.export;

import com.ergolink.common.measure.Micros;
import com.ergolink.common.measure.Tally;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The quantities over time as SVG, one panel each, above a shared time axis. Its size does not grow with the test. */
final class Chart {
    private static final int WIDTH = 860;
    private static final int LEFT = 38;
    private static final int PLOT = WIDTH - LEFT - 14;
    private static final int HEAD = 20;
    private static final int TITLE = 26;
    private static final int AXIS = 24;
    private static final int BEATS_OF_MARGIN = 4;
    private static final int MOST_BANDS = 120;
    private static final long[] SECONDS_PER_TICK = {
        1, 2, 5, 10, 15, 30, 60, 120, 180, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600
    };

    private final Survey survey;
    private final Units units;
    private final long origin;
    private final long end;

    /** For each quantity, what was measured within each column of the plot. */
    private final Map<Quantity, List<Tally>> columns = new EnumMap<>(Quantity.class);

    private final int columnCount;

    /** The chart begins at {@code origin}, which its axis calls zero. */
    Chart(Survey survey, Collection<Quantity> quantities, long origin, Units units) {
        this.units = units;
        this.survey = survey;
        this.origin = origin;
        end = Math.max(survey.end(), origin + Micros.SECOND);
        // Columns narrower than two ticks would leave some empty, which reads as a gap.
        columnCount = (int) Math.min(PLOT, Micros.seconds(end - origin) * Exercise.FINE_RATE / 2);
        quantities.forEach(quantity -> columns.put(
                quantity, Stream.generate(Tally::new).limit(columnCount).toList()));
    }

    void add(Exercise.Point point) {
        if (point.micros() >= origin) {
            int column = (int) Math.min(columnCount - 1, fraction(point.micros()) * columnCount);
            columns.forEach(
                    (quantity, tallies) -> tallies.get(column).add(units.convert(quantity, point.get(quantity))));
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
                "Pulse and load over time");
        stages(svg, bottom);
        int top = HEAD;
        for (Map.Entry<Quantity, List<Tally>> panel : columns.entrySet()) {
            panel(svg, panel.getKey(), panel.getValue(), top + TITLE);
            top += TITLE + height(panel.getKey());
        }
        markers(svg, bottom);
        timeAxis(svg, bottom);
        svg.closeLine();
    }

    private static int height(Quantity quantity) {
        return quantity == Quantity.HEART_RATE ? 150 : 84;
    }

    private void stages(Markup svg, int bottom) throws IOException {
        List<Stage> stages = survey.stages().size() <= MOST_BANDS ? survey.stages() : List.of();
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
                        Integer.toString(stages.get(i).number()));
            }
        }
    }

    private void panel(Markup svg, Quantity quantity, List<Tally> tallies, int top) throws IOException {
        Tally all = new Tally();
        tallies.forEach(all::add);
        Scale scale = quantity == Quantity.HEART_RATE
                ? Scale.around(all.min() - BEATS_OF_MARGIN, all.max() + BEATS_OF_MARGIN, top, height(quantity))
                : Scale.around(Math.min(0, all.min()), all.max(), top, height(quantity));
        svg.open("g", "class", quantity.channel().name());
        label(svg, "title", LEFT + 6, top - 7, quantity.title() + " (" + units.unit(quantity) + ")");
        for (int line = 0; line <= scale.steps(); line++) {
            double value = scale.lowest() + line * scale.step();
            svg.empty(
                    "path",
                    "class",
                    line == 0 ? "axis" : "grid",
                    "d",
                    "M" + LEFT + " " + px(scale.y(value)) + "h" + PLOT);
            label(svg, "value", LEFT - 7, scale.y(value) + 4, Wording.upTo(value, 2));
        }
        for (int from = 0; from < columnCount; from++) {
            int to = from;
            while (to < columnCount && tallies.get(to).count() > 0) {
                to++;
            }
            if (to > from) {
                curve(svg, tallies, from, to, scale, quantity != Quantity.HEART_RATE);
            }
            from = to;
        }
        svg.closeLine();
    }

    /** Draws a run of columns without a gap: their means, and behind those the span from lowest to highest. */
    private void curve(Markup svg, List<Tally> tallies, int from, int to, Scale scale, boolean filled)
            throws IOException {
        StringJoiner means = new StringJoiner(" ");
        Deque<String> span = new ArrayDeque<>();
        for (int column = from; column < to; column++) {
            Tally tally = tallies.get(column);
            String x = px(x(column)) + ",";
            means.add(x + px(scale.y(tally.mean())));
            span.addLast(x + px(scale.y(tally.max())));
            span.addFirst(x + px(scale.y(filled ? Math.min(0, tally.min()) : tally.min())));
        }
        svg.empty("polygon", "points", String.join(" ", span));
        // A path that goes nowhere still gets its round caps, so that a lone value shows as a dot.
        svg.empty("path", "class", "curve", "d", "M" + means + "h0");
    }

    private void markers(Markup svg, int bottom) throws IOException {
        for (Marker marker : survey.markers().size() <= MOST_BANDS ? survey.markers() : List.<Marker>of()) {
            String x = px(x(marker.micros()));
            svg.open("g", "class", "marker").element("title", marker.describe());
            svg.empty("path", "d", "M" + x + " " + (HEAD + TITLE) + "V" + bottom);
            svg.empty("circle", "cx", x, "cy", px(HEAD + TITLE), "r", "3").close();
        }
    }

    private void timeAxis(Markup svg, int bottom) throws IOException {
        long seconds = (end - origin) / Micros.SECOND;
        long step = Arrays.stream(SECONDS_PER_TICK)
                .filter(each -> seconds / each <= 10)
                .findFirst()
                .orElse((seconds / 864_000 + 1) * 86_400);
        for (long second = 0; second <= seconds; second += step) {
            double x = x(origin + second * Micros.SECOND);
            svg.empty("path", "class", "axis", "d", "M" + px(x) + " " + bottom + "v4");
            label(svg, "time", x, bottom + 18, Wording.clock(second * Micros.SECOND));
        }
    }

    private static void label(Markup svg, String style, double x, double y, String text) throws IOException {
        svg.element("text", text, "class", style, "x", px(x), "y", px(y));
    }

    private double fraction(long micros) {
        return Math.max(0, micros - origin) / (double) (end - origin);
    }

    private double x(long micros) {
        return LEFT + PLOT * fraction(micros);
    }

    private double x(int column) {
        return LEFT + PLOT * (column + 0.5) / columnCount;
    }

    private static String px(double value) {
        return Wording.upTo(value, 1);
    }

    /** A vertical axis with round steps. */
    private record Scale(double lowest, double step, int steps, int top, int height) {
        private static final int PIXELS_PER_STEP = 28;

        static Scale around(double min, double max, int top, int height) {
            if (!Double.isFinite(max - min)) {
                return new Scale(0, 1, 1, top, height);
            }
            double rough = Math.max(max - min, 2) * PIXELS_PER_STEP / height;
            double decade = Math.pow(10, Math.floor(Math.log10(rough)));
            double step = decade
                    * IntStream.of(1, 2, 5)
                            .filter(each -> each * decade >= rough)
                            .findFirst()
                            .orElse(10);
            double lowest = Math.floor(min / step) * step;
            return new Scale(lowest, step, (int) Math.max(1, Math.ceil((max - lowest) / step)), top, height);
        }

        double y(double value) {
            return top + height * (1 - (value - lowest) / (step * steps));
        }
    }
}
