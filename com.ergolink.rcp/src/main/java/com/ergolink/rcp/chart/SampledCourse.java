package com.ergolink.rcp.chart;

import com.ergolink.api.Channel;
import com.ergolink.api.results.Colour;
import com.ergolink.api.results.Gap;
import com.ergolink.api.results.RecordedStep;
import com.ergolink.api.results.Series;
import com.ergolink.api.results.TimeCourse;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A recording's time course, in memory and at one rate, so that zooming reads no file.
 *
 * @param seconds its length
 * @param rate the values a second in each trace
 */
public record SampledCourse(
        double seconds, double rate, List<Trace> traces, List<RecordedStep> steps, List<Gap> pauses) {
    private static final double MOST_PER_TRACE = 60_000;
    private static final double MOST_IN_ALL = 4_000_000;
    private static final double HIGHEST_RATE = 200;

    /** One series, in the unit that people read. */
    public static final class Trace {
        private final Series series;
        private final boolean ofSubject;
        private final float[] values;

        private Trace(Series series, boolean ofSubject, int length) {
            this.series = series;
            this.ofSubject = ofSubject;
            values = new float[length];
            Arrays.fill(values, Float.NaN);
        }

        public String name() {
            return series.name();
        }

        /** Whether it is shown unasked: the subject's pulse and load, and what a radar measures. */
        public boolean isUsual() {
            return ofSubject
                    || series.channel().equals(Channel.RANGE)
                    || series.channel().equals(Channel.RANGE_RATE);
        }

        String title() {
            return Pen.titled(name(), isSpeed() ? "km/h" : series.channel().unit());
        }

        Colour colour() {
            return Colour.of(series.channel().name());
        }

        private boolean isSpeed() {
            return series.channel().name().matches("(target_)?speed");
        }

        /** NaN where there is no reading. */
        double at(int index) {
            return index >= 0 && index < values.length ? values[index] : Double.NaN;
        }
    }

    public static SampledCourse of(TimeCourse course) throws IOException {
        double seconds = Math.max(1, course.end() / 1e6);
        List<Series> read =
                course.series().stream().filter(series -> series.count() > 0).toList();
        double rate =
                Math.min(HIGHEST_RATE, Math.min(MOST_PER_TRACE, MOST_IN_ALL / Math.max(1, read.size())) / seconds);
        int length = (int) Math.ceil(seconds * rate) + 1;
        List<Trace> traces = read.stream()
                .map(series -> new Trace(series, course.subjectSeries().containsValue(series), length))
                .sorted(Comparator.comparing(Trace::colour))
                .toList();
        double[] factors =
                traces.stream().mapToDouble(trace -> trace.isSpeed() ? 3.6 : 1).toArray();
        course.play(rate, tick -> {
            long index = Math.round(tick.micros() / 1e6 * rate);
            for (int i = 0; i < factors.length && index < length; i++) {
                Trace trace = traces.get(i);
                double value = trace.ofSubject ? tick.value(trace.series.channel()) : tick.value(trace.series);
                trace.values[(int) index] = (float) (value * factors[i]);
            }
        });
        return new SampledCourse(seconds, rate, traces, course.steps(), course.pauses());
    }
}
