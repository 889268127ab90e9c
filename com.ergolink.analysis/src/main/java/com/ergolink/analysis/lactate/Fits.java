package com.ergolink.analysis.lactate;

import com.ergolink.analysis.fit.Curves;
import com.ergolink.analysis.fit.Search;
import com.ergolink.analysis.fit.ThreeLines;
import com.ergolink.analysis.fit.TwoLines;
import com.ergolink.analysis.lactate.StepTest.BloodSample;
import com.ergolink.analysis.lactate.Threshold.Found;
import com.ergolink.analysis.lactate.Threshold.Missing;
import com.ergolink.api.Language;
import com.ergolink.api.results.StageKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The curves through one test, each fitted when a method first needs it, and the ways to read a threshold off them. */
final class Fits {
    /** The least rise that counts, in mmol/l. */
    private static final double RISE = 0.4 - Search.ROUNDING;

    /** A bend or a dip of no more than this is none, in mmol/l. */
    private static final double FLAT = 0.001;

    private final StepTest test;
    private final double[] loads;
    private final double[] lactates;
    private final int last;
    private final Supplier<DoubleUnaryOperator> cubic;
    private final Supplier<DoubleUnaryOperator> cubicWithRest;
    private final Supplier<DoubleUnaryOperator> exponential;
    private final Supplier<DoubleUnaryOperator> spline;
    private final Supplier<ThreeLines> threeLines;

    Fits(StepTest test, boolean fitRest) {
        this.test = test;
        loads = test.stages().stream().mapToDouble(BloodSample::load).toArray();
        lactates = test.stages().stream().mapToDouble(BloodSample::lactate).toArray();
        last = loads.length - 1;
        Optional<BloodSample> rest = test.rest().filter(sample -> fitRest);
        double[] x = rest.map(sample -> after(test.restLoad(), loads)).orElse(loads);
        double[] y = rest.map(sample -> after(sample.lactate(), lactates)).orElse(lactates);
        cubic = once(() -> Curves.cubic(loads, lactates));
        cubicWithRest = rest.isPresent() ? once(() -> Curves.cubic(x, y)) : cubic;
        exponential = once(() -> Curves.exponential(loads, lactates));
        spline = once(() -> Curves.spline(x, y));
        threeLines = once(() -> ThreeLines.through(loads, lactates));
    }

    private static double[] after(double first, double[] others) {
        return DoubleStream.concat(DoubleStream.of(first), Arrays.stream(others))
                .toArray();
    }

    private static <T> Supplier<T> once(Supplier<T> fit) {
        List<T> done = new ArrayList<>();
        return () -> {
            if (done.isEmpty()) {
                done.add(fit.get());
            }
            return done.get(0);
        };
    }

    /** The first reason why a method cannot even be tried. */
    Optional<Threshold> obstacle(int fewestStages, boolean needsBend) {
        if (loads.length < fewestStages) {
            return missing(
                    "too few stages: it needs " + fewestStages + " with a lactate value, and the test has "
                            + loads.length,
                    "zu wenige Stufen: nötig sind " + fewestStages + " mit Laktatwert, der Test hat " + loads.length);
        }
        if (loads.length > StepTest.MOST_STAGES) {
            return missing(
                    "too many stages: the limit is " + StepTest.MOST_STAGES,
                    "zu viele Stufen: die Grenze ist " + StepTest.MOST_STAGES);
        }
        for (int i = 0; i <= last; i++) {
            if (!(loads[i] > (i == 0 ? 0 : loads[i - 1]) + Search.ROUNDING)) {
                StageKey stage = test.stages().get(i).key();
                return missing(
                        "the load does not rise at stage " + stage + ": leave that lactate value out",
                        "die Belastung steigt in Stufe " + stage + " nicht: diesen Laktatwert auslassen");
            }
        }
        if (lactates[last] - Arrays.stream(lactates).min().orElseThrow() < RISE) {
            return missing(
                    "lactate does not rise: the last stage is less than 0.4 mmol/l above the lowest",
                    "das Laktat steigt nicht: die letzte Stufe liegt weniger als 0,4 mmol/l über der niedrigsten");
        }
        return needsBend && isStraight()
                ? missing(
                        "no bend: the values lie on a straight line",
                        "keine Krümmung: die Werte liegen auf einer Geraden")
                : Optional.empty();
    }

    private static Optional<Threshold> missing(String english, String german) {
        return Optional.of(new Missing(english, german));
    }

    private boolean isStraight() {
        DoubleUnaryOperator line = Curves.line(loads, lactates);
        return IntStream.rangeClosed(0, last)
                .allMatch(i -> Math.abs(line.applyAsDouble(loads[i]) - lactates[i]) <= FLAT);
    }

    DoubleUnaryOperator cubic() {
        return cubic.get();
    }

    DoubleUnaryOperator exponential() {
        return exponential.get();
    }

    Threshold crossing(double level) {
        return crossing(cubicWithRest.get(), level);
    }

    Threshold aboveBaseline(double rise) {
        return crossing(test.rest().map(BloodSample::lactate).orElse(lactates[0]) + rise);
    }

    private Threshold crossing(DoubleUnaryOperator curve, double level) {
        OptionalDouble load = Search.crossing(curve, level, loads[0], loads[last]);
        return load.isPresent()
                ? found(load.getAsDouble(), curve)
                : new Missing(
                        "no crossing: the curve does not rise through " + Language.ENGLISH.number(level, 2)
                                + " mmol/l within the stages",
                        "kein Schnittpunkt: die Kurve steigt innerhalb der Stufen nicht durch "
                                + Language.GERMAN.number(level, 2) + " mmol/l");
    }

    Threshold logLog() {
        TwoLines lines = TwoLines.through(
                Arrays.stream(loads).map(Math::log).toArray(),
                Arrays.stream(lactates).map(Math::log).toArray());
        double load = Math.exp(lines.meeting());
        return load >= loads[0] - Search.ROUNDING && load <= loads[last] + Search.ROUNDING
                ? found(load, x -> Math.exp(lines.curve().applyAsDouble(Math.log(x))))
                : new Missing(
                        "no crossing: the two log-log lines do not meet within the stages",
                        "kein Schnittpunkt: die beiden Log-log-Geraden treffen sich nicht innerhalb der Stufen");
    }

    Threshold dmax(DoubleUnaryOperator curve) {
        return deepest(curve, loads[0], curve.applyAsDouble(loads[0]), curve.applyAsDouble(loads[last]));
    }

    Threshold modifiedDmax() {
        for (int i = 0; i < last; i++) {
            if (lactates[i + 1] - lactates[i] >= RISE) {
                return deepest(cubic(), loads[i], lactates[i], lactates[last]);
            }
        }
        return new Missing(
                "no chord: lactate never rises by 0.4 mmol/l from one stage to the next",
                "keine Sehne: das Laktat steigt nie um 0,4 mmol/l von einer Stufe zur nächsten");
    }

    Threshold dmaxFromLogLog(DoubleUnaryOperator curve) {
        return logLog() instanceof Found start && start.load() < loads[last] - Search.ROUNDING
                ? deepest(curve, start.load(), curve.applyAsDouble(start.load()), lactates[last])
                : new Missing(
                        "no chord: there is no log-log threshold below the last stage",
                        "keine Sehne: es gibt keine Log-log-Schwelle unterhalb der letzten Stufe");
    }

    /** Where the curve lies furthest below a chord that ends at the last stage. */
    private Threshold deepest(DoubleUnaryOperator curve, double from, double lactateFrom, double lactateTo) {
        double slope = (lactateTo - lactateFrom) / (loads[last] - from);
        DoubleUnaryOperator aboveChord = x -> curve.applyAsDouble(x) - lactateFrom - slope * (x - from);
        double load = Search.least(aboveChord, from, loads[last]);
        return -aboveChord.applyAsDouble(load) > FLAT
                ? found(load, curve)
                : new Missing(
                        "no dip: the curve does not run below its chord",
                        "kein Durchhang: die Kurve verläuft nicht unterhalb ihrer Sehne");
    }

    Threshold turnPoint(ToDoubleFunction<ThreeLines> joint) {
        return found(joint.applyAsDouble(threeLines.get()), threeLines.get().curve());
    }

    Found leastRatio() {
        return found(Search.least(x -> spline.get().applyAsDouble(x) / x, loads[0], loads[last]), spline.get());
    }

    Threshold aboveLeastRatio(double rise) {
        return crossing(spline.get(), spline.get().applyAsDouble(leastRatio().load()) + rise);
    }

    /** Rounding must not carry a load beyond the stages. */
    private Found found(double load, DoubleUnaryOperator curve) {
        return new Found(Math.max(loads[0], Math.min(load, loads[last])), curve);
    }
}
