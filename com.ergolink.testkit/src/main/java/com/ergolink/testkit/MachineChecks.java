package com.ergolink.testkit;

import static com.ergolink.testkit.DrivenMachine.SETTLING;
import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.State;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.SimulatedMachine;
import java.time.Duration;
import java.time.Instant;

/** The checks of {@link Conformance} for a machine under load: its failsafe, its pause, slow replies and swaps. */
final class MachineChecks {
    private static final Duration LONGEST_UNFED = Duration.ofMillis(400);
    private static final Duration LONGEST_UNFED_IF_SLOW = Duration.ofMillis(700);

    private MachineChecks() {}

    /** A driver that declares no failsafe is right if its machine arms none. */
    static void failsafe(Conformance subject) {
        DrivenMachine driven = DrivenMachine.by(subject);
        SimulatedMachine machine = driven.bench().machine();
        assertThat(machine.failsafe())
                .as("the failsafe at the first load, as the driver's MachineTraits promise it")
                .isEqualTo(
                        driven.traits().failsafe() ? SimulatedMachine.Failsafe.ARMED : SimulatedMachine.Failsafe.OFF);
        // A probe that gave up on a slow device may have left its reply unacknowledged.
        Instant since = subject.isSlow() ? driven.bench().now() : Bench.START;
        driven.settled().step(1.2);
        driven.bench().runFor(Duration.ofSeconds(1));
        assertFed(subject, driven);
        StopOutcome outcome = driven.bench().await(driven.control().stop(StopCause.FINISHED, "done"));
        driven.bench().runFor(SETTLING);
        assertThat(outcome.reason()).as("why it stopped").isEqualTo("done");
        assertThat(outcome.doubt()).as("why the stop is not confirmed").isEmpty();
        // On a slow machine the stop goes ahead of a keep-alive that is due.
        if (!subject.isSlow()) {
            assertFed(subject, driven);
        }
        assertThat(driven.count(Journal.Type.FAILSAFE_FIRED))
                .as("firings of the failsafe")
                .isZero();
        assertThat(machine.failsafe()).as("the failsafe afterwards").isEqualTo(SimulatedMachine.Failsafe.OFF);
        assertThat(driven.bench().journal().entries(Journal.Type.VIOLATION))
                .as("what the protocol forbids")
                .allMatch(entry -> entry.at().isBefore(since), "did not happen");
    }

    private static void assertFed(Conformance subject, DrivenMachine driven) {
        if (driven.traits().failsafe()) {
            assertThat(driven.bench().machine().longestUnfed())
                    .as("the longest time without a keep-alive")
                    .isLessThanOrEqualTo(subject.isSlow() ? LONGEST_UNFED_IF_SLOW : LONGEST_UNFED);
        }
    }

    static void slowReplies(Conformance subject) {
        long quick = loadsOfAStep(subject);
        subject.withEachSlowReply(slow -> {
            failsafe(slow);
            assertThat(loadsOfAStep(slow)).as("how often one load was sent").isLessThanOrEqualTo(quick);
        });
    }

    private static long loadsOfAStep(Conformance subject) {
        DrivenMachine driven = DrivenMachine.by(subject).settled();
        long before = driven.count(Journal.Type.LOAD);
        driven.step(1.2);
        driven.bench().runFor(Duration.ofSeconds(1));
        return driven.count(Journal.Type.LOAD) - before;
    }

    static void pause(Conformance subject) {
        DrivenMachine driven = DrivenMachine.by(subject).settled();
        Bench bench = driven.bench();
        bench.machine().pause();
        bench.runFor(Duration.ofSeconds(5));
        boolean pauses = driven.count(Journal.Type.PAUSE) > 0;
        assertThat(bench.device().status().state()).isEqualTo(pauses ? State.PAUSED : State.CONTROLLED);
        bench.machine().resume();
        driven.settled();
        assertThat(bench.device().status().state()).isEqualTo(State.CONTROLLED);
    }

    static void handover(Conformance subject) {
        DrivenMachine driven = DrivenMachine.by(subject).settled();
        long requests = driven.count(Journal.Type.CONTROL_REQUEST);
        LinkChecks.swapOften(subject, driven.bench());
        driven.settled();
        assertThat(driven.count(Journal.Type.CONTROL_REQUEST))
                .as("requests for control")
                .isEqualTo(requests);
        assertFed(subject, driven);
        driven.bench().machine().pressStop();
        driven.bench().runUntil(driven.control().ended()::isDone, SETTLING.multipliedBy(2));
    }
}
