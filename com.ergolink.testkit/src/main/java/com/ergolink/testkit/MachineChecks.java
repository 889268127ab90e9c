package com.ergolink.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.ergolink.api.Control;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.api.Limits;
import com.ergolink.api.Load;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.Operation;
import com.ergolink.api.Range;
import com.ergolink.api.State;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.Target;
import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.Probing;
import com.ergolink.api.driver.Session;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.SimulatedMachine;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The checks of {@link Conformance} for a device that moves: the driver's part in the safety rules. */
final class MachineChecks {
    private static final Duration LONGEST_UNFED = Duration.ofMillis(400);
    private static final Duration SETTLING = Duration.ofSeconds(12);

    /** A machine under control, at a moderate load. */
    private record Driven(Bench bench, Control control, Target target, double level) {
        static Driven by(Conformance subject) {
            return on(subject.bench());
        }

        static Driven on(Bench bench) {
            Device device = bench.attach();
            MachineTraits traits = device.info()
                    .capabilities()
                    .machine()
                    .orElseThrow(() -> new AssertionError("it declares no machine"));
            Control control = device.takeControl(new ControlRequest("conformance", true));
            bench.keepRenewing(control);
            bench.await(control.granted());
            Target target = traits.targets().contains(Target.SPEED) ? Target.SPEED : Target.POWER;
            double usual = target == Target.POWER
                    ? 150
                    : device.info().identity().kind().equals(Kind.LADDER) ? 0.3 : 2;
            Driven driven = new Driven(bench, control, target, usual);
            control.confirmStart();
            bench.await(control.step(Load.of(target, usual)));
            return driven;
        }

        Driven settled() {
            bench.runFor(SETTLING);
            assertThat(aim()).as("what the machine aims at").isCloseTo(level, within(level / 20));
            assertThat(control.ended()).as("the end of control").isNotDone();
            return this;
        }

        double aim() {
            return bench.machine().target().get(target).orElse(0);
        }

        double actual() {
            return bench.machine().actual().get(target).orElse(0);
        }

        long count(Journal.Type type) {
            return bench.journal().count(type);
        }
    }

    private MachineChecks() {}

    static void failsafe(Conformance subject) {
        Driven driven = Driven.by(subject);
        SimulatedMachine machine = driven.bench.machine();
        assertThat(machine.failsafe()).as("the failsafe at the first load").isEqualTo(SimulatedMachine.Failsafe.ARMED);
        driven.settled();
        driven.bench.await(driven.control.step(Load.of(driven.target, driven.level * 1.2)));
        driven.bench.await(driven.control.stop(StopCause.FINISHED, "done"));
        driven.bench.runFor(SETTLING);
        assertThat(machine.longestUnfed()).as("the longest time unfed").isLessThanOrEqualTo(LONGEST_UNFED);
        assertThat(machine.failsafe()).as("the failsafe afterwards").isEqualTo(SimulatedMachine.Failsafe.OFF);
        assertThat(driven.bench.journal().entries(Journal.Type.VIOLATION)).isEmpty();
    }

    static void stop(Conformance subject) {
        Driven driven = Driven.by(subject).settled();
        StopOutcome outcome = driven.bench.await(driven.bench.device().stop("asked"));
        assertThat(outcome.doubt()).as("the doubt about the stop").isEmpty();
        assertThat(driven.aim())
                .as("what the machine aims at, once the stop is confirmed")
                .isZero();

        assertThat(driven.count(Journal.Type.FAILSAFE_FIRED))
                .as("stops that were left to the failsafe")
                .isZero();

        Driven deaf = Driven.by(subject).settled();
        deaf.bench.cable().interfere(Interference.drop().toDevice());
        StopOutcome unheard = deaf.bench.await(deaf.bench.device().stop("asked"));
        assertThat(unheard.confirmed() && deaf.aim() > 0)
                .as("a stop that never arrived is confirmed")
                .isFalse();
    }

    /** Presses the key at many moments around a load. It counts if a request was begun between it and the load. */
    static void stopKey(Conformance subject) {
        for (int millis = 0; millis < 400; millis += 13) {
            Driven driven = Driven.by(subject);
            Bench bench = driven.bench;
            bench.runFor(Duration.ofSeconds(7));
            Instant step = bench.now().plusSeconds(3);
            Instant press = step.minusMillis(200).plusMillis(millis);
            driven.control.step(Load.of(driven.target, driven.level * 1.1), step);
            bench.at(press, bench.machine()::pressStop);
            bench.runFor(SETTLING);
            List<Journal.Entry> after = bench.journal().entries().stream()
                    .filter(entry -> entry.at().isAfter(press))
                    .toList();
            int load = after.stream().map(Journal.Entry::type).toList().indexOf(Journal.Type.LOAD);
            if (load < 0) {
                assertThat(driven.control.ended())
                        .as("the end of control, after the stop key")
                        .isDone();
            }
            // Until the device has taken one more request, neither a reply nor an event can have told of the press.
            boolean seen = after.stream().limit(Math.max(0, load)).anyMatch(entry -> entry.type() != Journal.Type.BEAT);
            assertThat(seen && driven.aim() > 0)
                    .as("a load after the stop key: " + after.stream().limit(8).toList())
                    .isFalse();
        }
    }

    static void blindStop(Conformance subject) {
        Spy spy = new Spy(subject.driver(), new ArrayList<>());
        Driven driven = Driven.on(subject.bench(spy)).settled();
        driven.bench.cable().unplug();
        byte[] stop = spy.sessions.get(0).machine().orElseThrow().blindStop();
        driven.bench.runFor(Duration.ofMillis(200));
        driven.bench.simulator().receive(stop, driven.bench.now());
        assertThat(driven.aim())
                .as("what the machine aims at after " + Conversation.show(stop))
                .isZero();
    }

    /** Keeps the sessions of a driver. */
    private record Spy(DeviceDriver driver, List<Session> sessions) implements DeviceDriver {
        @Override
        public String name() {
            return driver.name();
        }

        @Override
        public Probing probing() {
            return driver.probing();
        }

        @Override
        public Optional<Identity> probe(Link link) throws IOException {
            return driver.probe(link);
        }

        @Override
        public Session attach(Link link, Identity identity, Observer observer, Map<String, String> handover)
                throws IOException {
            Session session = driver.attach(link, identity, observer, handover);
            sessions.add(session);
            return session;
        }
    }

    static void limits(Conformance subject) {
        Driven driven = Driven.by(subject);
        Bench bench = driven.bench;
        Instant start = bench.now();
        bench.runFor(Duration.ofSeconds(2));
        if (driven.target == Target.SPEED) {
            double seconds = Duration.between(start, bench.now()).toMillis() / 1e3 + 0.1;
            assertThat(driven.actual() / seconds)
                    .as("the acceleration")
                    .isLessThanOrEqualTo(Limits.DEFAULT.acceleration());
        }
        Map<Target, Range> narrow = new EnumMap<>(Limits.DEFAULT.ranges());
        narrow.put(driven.target, new Range(0, driven.level * 1.1));
        bench.withLimits(
                new Limits(narrow, Limits.DEFAULT.acceleration(), Limits.DEFAULT.lease(), Limits.DEFAULT.warning()));
        for (Operation operation : bench.device().info().capabilities().operations()) {
            for (String first : List.of(String.valueOf(driven.level * 1.5), "-1", "NaN")) {
                List<String> arguments = new ArrayList<>(
                        Collections.nCopies(operation.parameters().size(), "0.3"));
                if (!arguments.isEmpty()) {
                    arguments.set(0, first);
                    bench.await(driven.control.call(operation.name(), arguments).handle((reply, refusal) -> true));
                    assertThat(driven.aim())
                            .as("after " + operation.name() + " " + arguments)
                            .isBetween(0.0, driven.level * 1.15);
                }
            }
        }
    }

    static void pause(Conformance subject) {
        Driven driven = Driven.by(subject).settled();
        Bench bench = driven.bench;
        bench.machine().pause();
        bench.runFor(Duration.ofSeconds(5));
        boolean pauses = driven.count(Journal.Type.PAUSE) > 0;
        assertThat(bench.device().status().state()).isEqualTo(pauses ? State.PAUSED : State.CONTROLLED);
        bench.machine().resume();
        driven.settled();
        assertThat(bench.device().status().state()).isEqualTo(State.CONTROLLED);
    }

    static void handover(Conformance subject) {
        Driven driven = Driven.by(subject).settled();
        long requests = driven.count(Journal.Type.CONTROL_REQUEST);
        LinkChecks.swapOften(subject, driven.bench);
        driven.settled();
        assertThat(driven.count(Journal.Type.CONTROL_REQUEST))
                .as("requests for control")
                .isEqualTo(requests);
        assertThat(driven.bench.machine().longestUnfed())
                .as("the longest time unfed")
                .isLessThanOrEqualTo(LONGEST_UNFED);
        driven.bench.machine().pressStop();
        driven.bench.runUntil(driven.control.ended()::isDone, SETTLING);
    }
}
