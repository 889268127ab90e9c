package com.ergolink.sim;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.ergolink.api.Target;
import com.ergolink.api.sim.SimulatedMachine;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The simulators' own physics and timing, through the vendors' literal frames. */
class HabitsTest {
    private static final Instant START = Instant.parse("2030-01-01T00:00:00Z");

    private SimulatedMachine machine;
    private Instant now = START;

    private void switchOn(String model) {
        machine = (SimulatedMachine) Catalogue.create(model, now);
    }

    /** Returns what the machine has sent meanwhile. */
    private String pass(double seconds) {
        now = now.plusMillis(Math.round(seconds * 1000));
        return machine.advance(now).stream()
                .map(frame -> new String(frame, ISO_8859_1))
                .collect(Collectors.joining());
    }

    private String send(String bytes) {
        machine.receive(bytes.getBytes(ISO_8859_1), now);
        return pass(0);
    }

    /** Sends a coscom v2 packet, and returns the data unit of its reply. */
    private String ask(String text) {
        String reply = send(
                "\1" + text + String.format(Locale.ROOT, "%02d", text.chars().sum() % 100) + "\27");
        send("\6");
        return reply.substring(5, reply.length() - 3);
    }

    private double actual(Target target) {
        return machine.actual().get(target).orElseThrow();
    }

    @Test
    void theVendorsSampleFrameSetsASpeedThatIsReachedAtTheRampAfterTheDelay() {
        switchOn("coscom2-treadmill,start=1500");
        ask("A003");
        assertThat(send("\1S022.2277\27")).isEqualTo("\6\1S022.2277\27");
        pass(1.5);
        assertThat(actual(Target.SPEED)).isZero();
        pass(2);
        assertThat(actual(Target.SPEED)).isCloseTo(2 * 6.11 / 33, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"queue, 1, 2", "drop, 1, 1", "line, 2, 2"})
    void aSlowMachineTreatsASecondRequestInItsOwnWay(String busy, int byThen, int inTheEnd) {
        switchOn("coscom4-treadmill,reply=200,busy=" + busy);
        send("*A5s0*Y0:43*Z*A5s0*Y0:43*Z");
        String reply = "*A5s0*O0:0.00*O1:6.11*Y0:8E*Z";

        assertThat(pass(0.199)).isEmpty();
        assertThat(pass(0.001)).isEqualTo(reply.repeat(byThen));
        assertThat(pass(1)).isEqualTo(reply.repeat(inTheEnd - byThen));
    }

    @Test
    void anEarlyAckComesAheadOfTheReply() {
        switchOn("coscom2-treadmill,reply=200,ack=early");
        assertThat(send("\1S0180\27")).isEqualTo("\6");
        assertThat(pass(0.2)).isEqualTo("\1S010.0070\27");
    }

    @Test
    void aSpeedThatIsSentWhileItBrakesByItselfSoftensThat() {
        switchOn("coscom2-treadmill,manual=on,braking=2,key=keeps");
        pass(5);
        double speed = actual(Target.SPEED);
        machine.pressStop();
        pass(0.5);
        assertThat(actual(Target.SPEED)).isCloseTo(speed - 1, within(0.001));
        assertThat(ask("S02")).isEqualTo("2.44");

        ask("S020.00");
        pass(1);
        assertThat(actual(Target.SPEED)).isCloseTo(speed - 1 - 6.11 / 131, within(0.001));
    }

    @Test
    void theMeasuredSpeedDipsWhileTheBeltHoldsIts() {
        switchOn("daum-run,manual=on,dip=6");
        pass(5);
        DoubleSummaryStatistics read = IntStream.range(0, 100)
                .mapToDouble(i -> {
                    pass(0.01);
                    return Double.parseDouble(ask("S01"));
                })
                .summaryStatistics();

        assertThat(read.getMax()).isEqualTo(2.44);
        assertThat(read.getMin()).isEqualTo(2.30);
    }

    @Test
    void aSpeedIsEchoedAndThenCutToTheGridAndTheDeckTakesItsTime() {
        switchOn("coscom2-treadmill,readback=cut,deck=0.5");
        assertThat(List.of(ask("S021.11"), ask("S02"))).containsExactly("1.11", "1.08");
        ask("E0315.0");
        ask("S020.00");
        pass(4);
        assertThat(actual(Target.GRADE)).isCloseTo(2, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"on, FIRED", "dead, ARMED"})
    void aFailsafeFiresAfterItsTimeUnlessItIsDead(String habit, SimulatedMachine.Failsafe then) {
        switchOn("coscom3-treadmill,failsafe=" + habit);
        assertThat(send("*A5s0d0*I0:10*Z")).isEqualTo("*A5s0d0*O1:0*Z");
        pass(0.999);
        assertThat(machine.failsafe()).isEqualTo(SimulatedMachine.Failsafe.ARMED);
        pass(0.001);
        assertThat(machine.failsafe()).isEqualTo(then);
    }

    @Test
    void aBikeHasNoneOfABeltsHabits() {
        assertThatThrownBy(() -> switchOn("daum-bike,dip=6"))
                .hasMessageContaining("no option 'dip'")
                .hasMessageContaining("reply");
    }
}
