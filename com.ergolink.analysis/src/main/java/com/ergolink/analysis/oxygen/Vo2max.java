package com.ergolink.analysis.oxygen;

import com.ergolink.api.Language;
import com.ergolink.api.StopCause;
import com.ergolink.api.Subject;
import com.ergolink.api.record.Setup;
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
            String test,
            Subject.Sex sex,
            String protocol,
            String source,
            String formula,
            DoubleUnaryOperator ofMinutes) {}

    private static final List<Equation> EQUATIONS = List.of(
            new Equation(
                    "bruce",
                    Subject.Sex.MALE,
                    "Bruce",
                    "Foster 1984",
                    "14.76 − 1.379 T + 0.451 T² − 0.012 T³",
                    t -> 14.76 - 1.379 * t + 0.451 * t * t - 0.012 * t * t * t),
            new Equation("bruce", Subject.Sex.FEMALE, "Bruce", "Pollock 1982", "4.38 T − 3.9", t -> 4.38 * t - 3.9),
            new Equation(
                    "balke-men", Subject.Sex.MALE, "Balke", "Pollock 1976", "1.444 T + 14.99", t -> 1.444 * t + 14.99),
            new Equation(
                    "balke-women", Subject.Sex.FEMALE, "Balke", "Pollock 1982", "1.38 T + 5.2", t -> 1.38 * t + 5.2));

    static Vo2max of(Setup setup, Optional<Map<String, @Nullable Object>> outcome, Language language) {
        String test = setup.workout()
                .map(workout -> String.valueOf(workout.get("id")))
                .orElse("");
        List<Equation> forTest = EQUATIONS.stream()
                .filter(equation -> equation.test().equals(test))
                .toList();
        Optional<Subject.Sex> sex = setup.subject().sex();
        if (forTest.isEmpty()) {
            return none(
                    language, "no equation applies to this workout", "für dieses Protokoll gibt es keine Gleichung");
        }
        if (sex.isEmpty() && forTest.size() > 1) {
            return none(
                    language,
                    "the equations of this test need the subject's sex",
                    "die Gleichungen dieses Tests brauchen das Geschlecht");
        }
        return forTest.stream()
                .filter(equation -> sex.isEmpty() || equation.sex() == sex.get())
                .findFirst()
                .map(equation -> apply(equation, outcome.orElse(Map.of()), language))
                .orElseGet(() -> none(
                        language,
                        "the equation of this test is for the other sex",
                        "die Gleichung dieses Tests gilt für das andere Geschlecht"));
    }

    private static Vo2max apply(Equation equation, Map<String, @Nullable Object> outcome, Language language) {
        double minutes = outcome.get("test_time") instanceof Number seconds ? seconds.doubleValue() / 60 : Double.NaN;
        if (Double.isNaN(minutes)) {
            return none(
                    language, "the end of the test was not recorded", "das Ende des Tests wurde nicht aufgezeichnet");
        }
        if (Objects.equals(outcome.get("altered"), true)) {
            return none(
                    language,
                    "a stage was held or skipped, so the time is not that of the standard test",
                    "eine Stufe wurde gehalten oder übersprungen, die Zeit ist also nicht die des Standardtests");
        }
        if (!BY_EFFORT.contains(String.valueOf(outcome.get("cause"))) || outcome.containsKey("recording_failure")) {
            return none(
                    language,
                    "the test was ended by the equipment, not by the subject's effort",
                    "der Test wurde vom Gerät beendet, nicht durch Ausbelastung");
        }
        if (minutes < FEWEST_MINUTES) {
            return none(
                    language, "the test lasted less than three minutes", "der Test dauerte weniger als drei Minuten");
        }
        boolean men = equation.sex() == Subject.Sex.MALE;
        return new Vo2max(
                equation.ofMinutes().applyAsDouble(minutes),
                equation.protocol()
                        + language.pick(
                                men ? " test, men (" : " test, women (", men ? "-Test, Männer (" : "-Test, Frauen (")
                        + equation.source() + "): "
                        + language.pick(
                                equation.formula() + ", with T = ",
                                equation.formula().replace('.', ',') + ", mit T = ")
                        + language.number(minutes, 2)
                        + language.pick(
                                " min. It holds only if the subject went on to exhaustion, and it is no measurement.",
                                " min. Das gilt nur bei Ausbelastung und ist keine Messung."));
    }

    private static Vo2max none(Language language, String english, String german) {
        return new Vo2max(Double.NaN, language.pick("Not estimated: " + english, "Nicht geschätzt: " + german) + ".");
    }
}
