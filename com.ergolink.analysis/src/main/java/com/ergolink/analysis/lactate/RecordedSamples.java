package com.ergolink.analysis.lactate;

import com.ergolink.analysis.lactate.StepTest.BloodSample;
import com.ergolink.api.Kind;
import com.ergolink.api.Target;
import com.ergolink.api.results.StageKey;
import com.ergolink.api.results.StageRow;
import com.ergolink.api.results.TestResults;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Takes a step test from a recording's stage table. Cool-down and recovery are no part of it. */
final class RecordedSamples {
    private RecordedSamples() {}

    static StepTest of(TestResults results, Consumer<String> notes) {
        List<StageRow> stages = results.stages().stream()
                .filter(row -> row.key().part() == StageKey.Part.EXERCISE && !row.coolDown())
                .toList();
        Target target = target(results, stages);
        List<BloodSample> samples = new ArrayList<>();
        NavigableMap<Double, Double> pulses = new TreeMap<>();
        results.stages().stream()
                .filter(row -> row.key().equals(StageKey.REST))
                .forEach(rest -> sample(rest, 0).ifPresent(samples::add));
        double[] loads = loads(stages, target, new LoadScale(target, results.options()), notes);
        for (int i = 0; i < loads.length; i++) {
            StageRow stage = stages.get(i);
            sample(stage, loads[i]).ifPresent(samples::add);
            // Of a warm-up and a stage at the same load, the later pulse counts; of an easy step after the test, none.
            if (stage.heartRate().isPresent()
                    && loads[i] > 0
                    && (stage.lactate().isPresent() || pulses.higherKey(loads[i]) == null)) {
                pulses.tailMap(loads[i], true)
                        .keySet()
                        .removeIf(load -> stage.lactate().isPresent() && !stage.leftOut());
                pulses.put(loads[i], stage.heartRate().getAsDouble());
            }
        }
        long grades = stages.stream()
                .filter(stage -> stage.lactate().isPresent())
                .map(stage -> stage.load().get(Target.GRADE).orElse(0))
                .distinct()
                .count();
        if (target == Target.SPEED && grades > 1) {
            notes.accept(
                    results.options()
                            .language()
                            .pick(
                                    "The grade changed during the test, so a threshold's speed holds only at the grade of that stage.",
                                    "Die Steigung wechselte im Test; die Geschwindigkeit einer Schwelle gilt nur bei der Steigung jener Stufe."));
        }
        return new StepTest(target, samples, pulses);
    }

    private static Target target(TestResults results, List<StageRow> stages) {
        Optional<Kind> kind = results.course().kind();
        if (kind.equals(Optional.of(Kind.TREADMILL)) || kind.equals(Optional.of(Kind.BIKE))) {
            return kind.get().equals(Kind.TREADMILL) ? Target.SPEED : Target.POWER;
        }
        return stages.stream().anyMatch(stage -> stage.load().get(Target.SPEED).isPresent())
                ? Target.SPEED
                : Target.POWER;
    }

    private static Optional<BloodSample> sample(StageRow row, double load) {
        return row.lactate().stream()
                .mapToObj(lactate -> new BloodSample(row.key(), load, lactate, row.leftOut()))
                .findAny();
    }

    /** An unfinished last stage counts for the share of it that was done (Kuipers 2003). */
    private static double[] loads(List<StageRow> stages, Target target, LoadScale scale, Consumer<String> notes) {
        double[] loads =
                stages.stream().mapToDouble(stage -> load(stage, target)).toArray();
        int last = loads.length - 1;
        if (last < 1
                || stages.get(last).completion() >= 1
                || loads[last] <= loads[last - 1]
                || isRamp(stages.get(last), target)) {
            return loads;
        }
        StageRow stage = stages.get(last);
        double planned = loads[last];
        loads[last] = loads[last - 1] + (planned - loads[last - 1]) * stage.completion();
        String counted = scale.exact(loads[last]) + " " + scale.unit();
        if (stage.lactate().isPresent()
                && !stage.leftOut()
                && !scale.exact(planned).equals(scale.exact(loads[last]))) {
            notes.accept(scale.options()
                    .language()
                    .pick(
                            "Stage " + stage.key() + " was not finished, and counts as " + counted + " (Kuipers 2003).",
                            "Stufe " + stage.key() + " wurde nicht beendet und zählt als " + counted
                                    + " (Kuipers 2003)."));
        }
        return loads;
    }

    /** A bike that was set by its torque has only the power that it measured. */
    private static double load(StageRow stage, Target target) {
        return stage.load()
                .get(target)
                .orElseGet(() -> stage.lap()
                        .map(lap -> lap.mean(target.measured()))
                        .filter(Double::isFinite)
                        .orElse(0.0));
    }

    /** A ramp's load is already the one that it had reached. */
    private static boolean isRamp(StageRow stage, Target target) {
        return stage.lap()
                                .map(lap -> lap.step()
                                        .details()
                                        .get(target.measured().name()))
                                .orElse(null)
                        instanceof List<?> span
                && span.stream().distinct().count() > 1;
    }
}
