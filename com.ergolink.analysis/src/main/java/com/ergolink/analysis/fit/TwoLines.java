package com.ergolink.analysis.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * The best two straight lines through points, which share one of them and have three or more each.
 *
 * @param meeting the x at which they meet, wherever that is; NaN if they are parallel
 */
public record TwoLines(double meeting, DoubleUnaryOperator curve) {
    private static final int FEWEST_POINTS = 3;

    public static TwoLines through(double[] x, double[] y) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int shared = FEWEST_POINTS - 1; shared <= x.length - FEWEST_POINTS; shared++) {
            double squares = line(x, y, 0, shared + 1).squares()
                    + line(x, y, shared, x.length).squares();
            if (squares < least - Search.TIE) {
                least = squares;
                best = shared;
            }
        }
        LinearFit left = line(x, y, 0, best + 1);
        LinearFit right = line(x, y, best, x.length);
        double bend = right.weight(1) - left.weight(1);
        double meeting = Math.abs(bend) < Search.ROUNDING ? Double.NaN : (left.weight(0) - right.weight(0)) / bend;
        return new TwoLines(meeting, value -> (value < meeting ? left : right).at(value));
    }

    private static LinearFit line(double[] x, double[] y, int from, int to) {
        return LinearFit.of(Arrays.copyOfRange(x, from, to), Arrays.copyOfRange(y, from, to), u -> new double[] {1, u});
    }
}
