package com.ergolink.coscom2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Control;
import com.ergolink.api.Limits;
import com.ergolink.api.Load;
import com.ergolink.api.Range;
import com.ergolink.api.State;
import com.ergolink.api.StopCause;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import com.ergolink.testkit.Conversation;
import com.ergolink.testkit.Direction;
import com.ergolink.testkit.Interference;
import com.ergolink.wire.soh.Packet;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The care that a belt needs when only asking reveals a stop. daum's treadmills have the same code. */
class BeltTest {
    private static Bench bench(String options) {
        return Bench.of(Catalogue.create("coscom2-treadmill" + options, Bench.START), new Coscom2Driver());
    }

    private static Control running(Bench bench) {
        Control control = bench.takeControl();
        control.confirmStart();
        bench.await(control.step(Load.of(Target.SPEED, 2)));
        bench.runFor(Duration.ofSeconds(12));
        return control;
    }

    private static List<String> changes(Bench bench, Instant since) {
        return bench.journal().entries().stream()
                .filter(entry -> entry.at().isAfter(since) && entry.type() != Journal.Type.QUERY)
                .map(Journal.Entry::what)
                .toList();
    }

    @Test
    void armsWarnsLimitsTheAccelerationStopsBrisklyAndDisarms() {
        Bench bench = bench("");
        bench.await(running(bench).stop(StopCause.FINISHED, "done"));
        assertThat(changes(bench, Bench.START))
                .containsExactly("F00 10", "U19 300", "A00 4", "S02 2.00", "A00 5", "S02 0.00", "F00 0", "A00 1");
        assertThat(bench.machine().actual().get(Target.SPEED).orElseThrow()).isLessThan(0.01);
    }

    @Test
    void seesAStopKeyThatShowsOnlyAsAFallInSpeed() {
        Bench bench = bench(",key=keeps");
        Control control = running(bench);
        control.step(Load.of(Target.SPEED, 2.2));
        bench.after(Duration.ofMillis(1700), bench.machine()::pressStop);
        assertThat(bench.await(control.ended()).reason()).contains("slowed unasked");
        assertThat(bench.journal().count(Journal.Type.LOAD)).isOne();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 2})
    void doesNotResendALoadWhoseReplyWasLostIfTheStopKeyCameInBetween(double before) {
        Bench bench = bench("");
        Control control = before > 0 ? running(bench) : bench.takeControl();
        long loads = bench.journal().count(Journal.Type.LOAD);
        bench.cable()
                .interfere(Interference.drop()
                        .when(piece -> piece.text().startsWith("<SOH>S022.50"))
                        .toHost());
        bench.journal().listen(entry -> {
            if (entry.type() == Journal.Type.LOAD) {
                bench.after(Duration.ofMillis(30), bench.machine()::pressStop);
            }
        });
        control.confirmStart();
        control.step(Load.of(Target.SPEED, 2.5));
        bench.await(control.ended());
        assertThat(bench.journal().count(Journal.Type.LOAD)).isEqualTo(loads + 1);
    }

    @Test
    void aWordThatWasGivenWhileTheBeltRanDoesNotStartItAfterARest() {
        Bench bench = bench("");
        Control control = running(bench);
        control.confirmStart();
        bench.await(control.call("S02", List.of("1.5")));
        control.confirmStart();
        bench.await(control.step(Load.of(Target.SPEED, 0)));
        control.step(Load.of(Target.SPEED, 1));
        bench.runFor(Duration.ofSeconds(5));
        assertThat(bench.device().status().state()).isEqualTo(State.AWAITING_START);
    }

    @Test
    void neverResendsAKeyPressAndAlwaysReleasesIt() {
        Bench bench = bench("");
        Control control = running(bench);
        Instant start = bench.now();
        bench.cable()
                .interfere(Interference.drop()
                        .when(piece -> piece.text().startsWith("<SOH>U10+P"))
                        .toHost());
        assertThatThrownBy(() -> bench.await(control.call("U10", List.of("+P"))))
                .hasMessageContaining("no answer");
        bench.runFor(Duration.ofSeconds(3));
        assertThat(changes(bench, start))
                .filteredOn(what -> what.startsWith("U10"))
                .containsExactly("U10 +P", "U10 +R");
    }

    @Test
    void pressesTheStopKeyIfTheSpeedDoesNotFall() {
        Bench bench = bench("");
        Control control = running(bench);
        byte[] ignored = new Packet("S02", "2.00").encode();
        bench.cable()
                .interfere(piece -> List.of(
                        piece.direction() == Direction.TO_DEVICE && piece.text().startsWith("<SOH>S020.00")
                                ? piece.with(ignored)
                                : piece));
        Instant start = bench.now();
        bench.await(control.stop(StopCause.REQUESTED, "asked"));
        assertThat(changes(bench, start))
                .containsSubsequence("U10 SP", "U10 SR")
                .doesNotContain("no feed for 1000 ms");
        assertThat(bench.machine().target().get(Target.SPEED)).hasValue(0);
    }

    @Test
    void letsTheMachineSteerByPulseWithinTheLimitsAndEndsThatWithTheStop() {
        Bench bench = bench("");
        Control control = running(bench);
        bench.await(control.call("P12", List.of("170")));
        bench.await(control.call("P11", List.of("1")));
        bench.runFor(Duration.ofSeconds(45));
        assertThat(control.ended()).isNotDone();
        assertThat(bench.machine().target().get(Target.SPEED).orElseThrow()).isGreaterThan(2.3);
        Instant start = bench.now();
        bench.await(control.stop(StopCause.REQUESTED, "asked"));
        assertThat(changes(bench, start)).containsSubsequence("P11 0", "S02 0.00");
    }

    @Test
    void starvesAFailsafeThatAKilledProgramLeftArmed() {
        Bench bench = bench(",manual=on");
        bench.simulator().receive(Conversation.bytes("<SOH>F001063<ETB><ACK>"), Bench.START);
        bench.attach();
        bench.runFor(Duration.ofSeconds(3));
        assertThat(bench.machine().target().get(Target.SPEED)).hasValue(0);
    }

    @Test
    void reportsTheValueThatTheMachineChose() {
        Bench bench = bench(",version=2.01")
                .withLimits(new Limits(
                        Map.of(Target.SPEED, new Range(0, 10)), 0.5, Duration.ofSeconds(3), Duration.ofSeconds(2)));
        Control control = running(bench);
        assertThat(bench.await(control.step(Load.of(Target.SPEED, 7)))).isEqualTo(Load.of(Target.SPEED, 6.11));
        bench.runFor(Duration.ofSeconds(5));
        assertThat(control.ended()).isNotDone();
    }
}
