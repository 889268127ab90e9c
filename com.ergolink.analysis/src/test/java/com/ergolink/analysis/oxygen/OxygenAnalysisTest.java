package com.ergolink.analysis.oxygen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;

import com.ergolink.analysis.Fake;
import com.ergolink.api.Channel;
import com.ergolink.api.Kind;
import com.ergolink.api.Language;
import com.ergolink.api.Subject;
import com.ergolink.api.record.Setup;
import com.ergolink.api.results.RecordedStep;
import com.ergolink.api.results.TimeCourse;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OxygenAnalysisTest {
    private static Subject subject(Subject.Sex sex) {
        return new Subject(
                Optional.empty(),
                Optional.ofNullable(sex),
                OptionalInt.empty(),
                OptionalDouble.empty(),
                OptionalDouble.of(72));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            bruce          | MALE   | 600 | stop_key  | false | 34.1 Bruce test, men (Foster 1984)
            bruce          | FEMALE | 600 | finished  | false | 39.9 Bruce test, women (Pollock 1982)
            balke-men      | MALE   | 900 | requested | false | 36.7 Balke test, men (Pollock 1976)
            balke-women    |        | 900 | finished  | false | 25.9 Balke test, women (Pollock 1982)
            balke-women    | MALE   | 900 | finished  | false | for the other sex
            bruce          |        | 600 | finished  | false | need the subject's sex
            modified-bruce | MALE   | 600 | finished  | false | no equation applies
            bruce          | MALE   | 600 | finished  | true  | held or skipped
            bruce          | MALE   | 600 | link_lost | false | ended by the equipment
            bruce          | MALE   | 100 | stop_key  | false | less than three minutes
            """)
    void vo2maxIsEstimatedOnlyWhereAnEquationApplies(
            String test, Subject.Sex sex, int seconds, String cause, boolean altered, String expected) {
        Vo2max estimate = Vo2max.of(
                Setup.NONE.withWorkout(Map.of("id", test)).withSubject(subject(sex)),
                Optional.of(Map.of("test_time", seconds, "cause", cause, "altered", altered)),
                Language.ENGLISH);
        assertThat(Language.ENGLISH.number(estimate.value(), 1) + " " + estimate.explanation())
                .contains(expected);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            # 3.5 + 0.2 * 180 + 0.9 * 180 * 0.015
            treadmill, 3,   1.5, 60, 41.93
            # 3.5 + 0.1 * 90 + 1.8 * 90 * 0.1
            treadmill, 1.5, 10,  60, 28.7
            # 7 + 10.8 * 200 / 72
            bike,      200, 0,   60, 37
            bike,      200, 0,   59, NaN
            treadmill, 3,   -2,  60, NaN
            """)
    void theOxygenCostIsThatOfAWholeMinute(String kind, double load, double grade, int seconds, double expected)
            throws IOException {
        Function<Object[], Double> value = asked -> asked[0].equals(Channel.GRADE) ? grade : load;
        TimeCourse.Tick tick = Fake.of(
                TimeCourse.Tick.class,
                Map.of(
                        "value",
                        value,
                        "isPaused",
                        false,
                        "step",
                        Optional.of(new RecordedStep(1, 1, "", 0, 1, false, false, Map.of()))));
        Function<Object[], Void> play = arguments -> {
            for (int i = 0; i < seconds * (double) arguments[0]; i++) {
                assertThatCode(() -> ((TimeCourse.Listener) arguments[1]).tick(tick))
                        .doesNotThrowAnyException();
            }
            return null;
        };
        TimeCourse course = Fake.of(
                TimeCourse.class,
                Map.of(
                        "kind",
                        Optional.of(new Kind(kind)),
                        "subjectSeries",
                        Map.of(Channel.GRADE, ""),
                        "playSubject",
                        play));
        assertThat(OxygenCost.of(course, subject(null)).peak()).isCloseTo(expected, within(0.01));
    }
}
