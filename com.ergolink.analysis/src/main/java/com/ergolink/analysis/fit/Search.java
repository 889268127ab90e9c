package com.ergolink.analysis.fit;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Finds places on a smooth curve, ends included. A grid finds every turn, and Brent's method refines it. */
public final class Search {
    /** Values that differ by less are equal but for rounding. */
    public static final double ROUNDING = 1e-9;

    /** The same for sums of squares, and for values near a minimum. */
    static final double TIE = 1e-13;

    private static final int GRID = 200;
    private static final int MOST_EVALUATIONS = 1_000;

    private Search() {}

    /** Where the curve is lowest. A tie goes to the lower x. */
    public static double least(DoubleUnaryOperator curve, double from, double to) {
        double best = from;
        for (double x : DoubleStream.concat(troughs(curve, from, to), DoubleStream.of(to))
                .toArray()) {
            if (curve.applyAsDouble(x) < curve.applyAsDouble(best) - TIE) {
                best = x;
            }
        }
        return best;
    }

    /** The highest x at which the curve passes upwards through a level. */
    public static OptionalDouble crossing(DoubleUnaryOperator curve, double level, double from, double to) {
        DoubleUnaryOperator above = x -> curve.applyAsDouble(x) - level;
        double[] turns = Stream.of(
                        DoubleStream.of(from, to),
                        troughs(curve, from, to),
                        troughs(x -> -curve.applyAsDouble(x), from, to))
                .flatMapToDouble(places -> places)
                .sorted()
                .toArray();
        for (int i = turns.length - 1; i > 0; i--) {
            double before = above.applyAsDouble(turns[i - 1]);
            double after = above.applyAsDouble(turns[i]);
            if (before <= ROUNDING && after >= -ROUNDING && after - before > ROUNDING) {
                if (before >= 0 || after <= 0) {
                    return OptionalDouble.of(after <= 0 ? turns[i] : turns[i - 1]);
                }
                return OptionalDouble.of(new BrentSolver(ROUNDING)
                        .solve(MOST_EVALUATIONS, above::applyAsDouble, turns[i - 1], turns[i]));
            }
        }
        return OptionalDouble.empty();
    }

    /** The local minima between the ends, in order. */
    private static DoubleStream troughs(DoubleUnaryOperator curve, double from, double to) {
        double[] x = IntStream.rangeClosed(0, GRID)
                .mapToDouble(i -> i == GRID ? to : from + (to - from) * i / GRID)
                .toArray();
        double[] y = Arrays.stream(x).map(curve).toArray();
        return IntStream.rangeClosed(0, GRID)
                .filter(i -> (i == 0 || y[i] < y[i - 1]) && (i == GRID || y[i] <= y[i + 1]))
                .mapToDouble(i -> refined(curve, x[Math.max(i - 1, 0)], x[i], x[Math.min(i + 1, GRID)]))
                .filter(place -> place > from + ROUNDING && place < to - ROUNDING);
    }

    private static double refined(DoubleUnaryOperator curve, double from, double start, double to) {
        return from >= to
                ? start
                : new BrentOptimizer(1e-10, 1e-12)
                        .optimize(
                                new MaxEval(MOST_EVALUATIONS),
                                new UnivariateObjectiveFunction(curve::applyAsDouble),
                                GoalType.MINIMIZE,
                                new SearchInterval(from, to, start))
                        .getPoint();
    }
}
