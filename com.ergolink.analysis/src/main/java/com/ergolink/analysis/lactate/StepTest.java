package com.ergolink.analysis.lactate;

import com.ergolink.api.Target;
import com.ergolink.api.results.StageKey;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The lactate samples of a test. Loads are in W or in m/s.
 *
 * @param samples in the order of the test, with those that the operator left out
 * @param pulses the stages' heart rates by their load, also of stages without a lactate
 */
record StepTest(Target target, List<BloodSample> samples, NavigableMap<Double, Double> pulses) {
    /** The search for the two turn points grows with the cube of this. */
    static final int MOST_STAGES = 100;

    record BloodSample(StageKey key, double load, double lactate, boolean leftOut) {
        boolean atRest() {
            return key.equals(StageKey.REST);
        }
    }

    /** Those that count. */
    List<BloodSample> stages() {
        return samples.stream()
                .filter(sample -> !sample.atRest() && !sample.leftOut)
                .toList();
    }

    Optional<BloodSample> rest() {
        return samples.stream()
                .filter(sample -> sample.atRest() && !sample.leftOut)
                .findFirst();
    }

    /** Where rest is fitted and drawn: the median step below the first stage. */
    double restLoad() {
        List<BloodSample> stages = stages();
        double[] steps = IntStream.range(1, stages.size())
                .mapToDouble(i -> stages.get(i).load - stages.get(i - 1).load)
                .sorted()
                .toArray();
        return steps.length == 0
                ? 0
                : stages.get(0).load - (steps[steps.length / 2] + steps[(steps.length - 1) / 2]) / 2;
    }

    /** In whole beats, linear between the nearest stages that have one; NaN outside them. */
    double heartRate(double load) {
        Map.Entry<Double, Double> below = pulses.floorEntry(load);
        Map.Entry<Double, Double> above = pulses.ceilingEntry(load);
        if (below == null || above == null) {
            return Double.NaN;
        }
        double share = load == below.getKey() ? 0 : (load - below.getKey()) / (above.getKey() - below.getKey());
        return (double) Math.round(below.getValue() + share * (above.getValue() - below.getValue()));
    }
}
