package com.ergolink.testkit;

import static com.ergolink.testkit.DrivenMachine.SETTLING;
import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Channel;
import com.ergolink.api.Limits;
import com.ergolink.api.Load;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** The checks of {@link Conformance} for stops: ours, and those of the stop key. */
final class StopChecks {
    /** A belt below this stands, as far as a protocol can tell; in m/s. */
    private static final double CREEPING = 0.1;

    /** Time for a device that talks unasked to tell of a key. */
    private static final Duration MOMENT = Duration.ofMillis(30);

    private static final int MOST_REQUESTS = 8;
    private static final Set<Journal.Type> UNASKED = Set.of(Journal.Type.BEAT, Journal.Type.STOP_KEY);

    private StopChecks() {}

    static void stop(Conformance subject) {
        DrivenMachine driven = DrivenMachine.by(subject).settled();
        Bench bench = driven.bench();
        boolean seesTheBelt = driven.target() == Target.SPEED
                && bench.device().info().capabilities().channels().contains(Channel.SPEED);
        List<Double> aimsAfterStop = new ArrayList<>();
        List<Double> leftWhenConfirmed = new ArrayList<>();
        driven.spy()
                .listen(
                        "stop",
                        Duration.class,
                        time -> bench.after(Duration.ofMillis(300), () -> aimsAfterStop.add(driven.aim())));
        driven.spy().listen("hasStopped", Boolean.class, stopped -> {
            if (stopped) {
                leftWhenConfirmed.add(seesTheBelt ? driven.actual() : driven.aim());
            }
        });
        StopOutcome outcome = bench.await(bench.device().stop("asked"));
        bench.runFor(Duration.ofSeconds(1));
        assertThat(aimsAfterStop).as("what the machine aims at after stop()").startsWith(0.0);
        assertThat(leftWhenConfirmed)
                .as("the machine's load whenever hasStopped() was true")
                .isNotEmpty()
                .allMatch(left -> left <= CREEPING, "is none");
        assertThat(outcome.doubt()).as("why the stop is not confirmed").isEmpty();
        assertThat(driven.count(Journal.Type.FAILSAFE_FIRED))
                .as("stops that were left to the failsafe")
                .isZero();
        runningIsNotStopped(subject);
        unheardIsNotConfirmed(subject);
    }

    /** A simulator that stops at once would never show up a hasStopped() that is always true. */
    private static void runningIsNotStopped(Conformance subject) {
        DrivenMachine driven = DrivenMachine.by(subject).settled();
        List<Boolean> answers = new ArrayList<>();
        driven.spy().beforeNext("poll", () -> answers.add(driven.spy().machine().hasStopped()));
        driven.bench().runUntil(() -> !answers.isEmpty(), SETTLING);
        assertThat(answers).as("hasStopped(), asked of a machine under load").containsExactly(false);
    }

    private static void unheardIsNotConfirmed(Conformance subject) {
        DrivenMachine deaf = DrivenMachine.by(subject).settled();
        List<Double> aimsWhenConfirmed = new ArrayList<>();
        deaf.bench().cable().interfere(Interference.drop().toDevice());
        deaf.bench()
                .device()
                .stop("asked")
                .thenAccept(outcome -> aimsWhenConfirmed.add(outcome.confirmed() ? deaf.aim() : 0));
        deaf.bench().runFor(SETTLING);
        assertThat(aimsWhenConfirmed)
                .as("what the machine aims at when a stop that never arrived is confirmed")
                .allMatch(aim -> aim == 0, "is nothing");
    }

    static void stopKey(Conformance subject) {
        keyRightBeforeALoad(subject);
        keyBeforeAResend(subject);
        keyDuringTheWarning(subject);
        int requests = 1;
        while (keyWithinSet(subject, requests)) {
            requests++;
        }
    }

    /** No poll can have seen this press, so only the driver's own look keeps the load back. */
    private static void keyRightBeforeALoad(Conformance subject) {
        DrivenMachine driven = DrivenMachine.by(subject).settled();
        List<Load> aims = driven.aimsAfterLoads();
        driven.spy().beforeNext("set", () -> {
            driven.bench().machine().pressStop();
            driven.bench().stall(MOMENT.plus(subject.replyTime()));
        });
        stepAndEnd(driven);
        assertThat(aims)
                .as("the loads after a stop key that was pressed right before set()")
                .noneMatch(aim -> aim.get(driven.target()).orElse(0) > 0);
    }

    /** The load arrives, its answer is lost, and the key is pressed meanwhile. */
    private static void keyBeforeAResend(Conformance subject) {
        DrivenMachine driven = DrivenMachine.by(subject).settled();
        Bench bench = driven.bench();
        List<Load> aims = new ArrayList<>();
        long before = driven.count(Journal.Type.LOAD);
        bench.journal().listen(entry -> {
            if (entry.type() == Journal.Type.LOAD && driven.count(Journal.Type.LOAD) == before + 1) {
                bench.cable().interfere(silenceUntilTheHostSends(bench));
                bench.after(Duration.ZERO, () -> {
                    bench.machine().pressStop();
                    driven.afterEachLoad(() -> aims.add(bench.machine().target()));
                });
            }
        });
        stepAndEnd(driven);
        assertThat(aims)
                .as("the loads that were sent again after the stop key")
                .noneMatch(aim -> aim.get(driven.target()).orElse(0) > 0);
    }

    private static Interference silenceUntilTheHostSends(Bench bench) {
        return piece -> {
            if (piece.direction() == Direction.TO_HOST) {
                return List.of();
            }
            bench.cable().interfere(Interference.NONE);
            return List.of(piece);
        };
    }

    private static void stepAndEnd(DrivenMachine driven) {
        driven.control().step(Load.of(driven.target(), driven.level() * 1.1));
        CompletableFuture<StopOutcome> ended = driven.control().ended();
        driven.bench().runFor(Duration.ofSeconds(4));
        if (driven.aim() == 0) {
            driven.bench().runUntil(ended::isDone, SETTLING.multipliedBy(2));
        }
    }

    private static void keyDuringTheWarning(Conformance subject) {
        DrivenMachine driven = DrivenMachine.by(subject).settled();
        List<Load> aims = driven.aimsAfterLoads();
        driven.bench()
                .after(Limits.DEFAULT.warning().dividedBy(2), driven.bench().machine()::pressStop);
        stepAndEnd(driven);
        assertThat(aims)
                .as("the loads after a stop key that was pressed during the warning")
                .noneMatch(aim -> aim.get(driven.target()).orElse(0) > 0);
    }

    /**
     * Presses the key once the device has taken so many of the requests that set() makes. A load that comes next is
     * excused, since nothing can have told of the press. A later one shows that the look was not right before it.
     *
     * @return false if set() makes no further request
     */
    private static boolean keyWithinSet(Conformance subject, int requests) {
        DrivenMachine driven = DrivenMachine.by(subject).settled();
        Bench bench = driven.bench();
        List<Journal.Entry> taken = new ArrayList<>();
        List<Load> aims = new ArrayList<>();
        List<Integer> takenWhenDone = new ArrayList<>();
        driven.spy().listen("set", Double.class, inForce -> takenWhenDone.add(taken.size()));
        driven.spy()
                .beforeNext(
                        "set",
                        () -> bench.journal().listen(entry -> {
                            if (!UNASKED.contains(entry.type()) && taken.add(entry) && taken.size() == requests) {
                                bench.after(Duration.ZERO, () -> {
                                    bench.machine().pressStop();
                                    driven.afterEachLoad(
                                            () -> aims.add(bench.machine().target()));
                                });
                            }
                        }));
        stepAndEnd(driven);
        if (taken.size() > requests && taken.get(requests).type() != Journal.Type.LOAD) {
            assertThat(aims)
                    .as("the loads after a stop key that followed "
                            + taken.get(requests - 1).what())
                    .noneMatch(aim -> aim.get(driven.target()).orElse(0) > 0);
        }
        return requests < MOST_REQUESTS && (takenWhenDone.isEmpty() || takenWhenDone.get(0) > requests + 1);
    }

    static void blindStop(Conformance subject) {
        DrivenMachine driven = DrivenMachine.by(subject).settled();
        driven.bench().cable().unplug();
        byte[] stop = driven.spy().machine().blindStop();
        driven.bench().runFor(Duration.ofMillis(200));
        driven.bench().simulator().receive(stop, driven.bench().now());
        assertThat(driven.aim())
                .as("what the machine aims at after " + Conversation.show(stop))
                .isZero();
    }
}
