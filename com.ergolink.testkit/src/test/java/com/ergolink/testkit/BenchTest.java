package com.ergolink.testkit;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Channel;
import com.ergolink.api.Control;
import com.ergolink.api.Device;
import com.ergolink.api.Event;
import com.ergolink.api.Load;
import com.ergolink.api.State;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchTest {
    private final ToyBeltDriver driver = new ToyBeltDriver();
    private final Bench bench = Bench.of(new ToyBelt("17"), driver);

    private Control running() {
        Control control = bench.takeControl();
        bench.await(control.step(Load.of(Target.SPEED, 2)));
        return control;
    }

    private double speed() {
        return bench.machine().actual().get(Target.SPEED).orElseThrow();
    }

    @Test
    void findsTheBaudRateAndPollsOnTheVirtualClock() {
        assertThat(bench.attach().info().baud()).hasValue(9600);
        bench.runFor(Duration.ofMinutes(1));
        assertThat(bench.log().values(Channel.SPEED)).hasSizeBetween(299, 301).containsOnly(0.0);
    }

    @Test
    void aNetworkHasNoBaudRate() {
        assertThat(bench.overTcp().withOptions("name=belt").attach().info().baud())
                .isEmpty();
        assertThat(bench.device().id()).isEqualTo("belt");
    }

    @Test
    void stampsASampleWithTheMomentThatTheDeviceBeganToSend() {
        bench.attach();
        bench.cable().interfere(Interference.chunks(1));
        bench.log().clear();
        bench.runUntil(() -> !bench.log().samples().isEmpty());
        Instant asked = bench.log().sent().get(0).time();
        Duration twoBytes = Duration.ofNanos(2 * 10 * 1_000_000_000L / 9600);
        assertThat(Duration.between(asked, bench.log().samples().get(0).time()))
                .isCloseTo(twoBytes, Duration.ofNanos(10));
    }

    @Test
    void anActionFiresInTheMiddleOfAWaitAndAStopWaitsForThatTryAlone() {
        Control control = running();
        bench.cable().interfere(Interference.drop().toHost());
        Instant moment = bench.now().plus(ofMillis(250));
        List<Instant> fired = new ArrayList<>();
        bench.at(moment, () -> {
            fired.add(bench.now());
            bench.cable().interfere(Interference.NONE);
            control.stop(StopCause.REQUESTED, "enough");
        });
        assertThat(bench.await(control.ended()).confirmed()).isTrue();
        assertThat(fired).containsExactly(moment);
        Traffic first = bench.log().sentSince(moment).get(0);
        assertThat(first.text()).startsWith("S0.0");
        assertThat(first.time()).isAfter(moment).isBefore(moment.plus(ofMillis(115)));
    }

    @Test
    void whatAnActionThrowsFailsTheRunAndNotTheDriver() {
        bench.after(ofMillis(5), () -> assertThat(1).isZero());
        assertThatThrownBy(bench::attach).isInstanceOf(AssertionError.class).hasMessageContaining("but was: 1");
        assertThat(bench.failures()).isEmpty();
    }

    @Test
    void aConditionThatNeverHoldsFailsWithTheLastBytes() {
        bench.attach();
        assertThatThrownBy(() -> bench.runUntil(() -> false, ofSeconds(1))).hasMessageContaining("< =0.0");
    }

    @Test
    void theSameSeedGivesTheSameBytes() {
        assertThat(noisyRun(7)).isEqualTo(noisyRun(7)).isNotEqualTo(noisyRun(8));
    }

    private static String noisyRun(long seed) {
        Random random = new Random(seed);
        Bench bench = Bench.of(new ToyBelt("17"), new ToyBeltDriver());
        bench.attach();
        bench.cable()
                .interfere(Interference.dropByte(random)
                        .sometimes(0.1, random)
                        .andThen(Interference.twice().sometimes(0.1, random))
                        .andThen(Interference.chunks(random)));
        bench.runFor(ofSeconds(10));
        return bench.log().traffic().toString();
    }

    @Test
    void aLatePieceHoldsUpThoseBehindIt() {
        bench.attach();
        bench.cable()
                .interfere(Interference.chunks(1)
                        .andThen(Interference.delay(ofMillis(50)).times(1).toHost()));
        bench.log().clear();
        bench.runUntil(() -> !bench.log().samples().isEmpty());
        List<Traffic> traffic = bench.log().traffic();
        assertThat(traffic).extracting(Traffic::text).startsWith("V<LF>", "=", "0", ".", "0");
        assertThat(Duration.between(traffic.get(0).time(), traffic.get(2).time()))
                .isGreaterThan(ofMillis(50));
    }

    @Test
    void aSwapUnderLoadKeepsTheBeltAndItsFailsafe() {
        Control control = running();
        bench.add(new ToyBeltDriver(), "1.1.0", 0);
        bench.remove(driver);
        bench.runFor(ofSeconds(3));
        assertThat(bench.log().events(Event.SWAPPED)).hasSize(1);
        assertThat(bench.device().info().driver().version()).isEqualTo("1.1.0");
        assertThat(control.ended()).isNotDone();
        assertThat(speed()).isEqualTo(2);
        assertThat(bench.machine().longestUnfed()).isLessThan(ofMillis(400));
    }

    @Test
    void aHungDriverGetsTheBlindStopAndThenSilence() {
        Control control = running();
        driver.onPoll = () -> bench.stall(ofSeconds(10));
        bench.add(new ToyBeltDriver(), "0.9.0", 0);
        assertThat(bench.await(control.ended()).confirmed()).isFalse();
        List<Traffic> sent = bench.log().sent();
        int stop = sent.stream().map(Traffic::text).toList().indexOf("<LF>S0.0<LF>");
        assertThat(Duration.between(sent.get(stop).time(), sent.get(stop + 1).time()))
                .isGreaterThan(ofSeconds(1));
        assertThat(speed()).isZero();
        assertThat(bench.failures()).singleElement().asString().contains("hung");
        assertThat(bench.device().info().driver().version()).isEqualTo("0.9.0");
    }

    @Test
    void aDeviceKeepsItsIdThroughTwentyUnplugsAndNeverMovesAgain() {
        running();
        for (int pull = 0; pull < 20; pull++) {
            bench.cable().unplug();
            bench.runUntil(() -> bench.device().status().state() == State.DETACHED);
            bench.cable().replug();
            bench.runUntil(() -> bench.device().status().state() != State.DETACHED);
        }
        assertThat(bench.lab().devices()).hasSize(1);
        assertThat(bench.log().events(Event.ATTACHED)).hasSize(21);
        assertThat(bench.journal().count(Journal.Type.LOAD)).isEqualTo(1);
        assertThat(speed()).isZero();
    }

    @Test
    void anotherMachineOnTheOldPortIsAnotherDevice() {
        Device first = bench.attach();
        bench.cable().unplug();
        bench.cable().leadTo(new ToyBelt("18"));
        bench.cable().replug();
        bench.runUntil(() -> bench.lab().devices().size() == 2);
        assertThat(first.status().state()).isEqualTo(State.DETACHED);
        assertThat(bench.device().info().identity().serial()).hasValue("18");
    }

    @Test
    void aMinuteOfSilenceIsOneNotice() {
        bench.attach();
        bench.log().clear();
        bench.cable().interfere(Interference.drop());
        bench.runFor(Duration.ofMinutes(1));
        assertThat(bench.log().events())
                .extracting(event -> event.text("state"))
                .containsExactly("silent");
    }

    @Test
    void closingThePortStopsTheMachine() {
        Control control = running();
        bench.open().close();
        assertThat(control.ended()).isCompletedWithValueMatching(StopOutcome::confirmed);
        assertThat(speed()).isZero();
    }

    @Test
    void aTraceReplaysToTheSameSamples(@TempDir Path folder) throws IOException {
        bench.attach();
        bench.after(ofSeconds(1), () -> bench.simulator().receive(Notation.parse("S1.5<LF>"), bench.now()));
        bench.runFor(ofSeconds(3));
        bench.log().writeTrace(folder.resolve("belt.trace"));

        Bench replay = Bench.replaying(folder.resolve("belt.trace"), new ToyBeltDriver());
        assertThat(replay.replayAll()).isZero();
        assertThat(replay.log().values(Channel.SPEED))
                .contains(0.0, 1.5)
                .isEqualTo(bench.log().values(Channel.SPEED));
    }
}
