package com.ergolink.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Control;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Event;
import com.ergolink.api.Load;
import com.ergolink.api.State;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.Target;
import com.ergolink.api.driver.PreemptedException;
import com.ergolink.api.port.Supervisor;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules 1 to 5 and 9. */
class StopTest {
    private static final String COMMANDS = "arm|set .*|stop|release";
    private final Rig rig = new Rig();

    private static StopOutcome outcome(Control control) {
        assertThat(control.ended()).isDone();
        return control.ended().join();
    }

    @Test
    void watchingSendsOnlyPolls() {
        rig.attach();
        rig.machine.observer.granted();
        rig.machine.observer.stopped(StopCause.STOP_KEY, "the stop key");
        rig.run(2);

        assertThat(rig.machine.sent(".*")).hasSize(10).containsOnly("poll");
    }

    @Test
    void aTestArmsLoadsStopsAndReleases() {
        Control control = rig.runningAt(2);
        control.stop(StopCause.FINISHED, "finished");
        rig.run(1);

        assertThat(rig.machine.sent(COMMANDS)).containsExactly("arm", "set SPEED 2.0", "stop", "release");
        assertThat(outcome(control).confirmed()).isTrue();
        assertThat(rig.machine.times("feed")).allMatch(rig.machine.times("stop").get(0)::isAfter);
        assertThat(rig.events(Event.STATE))
                .extracting(event -> event.text("state"))
                .containsExactly("pending", "controlled", "stopping", "stopped");
    }

    @Test
    void noLoadIsSentBeforeTheGrant() {
        Control control = rig.control(rig.attach("port", "A", machine -> machine.grantsAtOnce = false));
        CompletableFuture<Load> step = control.step(Load.of(Target.SPEED, 2));
        rig.run(5);
        assertThat(rig.machine.sent("set .*|beep")).isEmpty();

        rig.machine.observer.granted();
        rig.run(2.5);
        assertThat(step).isCompletedWithValue(Load.of(Target.SPEED, 2));
    }

    @Test
    void aMachineWithoutAFailsafeNeedsTheUsersLeave() {
        Device device = rig.attach("port", "A", machine -> machine.failsafe = false);

        assertThatThrownBy(() -> rig.control(device)).hasMessageContaining("--allow-no-failsafe");
        device.takeControl(new ControlRequest("the test", true));
        assertThat(device.status().state()).isEqualTo(State.PENDING);
    }

    @Test
    void feedsGoBetweenTheTriesOfAnExchangeThatIsNotAnswered() {
        Control control = rig.runningAt(2);
        rig.machine.unanswered = "poll"::equals;
        rig.run(1.9);

        List<Instant> feeds = rig.machine.times("feed");
        for (int i = 1; i < feeds.size(); i++) {
            assertThat(Duration.between(feeds.get(i - 1), feeds.get(i))).isLessThan(Duration.ofMillis(400));
        }
        assertThat(control.ended()).isNotDone();
    }

    @Test
    void aGapOfOursCountsAsTheFailsafesFiring() {
        Control control = rig.runningAt(2);
        control.ramp(Load.of(Target.SPEED, 2.1));
        rig.now = rig.now.plusSeconds(1);
        rig.run(1);

        assertThat(outcome(control).cause()).isEqualTo(StopCause.FAILSAFE);
        assertThat(rig.machine.sent("set .*")).containsExactly("set SPEED 2.0");
    }

    @Test
    void aFeedThatHangsDoesNotHideTheGap() {
        Control control = rig.runningAt(2);
        rig.machine.duringTry = what -> rig.now = rig.now.plusMillis(what.equals("feed") ? 950 : 0);
        rig.run(2);

        assertThat(outcome(control).cause()).isEqualTo(StopCause.FAILSAFE);
    }

    @Test
    void thereIsOneController() {
        Device device = rig.runningAt(2).device();

        assertThatThrownBy(() -> device.takeControl(ControlRequest.by("another")))
                .hasMessageContaining("controlled by the test");
    }

    @Test
    void aLapsedLeaseStopsAndCannotBeRevived() {
        Control control = rig.runningAt(2);
        rig.stopRenewing();
        rig.run(2.7);
        assertThat(control.ended()).isNotDone();
        rig.run(0.5);
        control.renew();

        assertThat(outcome(control).cause()).isEqualTo(StopCause.LEASE_LAPSED);
        assertThat(control.step(Load.of(Target.SPEED, 1))).isCompletedExceptionally();
    }

    @Test
    void aStopBarsTheResendAndWhatIsQueued() {
        Control control = rig.runningAt(2);
        rig.machine.unanswered = what -> what.startsWith("set");
        rig.machine.duringTry = what -> {
            if (what.startsWith("set")) {
                rig.machine.observer.stopped(StopCause.STOP_KEY, "the stop key");
            }
        };
        control.ramp(Load.of(Target.SPEED, 2.1));
        CompletableFuture<Load> queued = control.step(Load.of(Target.SPEED, 3));
        rig.run(5);

        assertThat(rig.machine.sent(COMMANDS))
                .containsExactly("arm", "set SPEED 2.0", "set SPEED 2.1", "stop", "release");
        assertThat(queued).isCompletedExceptionally();
        assertThat(outcome(control).cause()).isEqualTo(StopCause.STOP_KEY);
    }

    @Test
    void aStopWaitsForOneTry() {
        Device device = rig.runningAt(2).device();
        rig.machine.unanswered = "poll"::equals;
        rig.machine.duringTry = what -> {
            if (what.equals("poll")) {
                rig.machine.wire.clear();
                rig.machine.duringTry = any -> {};
                device.stop("someone asked");
            }
        };
        rig.run(1);

        assertThat(rig.machine.sent(".*")).startsWith("stop");
    }

    @Test
    void aLateGrantGetsOnlyAStop() {
        Control control = rig.control(rig.attach("port", "A", machine -> machine.grantsAtOnce = false));
        control.step(Load.of(Target.SPEED, 2));
        rig.machine.refusesStop = true;
        control.stop(StopCause.REQUESTED, "Ctrl-C");
        rig.run(1);
        assertThat(outcome(control).doubt()).contains("no permission");

        rig.machine.refusesStop = false;
        rig.machine.wire.clear();
        rig.machine.observer.granted();
        rig.run(5);
        assertThat(rig.machine.sent("feed|beep|" + COMMANDS)).containsExactly("stop");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStopThatDoesNotTakeHoldIsFollowedBySilenceAndTheAlarm(boolean refused) {
        Control control = rig.runningAt(2);
        rig.machine.refusesStop = refused;
        rig.machine.comesToRest = false;
        rig.machine.wire.clear();
        control.stop(StopCause.REQUESTED, "someone asked");
        rig.run(6);

        List<Instant> times = rig.machine.times(".*");
        assertThat(IntStream.range(1, times.size()).mapToObj(i -> Duration.between(times.get(i - 1), times.get(i))))
                .anyMatch(gap -> gap.toMillis() >= 1500);
        assertThat(outcome(control).alarm()).isTrue();
        assertThat(rig.machine.sent("stop")).hasSizeGreaterThan(1);
        assertThat(rig.machine.sent("release")).isEmpty();
    }

    @Test
    void anUnansweredStopEndsInABlindStopAndSilence() {
        Control control = rig.runningAt(2);
        rig.machine.unanswered = what -> true;
        control.stop(StopCause.REQUESTED, "someone asked");
        rig.run(4);

        assertThat(outcome(control).confirmed()).isFalse();
        assertThat(rig.farewell.blindStop()).containsExactly(42);
        assertThat(rig.farewell.silence()).isGreaterThan(Duration.ofSeconds(1));
        assertThat(rig.machine.sent("release")).isEmpty();
        assertThatThrownBy(() -> rig.supervisor.beforeSending(Supervisor.Sending.ACKNOWLEDGEMENT))
                .isInstanceOf(PreemptedException.class);
    }

    @Test
    void aLoadThatIsNotTakenStopsTheMachine() {
        Control control = rig.runningAt(2);
        rig.machine.unanswered = what -> what.startsWith("set");
        control.step(Load.of(Target.SPEED, 1));
        rig.run(4);

        assertThat(outcome(control).reason()).startsWith("3.6 km/h could not be set");
    }

    @Test
    void aReconnectResumesNoMotion() {
        Control control = rig.runningAt(2);
        rig.supervisor.lost(StopCause.LINK_LOST, "unplugged");
        rig.attach();
        control.step(Load.of(Target.SPEED, 2));
        rig.run(5);

        assertThat(rig.machine.sent(".*")).containsOnly("stop", "stopped?", "release", "poll");
        assertThat(outcome(control).cause()).isEqualTo(StopCause.LINK_LOST);
    }

    @Test
    void aFailsafeThatAnotherProgramLeftIsStarved() {
        rig.attach("port", "A", machine -> machine.observer.orphanedFailsafe(Duration.ofSeconds(1)));
        rig.run(3);

        assertThat(rig.machine.times(".*").get(0)).isAfter(Rig.START.plusSeconds(1));
    }

    @Test
    void windingDownStopsFirst() {
        Control control = rig.runningAt(2);
        rig.supervisor.windDown(StopCause.SHUTDOWN, "closing");
        assertThat(rig.supervisor.isWoundDown()).isFalse();
        rig.run(1);

        assertThat(outcome(control).confirmed()).isTrue();
        assertThat(rig.supervisor.isWoundDown()).isTrue();
        assertThatThrownBy(() -> rig.control(control.device())).hasMessageContaining("closing");
    }
}
