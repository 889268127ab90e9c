package com.acme.sprint;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A sprint from a standstill, as v = MSS · (1 − e^(−(t + TC) / TAU)).
 *
 * @param mss the maximal sprinting speed, in m/s
 * @param tau the time in which 63 % of it is reached, in s
 * @param tc how long before the first reading the sprint began, in s
 */
public record Sprint(double mss, double tau, double tc) {
    private static final double SHORTEST_TAU = 0.1;
    private static final double LONGEST_TAU = 10;

    /** A speed in m/s, at a time in s. */
    public record Reading(double time, double speed) {}

    /** The least-squares fit; empty if the speed does not rise and level off. */
    public static Optional<Sprint> fit(List<Reading> readings) {
        double low = SHORTEST_TAU;
        double high = LONGEST_TAU;
        while (high - low > 1e-7) {
            double third = (high - low) / 3;
            if (Line.of(readings, low + third).squares()
                    < Line.of(readings, high - third).squares()) {
                high -= third;
            } else {
                low += third;
            }
        }
        Line line = Line.of(readings, low);
        boolean fits = low > SHORTEST_TAU && high < LONGEST_TAU && line.intercept() > 0 && line.slope() < 0;
        return fits
                ? Optional.of(new Sprint(line.intercept(), low, -low * Math.log(-line.slope() / line.intercept())))
                : Optional.empty();
    }

    public double speedAt(double time) {
        return mss * (1 - Math.exp(-(time + tc) / tau));
    }

    /** For a given TAU, the speed is a straight line in e^(−t / TAU). So TAU alone has to be searched. */
    private record Line(double intercept, double slope, double squares) {
        static Line of(List<Reading> readings, double tau) {
            double[] x = readings.stream()
                    .mapToDouble(each -> Math.exp(-each.time() / tau))
                    .toArray();
            double meanX = Arrays.stream(x).average().orElse(0);
            double meanY =
                    readings.stream().mapToDouble(Reading::speed).average().orElse(0);
            double xx = 0;
            double xy = 0;
            double yy = 0;
            for (int i = 0; i < x.length; i++) {
                double y = readings.get(i).speed() - meanY;
                xx += (x[i] - meanX) * (x[i] - meanX);
                xy += (x[i] - meanX) * y;
                yy += y * y;
            }
            return new Line(meanY - xy / xx * meanX, xy / xx, yy - xy * xy / xx);
        }
    }
}
