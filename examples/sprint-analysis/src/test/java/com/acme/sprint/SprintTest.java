package com.acme.sprint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.acme.sprint.Sprint.Reading;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SprintTest {
    private static final Sprint TRUE = new Sprint(9.2, 1.3, 0.01);

    private static List<Reading> readings(int count, DoubleUnaryOperator speed) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Reading(i / 50.0, speed.applyAsDouble(i / 50.0)))
                .toList();
    }

    @Test
    void anExactCurveIsFoundAgain() {
        Sprint fit = Sprint.fit(readings(250, TRUE::speedAt)).orElseThrow();
        assertThat(new double[] {fit.mss(), fit.tau(), fit.tc()})
                .containsExactly(new double[] {9.2, 1.3, 0.01}, within(1e-5));
    }

    @Test
    void theWaitBeforeAndTheRunOutAfterAreLeftOut() {
        Random noise = new Random(1);
        List<Reading> run = readings(
                900,
                time -> Math.abs(0.05 * noise.nextGaussian()
                        + (time < 4 ? 0 : time < 10 ? TRUE.speedAt(time - 4) : Math.max(0, 9.1 - 2 * (time - 10)))));
        Sprint fit = Sprint.fit(SprintAnalysis.sprintIn(run)).orElseThrow();
        assertThat(new double[] {fit.mss(), fit.tau()}).containsExactly(new double[] {9.2, 1.3}, within(0.05));
    }

    @Test
    void aSpeedThatDoesNotLevelOffIsNoSprint() {
        assertThat(Sprint.fit(readings(250, time -> 2 * time))).isEmpty();
        assertThat(Sprint.fit(readings(250, time -> 9 - time))).isEmpty();
        assertThat(Sprint.fit(readings(1, time -> 9))).isEmpty();
    }
}
