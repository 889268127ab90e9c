package com.ergolink.analysis.lactate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.ergolink.analysis.lactate.StepTest.BloodSample;
import com.ergolink.analysis.lactate.Threshold.Found;
import com.ergolink.analysis.lactate.Threshold.Missing;
import com.ergolink.api.Language;
import com.ergolink.api.Target;
import com.ergolink.api.results.ResultOptions;
import com.ergolink.api.results.StageKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class MethodTest {
    // The two sets and their results are those of the tests of lactater 1.0.0 (Felipe Mattioni Maturana, MIT).
    private static final double[] LOADS = {0, 50, 75, 100, 125, 150, 175, 191};
    private static final double[] PULSES = {96, 114, 134, 154, 170, 182, 193, 198};
    private static final double[] FIRST = {0.93, 0.98, 1.23, 1.88, 2.80, 4.21, 6.66, 8.64};
    private static final double[] SECOND = {0.93, 1.02, 1.30, 1.95, 2.72, 4.35, 6.45, 8.55};

    enum Shape {
        NOISY,
        FLAT,
        FALLING,
        RANDOM,
        STRAIGHT
    }

    private static StepTest test(double[] loads, double[] lactates) {
        List<BloodSample> samples = new ArrayList<>();
        NavigableMap<Double, Double> pulses = new TreeMap<>();
        for (int i = 0; i < loads.length; i++) {
            samples.add(new BloodSample(
                    loads[i] == 0 ? StageKey.REST : StageKey.stage(i + 1), loads[i], lactates[i], false));
            if (i > 0 && i < PULSES.length) {
                pulses.put(loads[i], PULSES[i]);
            }
        }
        return new StepTest(Target.POWER, samples, pulses);
    }

    /** Stages at 100, 120, 140 W and so on. */
    private static Threshold apply(String method, String lactates) {
        double[] values = Arrays.stream(lactates.split(" +"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double[] loads =
                IntStream.range(0, values.length).mapToDouble(i -> 100 + 20 * i).toArray();
        return Method.applyAll(test(loads, values), false).get(Method.withId(method));
    }

    private static double load(StepTest test, Method method, boolean fitRest) {
        return ((Found) Method.applyAll(test, fitRest).get(method)).load();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            obla-2.0, 106.8, 158, 105.3
            obla-2.5, 119.7, 167, 118.9
            obla-3.0, 129.9, 172, 129.5
            obla-3.5, 138.4, 176, 138.3
            obla-4.0, 145.8, 180, 146.0
            baseline+0.5, 84.5, 142, 81.2
            baseline+1.0, 104.6, 157, 103.0
            baseline+1.5, 118.1, 166, 117.2
            dmax, 131.7, 173, 132.1
            mod-dmax, 140.1, 177, 140.6
            exp-dmax, 134.8, 175, 134.8
            log-log, 100.7, 154, 120.3
            log-poly-mod-dmax, 149.4, 182, 158.1
            log-exp-mod-dmax, 151.5, 183, 159.4
            ltp1, 111.0, 161, 117.1
            ltp2, 159.6, 186, 167.9
            lt-ratio, 71.2, 131, 74.4
            iat, 122.2, 168, 125.0
            """)
    void lactatersResultsAreMet(String id, double first, double pulse, double second) {
        double load = load(test(LOADS, FIRST), Method.withId(id), true);
        assertThat(load).isCloseTo(first, within(0.1));
        assertThat(test(LOADS, FIRST).heartRate(load)).isEqualTo(pulse);
        assertThat(load(test(LOADS, SECOND), Method.withId(id), true)).isCloseTo(second, within(0.1));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void fittingRestMovesOnlyTheMethodsThatItShould(Method method) {
        boolean moved = load(test(LOADS, FIRST), method, true) != load(test(LOADS, FIRST), method, false);
        assertThat(moved).isEqualTo(method.id().matches("obla.*|baseline.*|lt-ratio|iat"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            obla-2.0          | 1 2 4                   | too few stages: it needs 4
            iat               | 1 1 2 4                 | too few stages: it needs 5
            ltp1              | 3 3 3 3 3               | too few stages: it needs 6
            obla-2.0          | 1.7 1.8 1.9 2.09        | lactate does not rise
            lt-ratio          | 5 4 3 2 1               | lactate does not rise
            dmax              | 1 2 3 4 5               | no bend
            ltp2              | 1 2 3 4 5 6             | no bend
            obla-4.0          | 1 1.2 2 3.9             | no crossing
            obla-2.0          | 2.5 3 4 6               | no crossing
            log-log           | 1 1.44 1.96 2.56 3.24   | no crossing
            log-poly-mod-dmax | 1 1.44 1.96 2.56 3.24   | no chord
            mod-dmax          | 1 1.1 1.3 1.69          | no chord
            dmax              | 1 3 4 4.5               | no dip
            """)
    void aMethodWithNoAnswerGivesTheFirstReason(String method, String lactates, String reason) {
        assertThat(((Missing) apply(method, lactates)).english()).startsWith(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            # A level that is met at the first or the last stage is crossed there.
            obla-4.0     | 1 1.3 2.2 4          | 160
            obla-2.0     | 2 2.5 3.5 6          | 100
            # 4 + t (t - 1.5) (t + 1.5) rises through 4 twice.
            obla-4.0     | 0.5 5.25 4 2.75 7.5  | 170
            # Without rest, the first stage is the baseline.
            baseline+1.5 | 1 2 3 4              | 130
            # 1.4 - 1 is a hair below 0.4.
            obla-2.0     | 1.6 1.7 1.8 2.0      | 160
            # A parabola is deepest midway.
            dmax         | 1 1.1 1.4 1.9 2.6    | 140
            # Joints between stages, and on a stage.
            ltp1         | 1 1 1.5 2.5 4.5 7.5  | 130
            ltp2         | 1 1 1.5 2.5 4.5 7.5  | 170
            ltp1         | 1 1 1 2 3 6 9        | 140
            ltp2         | 1 1 1 2 3 6 9        | 180
            # With one bend only, the other joint is a tie, and goes to the lowest load.
            ltp1         | 1 1 1 1 1 3 5        | 120
            """)
    void knownCurvesGiveTheirExactAnswers(String method, String lactates, double load) {
        assertThat(((Found) apply(method, lactates)).load()).isCloseTo(load, within(0.01));
    }

    @Property(tries = 300, seed = "13")
    void anyCurveGivesALoadWithinTheStagesOrAReason(
            @ForAll Shape shape, @ForAll @IntRange(max = 12) int stages, @ForAll long seed, @ForAll boolean fitRest) {
        Random random = new Random(seed);
        double step = random.nextBoolean() ? 25 : 0.4;
        double[] loads = new double[stages + 1];
        double[] lactates = new double[stages + 1];
        for (int i = 0; i <= stages; i++) {
            loads[i] = i == 0 ? 0 : loads[i - 1] + step * (random.nextInt(4) == 0 ? 0.01 + 3 * random.nextDouble() : 1);
            lactates[i] = Math.max(
                    0.1,
                    switch (shape) {
                        case NOISY -> 1 + 9 * Math.pow(i / (stages + 0.1), 3) + 0.6 * random.nextGaussian();
                        case FLAT -> 1.2 + 0.1 * random.nextInt(2);
                        case FALLING -> 9 - 0.6 * i;
                        case RANDOM -> 20 * random.nextDouble();
                        case STRAIGHT -> 1 + 3 * loads[i] / step;
                    });
        }
        StepTest test = test(loads, lactates);
        Map<Method, Threshold> thresholds = Method.applyAll(test, fitRest);
        assertThat(thresholds).hasSize(18);
        for (Threshold threshold : thresholds.values()) {
            if (threshold instanceof Found found) {
                assertThat(shape).isNotIn(Shape.FLAT, Shape.FALLING);
                assertThat(found.load()).isBetween(loads[1], loads[stages]);
            } else {
                assertThat(((Missing) threshold).german()).isNotBlank();
            }
        }
        Selection selection = new Selection(Method.BASELINE_0_5, Method.LOG_POLY_MOD_DMAX, List.of(Method.values()), 5);
        Evaluation evaluation = new Evaluation(test, selection, thresholds);
        LoadScale scale = new LoadScale(Target.SPEED, ResultOptions.USUAL);
        assertThat(new LactatePlot(evaluation, scale).plot().marks()).hasSize((int)
                thresholds.values().stream().filter(Found.class::isInstance).count());
        assertThat(new LactateTables(evaluation, scale).all().rows()).hasSize(18);
        assertThat(evaluation.zones(5).isEmpty())
                .isEqualTo(evaluation.whyNoZones(Language.GERMAN).isPresent());
    }
}
