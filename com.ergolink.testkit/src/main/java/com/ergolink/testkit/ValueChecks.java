package com.ergolink.testkit;

import static com.ergolink.testkit.DrivenMachine.SETTLING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.ergolink.api.Channel;
import com.ergolink.api.Load;
import com.ergolink.api.Range;
import com.ergolink.api.Registration;
import com.ergolink.api.Target;
import com.ergolink.api.sim.SimulatedMachine;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The checks of {@link Conformance} that hold a driver's numbers against the simulator's own. */
final class ValueChecks {
    private static final Duration A_WHILE = Duration.ofSeconds(10);

    /** What a person can have, besides 0 for no reading. It needs no help from the simulator. */
    private static final Map<Channel, Range> HUMAN = Map.of(
            Channel.HEART_RATE,
            new Range(25, 250),
            Channel.RR_INTERVAL,
            new Range(240, 2400),
            Channel.CADENCE,
            new Range(0, 300));

    /** The coarsest step of an odometer, in m. */
    private static final double ODOMETER_STEP = 100;

    private ValueChecks() {}

    static void readings(Conformance subject) {
        Bench bench = subject.bench();
        bench.attach();
        assertReadings(bench, Map::of);
    }

    /** Sets each target in turn. */
    static void loads(Conformance subject) {
        DrivenMachine driven = DrivenMachine.by(subject);
        Bench bench = driven.bench();
        for (Target target : driven.traits().targets()) {
            double value = DrivenMachine.moderate(bench.device(), driven.traits(), target) * 1.2;
            double inForce = bench.await(driven.control().step(Load.of(target, value)))
                    .get(target)
                    .orElse(Double.NaN);
            assertThat(inForce)
                    .as("what set() returns for " + target.show(value))
                    .isCloseTo(value, within(margin(value)));
            // A simulator need not tell a target that it does not model.
            bench.machine()
                    .target()
                    .get(target)
                    .ifPresent(aim -> assertThat(aim)
                            .as("what the machine aims at after a "
                                    + target.measured().name() + " of " + value)
                            .isCloseTo(value, within(margin(value))));
            bench.runFor(SETTLING);
            assertReadings(bench, () -> truthOf(bench.machine()));
            assertThat(driven.control().ended().getNow(null))
                    .as("the end of control")
                    .isNull();
        }
        assertDistance(driven);
    }

    private static Map<String, Double> truthOf(SimulatedMachine machine) {
        Map<String, Double> truth = new HashMap<>();
        machine.actual()
                .values()
                .forEach((target, value) -> truth.put(target.measured().name(), value));
        machine.target()
                .values()
                .forEach((target, value) -> truth.put(target.aimed().name(), value));
        return truth;
    }

    /** A reading is a little old when it arrives, so it has to be near what was true at some time in the while. */
    private static void assertReadings(Bench bench, Supplier<Map<String, Double>> known) {
        Map<String, Range> truth = new HashMap<>();
        Runnable note = () -> Stream.of(known.get(), bench.simulator().readings())
                .flatMap(values -> values.entrySet().stream())
                .filter(entry -> Double.isFinite(entry.getValue()))
                .forEach(entry -> truth.merge(
                        entry.getKey(),
                        new Range(entry.getValue(), entry.getValue()),
                        (one, other) -> new Range(Math.min(one.min(), other.min()), Math.max(one.max(), other.max()))));
        note.run();
        try (Registration noting = bench.every(Duration.ofMillis(100), note)) {
            bench.runFor(Duration.ofSeconds(1));
            bench.log().clear();
            bench.runFor(A_WHILE.dividedBy(2));
        }
        for (Channel channel : bench.device().info().capabilities().channels()) {
            List<Double> values = finite(bench, channel);
            Range right = truth.get(channel.name());
            if (right != null) {
                assertThat(values.isEmpty() && (channel.equals(Channel.SPEED) || channel.equals(Channel.POWER)))
                        .as("that the declared channel " + channel.name() + " has no readings")
                        .isFalse();
                assertThat(values)
                        .as("the readings of " + channel.name() + ", which is " + right.min() + " to " + right.max()
                                + " " + channel.unit())
                        .allMatch(
                                value -> value >= right.min() - margin(right.min())
                                        && value <= right.max() + margin(right.max()),
                                "are near that");
            }
            Range human = HUMAN.get(channel);
            if (human != null) {
                assertThat(values)
                        .as("the readings of " + channel.name())
                        .allMatch(
                                value -> value == 0 || (value >= human.min() && value <= human.max()),
                                "are a person's");
            }
        }
    }

    private static void assertDistance(DrivenMachine driven) {
        if (driven.target() != Target.SPEED) {
            return;
        }
        Bench bench = driven.bench();
        bench.log().clear();
        bench.runFor(A_WHILE.multipliedBy(2));
        List<Double> metres = finite(bench, Channel.DISTANCE);
        double run = driven.actual() * A_WHILE.multipliedBy(2).toSeconds();
        if (!metres.isEmpty()) {
            assertThat(metres.get(metres.size() - 1) - metres.get(0))
                    .as("the distance that was read while the belt ran " + Math.round(run) + " m")
                    .isBetween(0.0, run * 1.2 + ODOMETER_STEP);
        }
    }

    private static List<Double> finite(Bench bench, Channel channel) {
        return bench.log().values(channel).stream().filter(Double::isFinite).toList();
    }

    /** Protocols round. */
    static double margin(double value) {
        return Math.abs(value) / 20 + 0.06;
    }
}
