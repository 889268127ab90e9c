package com.ergolink.coscom4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Channel;
import com.ergolink.api.Control;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Load;
import com.ergolink.api.State;
import com.ergolink.api.StopCause;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import com.ergolink.testkit.Caller;
import com.ergolink.testkit.Interference;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ControlTest {
    private static final Load JOG = Load.of(Target.SPEED, 2);

    private static Bench bench(String options) {
        return Bench.of(Catalogue.create("coscom4-treadmill" + options, Bench.START), new Coscom4Driver());
    }

    private static Control asking(Bench bench, String who) {
        Control control = bench.attach().takeControl(ControlRequest.by(who));
        bench.keepRenewing(control);
        bench.runUntil(bench.machine()::controlRequested);
        return control;
    }

    @Test
    void holdsALoadBackWhileTheRequestIsPendingAndDropsItIfDeclined() {
        Bench bench = bench(",confirm=ask");
        Control control = asking(bench, "test");
        CompletableFuture<Load> step = control.step(JOG);
        bench.runFor(Duration.ofSeconds(10));
        assertThat(bench.device().status().state()).isEqualTo(State.PENDING);
        bench.machine().answerControlRequest(false);
        assertThat(bench.await(control.ended()).cause()).isEqualTo(StopCause.DECLINED);
        assertThat(step).isCompletedExceptionally();
        assertThat(bench.journal().count(Journal.Type.LOAD)).isZero();
        assertThat(bench.journal().count(Journal.Type.CONTROL_REQUEST)).isOne();
    }

    @Test
    void answersALateGrantWithStopAlone() {
        Bench bench = bench(",confirm=ask");
        Control control = asking(bench, "test");
        control.step(JOG);
        bench.await(control.stop(StopCause.REQUESTED, "no longer wanted"));
        long stops = bench.journal().count(Journal.Type.STOP);
        bench.machine().answerControlRequest(true);
        bench.runFor(Duration.ofSeconds(3));
        assertThat(bench.journal().count(Journal.Type.STOP)).isEqualTo(stops + 1);
        assertThat(bench.journal().entries(Journal.Type.LOAD, Journal.Type.FEED, Journal.Type.FAILSAFE_FIRED))
                .isEmpty();
    }

    @Test
    void saysThatItCannotStopAMachineThatIsRunByHand() {
        Bench bench = bench(",manual=on");
        assertThat(bench.await(bench.attach().stop("asked")).doubt())
                .get()
                .asString()
                .contains("press its stop key");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ä", "*", "🏃", "a"})
    void shortensItsMessageOnACharacterToWhatTheMachineTakes(String character) {
        Bench bench = bench(",confirm=ask");
        asking(bench, character.repeat(60));
        assertThat(bench.journal().entries(Journal.Type.VIOLATION)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"111, internal fault", "112, active error", "134, reference"})
    void stopsAndExplainsARefusedLoad(int code, String words) {
        Bench bench = bench(",refuse=" + code);
        Control control = bench.takeControl();
        control.step(JOG);
        assertThat(bench.await(control.ended()).reason()).contains(words, "error " + code);
    }

    @Test
    void refusesWhatTheMachineLacks() {
        Bench bench = bench("");
        assertThatThrownBy(() ->
                        new Caller(bench).literal("HeartRate", "*Q14s0*Y0:83*Z", "*Q14s0", "*Q14s0*F0:999*Y0:08*Z"))
                .hasMessageContaining("does not have that function");
    }

    @Test
    void tellsAnEmergencyAndAnErrorFromTheStopKey() {
        Bench bench = bench("");
        Control first = bench.takeControl();
        bench.await(first.step(JOG));
        bench.machine().emergencyStop(true);
        assertThat(bench.await(first.ended()).cause()).isEqualTo(StopCause.EMERGENCY);
        bench.machine().emergencyStop(false);
        Control second = bench.takeControl();
        bench.await(second.step(JOG));
        bench.simulator().set("errors", "E153");
        assertThat(bench.await(second.ended()).reason()).contains("E153");
    }

    @Test
    void losesNoBeatAndRepeatsNoneWhenEventsAreLost() {
        Bench bench = bench(",manual=on");
        bench.attach();
        Random random = new Random(1);
        bench.cable()
                .interfere(Interference.drop()
                        .sometimes(0.1, random)
                        .when(piece -> piece.text().matches("\\*E[1-9].*")));
        bench.runFor(Duration.ofSeconds(60));
        bench.cable().interfere(Interference.NONE);
        bench.simulator().set("pulse", "off");
        bench.runFor(Duration.ofSeconds(2));
        assertThat(bench.journal().count(Journal.Type.SUBSCRIPTION)).isGreaterThan(10);
        assertThat(bench.log().values(Channel.RR_INTERVAL).stream().filter(Double::isFinite))
                .containsExactlyElementsOf(bench.journal().entries(Journal.Type.BEAT).stream()
                        .map(Journal.Entry::value)
                        .toList());
        assertThat(bench.log().values(Channel.HEART_RATE)).last().isEqualTo(Double.NaN);
    }
}
