package com.ergolink.api.workout;

import static com.ergolink.api.Target.GRADE;
import static com.ergolink.api.Target.POWER;
import static com.ergolink.api.Target.SPEED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Load;
import com.ergolink.api.Range;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WorkoutTest {
    private static final Duration MINUTE = Duration.ofMinutes(1);

    private static Step step(Target target, double from, double to) {
        return Step.of(MINUTE, Map.of(target, new Span(from, to)), "");
    }

    @Test
    void aRampIsAStraightLineThatNeverLeavesItsEnds() {
        Step ramp = step(POWER, 200, 100);

        assertThat(Stream.of(-1.0, 0.25, 1.0, 2.0)
                        .map(fraction -> ramp.loadAt(fraction).get(POWER).orElseThrow()))
                .containsExactly(200.0, 175.0, 100.0, 100.0);
    }

    @Test
    void aPauseIsAStandingBeltABrakeThatIsOffOrWhatIsCalledSo() {
        assertThat(List.of(
                        step(SPEED, 0, 0), step(POWER, 0, 0), Step.of(MINUTE, Map.of(SPEED, Span.steady(1)), "Pause")))
                .allMatch(Step::isPause);
        assertThat(List.of(step(SPEED, 0, 2), step(GRADE, 0, 0), Step.of(MINUTE, Map.of(), "free ride")))
                .noneMatch(Step::isPause);
    }

    @Test
    void aPauseHasTheNumberOfTheStageBeforeIt() {
        Step pause = step(SPEED, 0, 0);
        Workout test = Workout.of("test", List.of(pause, step(SPEED, 2, 2), pause, step(SPEED, 4, 3)));

        assertThat(IntStream.range(0, 4).map(test::stageNumber)).containsExactly(0, 1, 1, 2);
        assertThat(test.peak()).isEqualTo(Load.of(SPEED, 4));
        assertThat(test.duration()).hasMinutes(4);
    }

    @Test
    void aStepsJsonHasWholeNumbersAndOnlyWhatApplies() {
        assertThat(step(SPEED, 2, 2.5).toJson()).hasToString("{duration=60, speed=[2, 2.5]}");
        assertThat(step(SPEED, 0, 0).asCoolDown().toJson()).containsKeys("pause", "cool_down");
    }

    @Test
    void whatCannotBeRunIsRefused() {
        assertThatThrownBy(() -> Span.steady(Double.NaN)).isInstanceOf(RefusedException.class);
        assertThatThrownBy(() -> Step.of(Duration.ZERO, Map.of(), "")).hasMessageContaining("above zero");
        assertThatThrownBy(() -> Workout.of("empty", List.of())).hasMessageContaining("at least one step");
        assertThatThrownBy(() -> new Step(
                        MINUTE,
                        OptionalDouble.empty(),
                        Map.of(SPEED, Span.steady(2)),
                        Optional.of(new Range(130, 140)),
                        "",
                        false,
                        List.of(),
                        0))
                .hasMessageContaining("steers one target");
        assertThatThrownBy(() -> new Progression(POWER, 50, 0, MINUTE, 100, Load.NONE))
                .hasMessageContaining("must rise");
        assertThatThrownBy(() -> ReadOptions.NONE.withFtp(0)).hasMessageContaining("FTP");
    }
}
