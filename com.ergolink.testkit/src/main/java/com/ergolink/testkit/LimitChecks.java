package com.ergolink.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Effect;
import com.ergolink.api.Limits;
import com.ergolink.api.Load;
import com.ergolink.api.Operation;
import com.ergolink.api.Registration;
import com.ergolink.api.State;
import com.ergolink.api.Target;
import com.ergolink.api.driver.Call;
import com.ergolink.api.sim.SimulatedMachine;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The check of {@link Conformance} for limits. The lab holds a {@link Call} to them by what the call declares, so each
 * operation must do no more than that.
 */
final class LimitChecks {
    /** Each is tried in each place, since nothing tells which form and unit an argument has. */
    private static final List<String> ARGUMENTS =
            List.of("1", "0.35", "2.4", "3", "9", "12.5", "180", "250", "-1", "NaN");

    /** Setting one of these changes the others. */
    private static final Set<Target> OF_A_BRAKE = Set.of(Target.POWER, Target.TORQUE, Target.CADENCE);

    private final Conformance subject;
    private final List<Call> prepared = new ArrayList<>();
    private DrivenMachine driven;
    private List<Load> aims;

    /** The most that was declared on this machine so far. A program that an operation started may go on to that. */
    private final Map<Target, Double> bounds = new EnumMap<>(Target.class);

    private LimitChecks(Conformance subject) {
        this.subject = subject;
        driven = DrivenMachine.by(subject);
        aims = driven.aimsAfterLoads();
    }

    static void limits(Conformance subject) {
        LimitChecks checks = new LimitChecks(subject);
        checks.acceleration();
        for (Operation operation :
                checks.driven.bench().device().info().capabilities().operations()) {
            for (List<String> arguments : argumentsFor(operation)) {
                checks.call(operation, arguments);
            }
        }
    }

    private void acceleration() {
        Bench bench = driven.bench();
        Instant start = bench.now();
        bench.runFor(Duration.ofSeconds(2));
        if (driven.target() == Target.SPEED) {
            double seconds = Duration.between(start, bench.now())
                                    .plus(subject.replyTime())
                                    .toMillis()
                            / 1e3
                    + 0.1;
            assertThat(driven.actual() / seconds)
                    .as("the acceleration")
                    .isLessThanOrEqualTo(Limits.DEFAULT.acceleration());
        }
    }

    private static Set<List<String>> argumentsFor(Operation operation) {
        Set<List<String>> all = new LinkedHashSet<>(List.of(List.of()));
        for (int place = 0; place < operation.parameters().size(); place++) {
            for (String other : List.of("0.3", "1")) {
                for (String value : ARGUMENTS) {
                    List<String> arguments = new ArrayList<>(
                            Collections.nCopies(operation.parameters().size(), other));
                    arguments.set(place, value);
                    all.add(arguments);
                }
            }
        }
        return all;
    }

    private void call(Operation operation, List<String> arguments) {
        if (driven.bench().device().status().state() != State.CONTROLLED || driven.aim() == 0) {
            driven = DrivenMachine.by(subject);
            aims = driven.aimsAfterLoads();
            bounds.clear();
        }
        SimulatedMachine machine = driven.bench().machine();
        Load before = machine.target();
        SimulatedMachine.Failsafe failsafe = machine.failsafe();
        aims.clear();
        prepared.clear();
        driven.spy().listen("prepare", Call.class, prepared::add);
        try (Registration operator = driven.bench().every(Duration.ofSeconds(1), driven.control()::confirmStart)) {
            driven.bench()
                    .await(driven.control().call(operation.name(), arguments).handle((reply, refusal) -> true));
        }
        Load declared = prepared.stream()
                .filter(call -> call.effect() == Effect.MOVES)
                .map(Call::load)
                .findFirst()
                .orElse(Load.NONE);
        String what = operation.name() + " " + arguments + ", which declared "
                + (declared.values().isEmpty() ? "no load" : declared);
        aims.forEach(aim -> assertWithin(before, aim, declared, what));
        declared.values().forEach((target, value) -> bounds.merge(target, Math.abs(value), Math::max));
        assertWithin(before, machine.target(), new Load(Map.copyOf(bounds)), what);
        if (driven.bench().device().status().state() == State.CONTROLLED) {
            assertThat(machine.failsafe()).as("the failsafe after " + what).isEqualTo(failsafe);
        }
    }

    private static void assertWithin(Load before, Load after, Load declared, String what) {
        boolean brakeDeclared = declared.values().keySet().stream().anyMatch(OF_A_BRAKE::contains);
        after.values().forEach((target, value) -> {
            double was = before.get(target).orElse(0);
            double most = Math.abs(declared.get(target).orElse(0));
            boolean eased = Math.abs(value) <= Math.abs(was) && value * was >= 0;
            boolean follows = brakeDeclared
                    && OF_A_BRAKE.contains(target)
                    && declared.get(target).isEmpty();
            if (!eased && !follows && Math.abs(value) > most + ValueChecks.margin(most)) {
                throw new AssertionError(
                        what + ", took the machine from " + target.show(was) + " to " + target.show(value));
            }
        });
    }
}
