package com.ergolink.analysis.fit;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Unweighted least-squares fits of y on x, which must rise strictly. All are solved with x scaled to 0..1. */
public final class Curves {
    private static final double FLATTEST_EXPONENT = 0.05;
    private static final double STEEPEST_EXPONENT = 40;

    private Curves() {}

    public static DoubleUnaryOperator line(double[] x, double[] y) {
        return scaled(x, LinearFit.of(unit(x), y, u -> new double[] {1, u}));
    }

    public static DoubleUnaryOperator cubic(double[] x, double[] y) {
        return scaled(x, LinearFit.of(unit(x), y, u -> new double[] {1, u, u * u, u * u * u}));
    }

    /** a + b e^(k u). It is linear in a and b, so only k is searched. */
    public static DoubleUnaryOperator exponential(double[] x, double[] y) {
        double[] scaled = unit(x);
        DoubleFunction<LinearFit> withLogK = logK -> {
            double k = Math.exp(logK);
            return LinearFit.of(scaled, y, u -> new double[] {1, Math.exp(k * (u - 1))});
        };
        double best = Search.least(
                logK -> withLogK.apply(logK).squares(), Math.log(FLATTEST_EXPONENT), Math.log(STEEPEST_EXPONENT));
        return scaled(x, withLogK.apply(best));
    }

    /** A natural cubic spline with five knots, at the ends and the quartiles of x. */
    public static DoubleUnaryOperator spline(double[] x, double[] y) {
        double[] scaled = unit(x);
        double[] knots = IntStream.range(0, 4)
                .mapToDouble(j -> between(scaled, j * (x.length - 1) / 4.0))
                .toArray();
        return scaled(x, LinearFit.of(scaled, y, u -> {
            double last = cubeBeyond(u, knots[3]);
            return new double[] {
                1, u, cubeBeyond(u, knots[0]) - last, cubeBeyond(u, knots[1]) - last, cubeBeyond(u, knots[2]) - last
            };
        }));
    }

    private static double between(double[] values, double position) {
        int below = (int) position;
        return values[below] + (position - below) * (values[below + 1] - values[below]);
    }

    private static double cubeBeyond(double u, double knot) {
        double beyond = Math.max(u - knot, 0);
        return beyond * beyond * beyond / (1 - knot);
    }

    static double[] unit(double[] x) {
        return Arrays.stream(x)
                .map(value -> (value - x[0]) / (x[x.length - 1] - x[0]))
                .toArray();
    }

    static DoubleUnaryOperator scaled(double[] x, LinearFit fit) {
        return value -> fit.at((value - x[0]) / (x[x.length - 1] - x[0]));
    }
}
