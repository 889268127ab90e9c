package com.ergolink.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Control;
import com.ergolink.api.Device;
import com.ergolink.api.Event;
import com.ergolink.api.Limits;
import com.ergolink.api.Load;
import com.ergolink.api.NotInControlException;
import com.ergolink.api.Range;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Reply;
import com.ergolink.api.State;
import com.ergolink.api.StopCause;
import com.ergolink.api.Target;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules 6 to 8. */
class StepTest {
    private final Rig rig = new Rig();

    private static Load speed(double value) {
        return Load.of(Target.SPEED, value);
    }

    private static void assertRefused(CompletableFuture<?> future, String reason) {
        assertThat(future).isCompletedExceptionally();
        assertThatThrownBy(future::join)
                .cause()
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(reason);
    }

    private CompletableFuture<Reply> done(CompletableFuture<Reply> call) {
        rig.run(0.2);
        return call;
    }

    @ParameterizedTest
    @CsvSource({
        "SPEED, 7, the lab's limits", "SPEED, 5.5, the range of treadmill-1", "SPEED, -0.01, 0 or more",
        "SPEED, NaN, give a number", "GRADE, Infinity, give a number", "GRADE, 26, -25 % to 25 %",
        "POWER, 100, cannot be told its power"
    })
    void refusesWhatIsOutOfBounds(Target target, double value, String reason) {
        assertRefused(rig.control(rig.attach()).step(Load.of(target, value)), reason);
    }

    @Test
    void aNegativeZeroLosesItsSign() {
        rig.runningAt(-0.0);

        assertThat(rig.machine.sent("set .*")).containsExactly("set SPEED 0.0");
    }

    @Test
    void aLimitThatIsLoweredHoldsForAWaitingStep() {
        Control control = rig.runningAt(1);
        control.step(speed(4));
        rig.limits =
                new Limits(Map.of(Target.SPEED, new Range(0, 2)), 0.5, Duration.ofSeconds(3), Duration.ofSeconds(2));
        rig.run(3);

        assertThat(rig.machine.sent("set .*|stop")).containsExactly("set SPEED 1.0", "stop");
    }

    @Test
    void aMachineThatChoosesMoreThanTheLimitIsStopped() {
        Control control = rig.runningAt(1);
        rig.machine.leastSpeed = 7;
        control.step(speed(2));
        rig.run(3);

        assertThat(control.ended().getNow(null).cause()).isEqualTo(StopCause.LIMIT);
    }

    @Test
    void rawOperationsPassTheSameChecks() {
        Device device = rig.attach();
        assertRefused(done(device.call("Speed", List.of("2"))), "needs control");
        assertRefused(done(device.call("Accelerate", List.of("0.6"))), "limit of 0.50");
        assertRefused(done(device.call("Jump", List.of())), "no operation 'Jump'");
        assertThat(done(device.call("Failsafe", List.of()))).isCompleted();

        Control control = rig.control(device);
        assertRefused(done(control.call("Speed", List.of("9"))), "the lab's limits");
        assertRefused(done(control.call("Failsafe", List.of())), "would change the failsafe");
        assertRefused(done(device.call("Configure", List.of())), "only queries and a stop");
        assertThat(done(device.call("ask", List.of()))).isCompleted();
        control.call("Speed", List.of("2"));
        rig.run(2.5);
        var halt = device.call("Halt", List.of());
        // A belt that has not moved yet may only be slow to start.
        assertThat(done(halt)).isNotDone();
        rig.run(3.5);
        assertThat(halt).isCompleted();

        assertThat(rig.machine.sent("raw .*|beep|stop"))
                .containsExactly("raw Failsafe", "raw Ask", "beep", "raw Speed", "stop");
    }

    @Test
    void aStepIsWarnedOfAheadAndLandsOnTime() {
        Control control = rig.control(rig.attach());
        Instant at = rig.now.plusSeconds(10);
        control.step(speed(2), at);
        rig.run(11);

        assertThat(rig.machine.times("beep").get(0)).isBetween(at.minusMillis(2100), at.minusMillis(2000));
        assertThat(rig.machine.times("set .*").get(0)).isBetween(at, at.plusMillis(50));
        assertThat(rig.last(Event.WARNING).details()).containsEntry("load", Map.of("speed", 2.0));
    }

    @Test
    void aStepThatIsTooNearComesLater() {
        rig.control(rig.attach()).step(speed(2), rig.now);
        rig.run(3);

        assertThat(rig.machine.times("set .*").get(0))
                .isAfter(rig.machine.times("beep").get(0).plusSeconds(2));
    }

    @Test
    void aRampIsNotWarnedOfUnlessItJumps() {
        Control control = rig.runningAt(2);
        rig.machine.wire.clear();
        for (double value : new double[] {2.4, 2.8, 4}) {
            control.ramp(speed(value));
            rig.run(1);
        }
        rig.run(2);

        assertThat(rig.machine.sent("set .*|beep"))
                .containsExactly("set SPEED 2.4", "set SPEED 2.8", "beep", "set SPEED 4.0");
    }

    @Test
    void manySmallRisesAreAJumpToo() {
        Control control = rig.runningAt(2);
        rig.machine.wire.clear();
        for (double value : new double[] {2.4, 2.8}) {
            control.ramp(speed(value));
            rig.run(0.1);
        }

        assertThat(rig.machine.sent("set .*|beep")).containsExactly("set SPEED 2.4", "beep");
    }

    @Test
    void aLoadThatWasHeldUpDoesNotUndoALaterOne() {
        Control control = rig.runningAt(2);
        control.ramp(speed(4));
        rig.run(1);
        control.ramp(speed(1));
        rig.run(3);

        assertThat(rig.machine.sent("set .*")).containsExactly("set SPEED 2.0", "set SPEED 1.0");
    }

    @Test
    void aWithdrawnStepIsNotSent() {
        Control control = rig.runningAt(2);
        CompletableFuture<Load> step = control.step(speed(3));
        rig.run(1);
        step.cancel(false);
        rig.run(3);

        assertThat(rig.machine.sent("set .*")).containsExactly("set SPEED 2.0");
    }

    @Test
    void aBlindBeltStartsOnlyOnAFreshWordEachTime() {
        Control control = rig.control(rig.attach("port", "A", machine -> machine.blind = true));
        control.confirmStart();
        rig.run(16);
        control.step(speed(2));
        rig.run(5);
        assertThat(control.device().status().state()).isEqualTo(State.AWAITING_START);

        control.confirmStart();
        rig.run(2.5);
        control.step(speed(0));
        rig.run(2.5);
        control.ramp(speed(0.2));
        control.call("Speed", List.of("1"));
        rig.run(10);

        assertThat(rig.machine.sent("set .*|raw .*")).containsExactly("set SPEED 2.0", "set SPEED 0.0");
        assertThat(control.device().status().state()).isEqualTo(State.AWAITING_START);
    }

    @Test
    void aPauseDropsWhatWaitsAndTheNextLoadIsAStep() {
        Control control = rig.runningAt(2);
        CompletableFuture<Load> waiting = control.step(speed(3));
        rig.machine.observer.paused();
        rig.machine.wire.clear();
        rig.run(10);
        assertThatThrownBy(waiting::join).hasCauseInstanceOf(NotInControlException.class);
        assertThat(control.ramp(speed(2))).isCompletedExceptionally();

        rig.machine.observer.granted();
        control.ramp(speed(2));
        rig.run(3);
        assertThat(rig.machine.sent("set .*|beep")).containsExactly("beep", "set SPEED 2.0");
    }

    @Test
    void aStopDuringAPauseIsFinal() {
        Control control = rig.runningAt(2);
        rig.machine.observer.paused();
        rig.machine.refusesStop = true;
        control.device().stop("someone asked");
        rig.run(1);
        rig.machine.refusesStop = false;
        rig.machine.wire.clear();
        rig.machine.observer.granted();
        control.step(speed(2));
        rig.run(5);

        assertThat(rig.machine.sent("set .*|beep|feed|stop")).containsExactly("stop");
    }
}
