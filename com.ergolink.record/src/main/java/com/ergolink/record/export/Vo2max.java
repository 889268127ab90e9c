package com.ergolink.record.export;

import com.ergolink.api.StopCause;
import com.ergolink.api.Subject;
import com.ergolink.api.record.Setup;
import com.ergolink.common.json.JsonValues;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The maximal oxygen uptake that a standard test's length predicts.
 *
 * @param value in ml/kg/min; NaN if no equation applies
 * @param explanation the equation with its source, or why none applies
 */
record Vo2max(double value, String explanation) {
    /** Below this the equations are far outside what they were fitted to, and Foster's even rises again. */
    private static final double FEWEST_MINUTES = 3;

    /** The ends that may mean that the subject could do no more. */
    private static final Set<String> BY_EFFORT = Stream.of(
                    StopCause.FINISHED,
                    StopCause.REQUESTED,
                    StopCause.STOP_KEY,
                    StopCause.EMERGENCY,
                    StopCause.LIMIT,
                    StopCause.SHUTDOWN)
            .map(StopCause::word)
            .collect(Collectors.toUnmodifiableSet());

    private record Equation(
            String test, Subject.Sex sex, String source, String formula, DoubleUnaryOperator ofMinutes) {}

    private static final List<Equation> EQUATIONS = List.of(
            new Equation(
                    "bruce",
                    Subject.Sex.MALE,
                    "Bruce test, men (Foster 1984)",
                    "14.76 − 1.379 T + 0.451 T² − 0.012 T³",
                    t -> 14.76 - 1.379 * t + 0.451 * t * t - 0.012 * t * t * t),
            new Equation(
                    "bruce",
                    Subject.Sex.FEMALE,
                    "Bruce test, women (Pollock 1982)",
                    "4.38 T − 3.9",
                    t -> 4.38 * t - 3.9),
            new Equation(
                    "balke-men",
                    Subject.Sex.MALE,
                    "Balke test, men (Pollock 1976)",
                    "1.444 T + 14.99",
                    t -> 1.444 * t + 14.99),
            new Equation(
                    "balke-women",
                    Subject.Sex.FEMALE,
                    "Balke test, women (Pollock 1982)",
                    "1.38 T + 5.2",
                    t -> 1.38 * t + 5.2));

    static Vo2max of(Setup setup, Optional<Map<String, @Nullable Object>> outcome) {
        String test = setup.workout()
                .flatMap(workout -> JsonValues.text(workout.get("id")))
                .orElse("");
        List<Equation> forTest = EQUATIONS.stream()
                .filter(equation -> equation.test().equals(test))
                .toList();
        Optional<Subject.Sex> sex = setup.subject().sex();
        if (forTest.isEmpty()) {
            return none("no equation applies to this workout");
        }
        if (sex.isEmpty() && forTest.size() > 1) {
            return none("the equations of this test need the subject's sex");
        }
        return forTest.stream()
                .filter(equation -> sex.isEmpty() || equation.sex() == sex.get())
                .findFirst()
                .map(equation -> apply(equation, outcome.orElse(Map.of())))
                .orElseGet(() -> none("the equation of this test is for the other sex"));
    }

    private static Vo2max apply(Equation equation, Map<String, @Nullable Object> outcome) {
        double minutes = JsonValues.number(outcome.get("test_time")).orElse(Double.NaN) / 60;
        if (Double.isNaN(minutes)) {
            return none("the end of the test was not recorded");
        }
        if (Objects.equals(outcome.get("altered"), true)) {
            return none("a stage was held or skipped, so the time is not that of the standard test");
        }
        if (!BY_EFFORT.contains(String.valueOf(outcome.get("cause"))) || outcome.containsKey("recording_failure")) {
            return none("the test was ended by the equipment, not by the subject's effort");
        }
        if (minutes < FEWEST_MINUTES) {
            return none("the test lasted less than three minutes");
        }
        return new Vo2max(
                equation.ofMinutes().applyAsDouble(minutes),
                equation.source() + ": " + equation.formula() + ", with T = " + Wording.fixed(minutes, 2)
                        + " min. It holds only if the subject went on to exhaustion, and it is no measurement.");
    }

    private static Vo2max none(String reason) {
        return new Vo2max(Double.NaN, "Not estimated: " + reason + ".");
    }
}
