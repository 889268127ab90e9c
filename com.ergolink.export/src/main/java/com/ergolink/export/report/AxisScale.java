package com.ergolink.export.report;

import com.ergolink.common.text.Decimals;
import com.ergolink.export.markup.Markup;
import java.io.IOException;
import java.util.stream.IntStream;

/** An axis with round steps, from one pixel to another. */
record AxisScale(double lowest, double step, int steps, double from, double to) {
    /** Takes in both values, in about so many steps. */
    static AxisScale around(double min, double max, double roughSteps, double from, double to) {
        double rough = (max > min ? max - min : Math.max(1, Math.abs(max))) / roughSteps;
        if (!(rough > 1e-9 && rough < 1e15)) {
            return new AxisScale(0, 1, 1, from, to);
        }
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = decade
                * IntStream.of(1, 2, 5)
                        .filter(each -> each * decade >= rough)
                        .findFirst()
                        .orElse(10);
        double lowest = Math.floor(min / step) * step;
        return new AxisScale(
                lowest, step, (int) Math.max(1, Math.min(100, Math.ceil((max - lowest) / step - 1e-9))), from, to);
    }

    double value(int line) {
        return lowest + line * step;
    }

    double at(double value) {
        return from + (to - from) * (value - lowest) / (step * steps);
    }

    static String px(double value) {
        return Double.isFinite(value) ? Decimals.upTo(value, 1) : "0";
    }

    static void label(Markup svg, String style, double x, double y, String text) throws IOException {
        svg.element("text", text, "class", style, "x", px(x), "y", px(y));
    }
}
