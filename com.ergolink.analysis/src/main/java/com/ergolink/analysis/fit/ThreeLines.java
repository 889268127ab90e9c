package com.ergolink.analysis.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * The best three joined straight lines through points, with two points or more for each.
 *
 * <p>An iterative search stops in local minima, so this takes the exact way of Hudson (1966). For each way to share
 * the points out, a joint lies between two neighbours. It is best where the lines on its two sides meet if they are
 * fitted freely; and if they meet elsewhere, it is best on one of the two neighbours.
 */
public record ThreeLines(double firstJoint, double secondJoint, DoubleUnaryOperator curve) {
    /** Where a joint may be. It is fixed if both ends are the same. */
    private record Joint(double from, double to) {
        static List<Joint> between(double left, double right) {
            return List.of(new Joint(left, left), new Joint(left, right), new Joint(right, right));
        }

        /** A bend, and for a free joint a step too, which shifts the place where the lines meet. */
        double[] basis(double u) {
            double bend = Math.max(u - from, 0);
            return from == to ? new double[] {bend} : new double[] {bend, u > from ? 1 : 0};
        }

        /** NaN if the lines meet elsewhere. */
        double place(LinearFit fit, int bend) {
            double place = from == to ? from : from - fit.weight(bend + 1) / fit.weight(bend);
            return place >= from && place <= to ? place : Double.NaN;
        }
    }

    private record Candidate(double first, double second, double squares) {
        boolean beats(Candidate other) {
            if (Double.isNaN(first + second)) {
                return false;
            }
            if (Math.abs(squares - other.squares) > Search.TIE) {
                return squares < other.squares;
            }
            return Math.abs(first - other.first) > Search.ROUNDING ? first < other.first : second < other.second;
        }
    }

    public static ThreeLines through(double[] x, double[] y) {
        double[] u = Curves.unit(x);
        Candidate best = new Candidate(0, 0, Double.POSITIVE_INFINITY);
        for (int middle = 2; middle <= u.length - 4; middle++) {
            for (int last = middle + 2; last <= u.length - 2; last++) {
                for (Joint first : Joint.between(u[middle - 1], u[middle])) {
                    for (Joint second : Joint.between(u[last - 1], u[last])) {
                        LinearFit fit = fit(u, y, first, second);
                        Candidate candidate = new Candidate(
                                first.place(fit, 2), second.place(fit, 2 + first.basis(0).length), fit.squares());
                        best = candidate.beats(best) ? candidate : best;
                    }
                }
            }
        }
        double span = x[x.length - 1] - x[0];
        LinearFit fit = fit(u, y, new Joint(best.first, best.first), new Joint(best.second, best.second));
        return new ThreeLines(x[0] + best.first * span, x[0] + best.second * span, Curves.scaled(x, fit));
    }

    private static LinearFit fit(double[] x, double[] y, Joint first, Joint second) {
        return LinearFit.of(x, y, u -> {
            double[] one = first.basis(u);
            double[] other = second.basis(u);
            double[] all = Arrays.copyOf(new double[] {1, u}, 2 + one.length + other.length);
            System.arraycopy(one, 0, all, 2, one.length);
            System.arraycopy(other, 0, all, 2 + one.length, other.length);
            return all;
        });
    }
}
