package com.ergolink.rcp.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Rectangle;

/** What an axis spans, with the distance between its labels. */
record AxisRange(double from, double to, double step) {
    private static final double[] ROUND_SECONDS = {1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200};

    /** Holds the values between round ends, with about so many labels. */
    static AxisRange around(DoubleStream values, int labels) {
        DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
        double low = all.getCount() == 0 ? 0 : all.getMin();
        double high = all.getCount() == 0 ? 1 : all.getMax();
        if (high - low <= 1e-9 * Math.max(1, Math.abs(high))) {
            high = low + Math.max(1, Math.abs(low) / 10);
        }
        double step = round((high - low) / Math.max(1, labels));
        return new AxisRange(step * Math.floor(low / step + 0.01), step * Math.ceil(high / step), step);
    }

    /** Spans exactly these seconds, with labels at round times. */
    static AxisRange ofTime(double from, double to, int labels) {
        double least = (to - from) / Math.max(1, labels);
        double step = Arrays.stream(ROUND_SECONDS)
                .filter(seconds -> seconds >= least)
                .findFirst()
                .orElseGet(() -> 3600 * round(least / 3600));
        return new AxisRange(from, to, step);
    }

    /** The next of 1, 2, 5, 10 and so on. */
    private static double round(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    }

    double[] labels() {
        double first = Math.ceil(from / step - 1e-9);
        return IntStream.range(0, 100)
                .mapToDouble(count -> (first + count) * step)
                .filter(value -> value <= to + step * 1e-9)
                .toArray();
    }

    int x(double value, Rectangle plot) {
        return plot.x + pixels(value, plot.width);
    }

    int y(double value, Rectangle plot) {
        return plot.y + plot.height - pixels(value, plot.height);
    }

    /** What lies far outside is brought near, where window systems still draw it right. */
    private int pixels(double value, int length) {
        return (int) Math.round(length * Math.max(-4, Math.min(5, (value - from) / (to - from))));
    }
}
