package com.ergolink.itests.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Control;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Event;
import com.ergolink.api.Load;
import com.ergolink.api.RefusedException;
import com.ergolink.api.State;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import com.ergolink.testkit.Interference;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Habits that the vendors' documents allow, one by one, each with its right result. */
class MachinesTest {
    private static final double KMH = 1 / 3.6;

    private Bench bench;
    private Control control;

    private void control(String model) {
        bench = Stock.bench(model);
        control = bench.attach().takeControl(new ControlRequest("test", model.contains("1.20")));
        bench.keepRenewing(control);
        control.confirmStart();
    }

    /** Takes the belt to a speed, in km/h, and lets it settle. */
    private void run(String model, double speed) {
        control(model);
        bench.await(control.step(speed(speed)));
        bench.runUntil(() -> actual() >= speed * KMH - 0.06 || control.ended().isDone());
        pass(2);
        assertThat(control.ended()).isNotDone();
    }

    private static Load speed(double kilometresAnHour) {
        return Load.of(Target.SPEED, kilometresAnHour * KMH);
    }

    private void pass(double seconds) {
        bench.runFor(Duration.ofMillis(Math.round(seconds * 1000)));
    }

    private double actual() {
        return bench.machine().actual().get(Target.SPEED).orElseThrow();
    }

    private double since(Instant time) {
        return Duration.between(time, bench.now()).toMillis() / 1e3;
    }

    private List<Write> writesSince(Instant time) {
        return bench.log().sentSince(time).stream()
                .map(Write::of)
                .filter(Write::isRequest)
                .toList();
    }

    private List<Write> loadsSince(Instant time) {
        return writesSince(time).stream().filter(Write::isLoad).toList();
    }

    private StopOutcome stop() {
        return bench.await(control.stop(StopCause.FINISHED, "done"));
    }

    private void assertNoAlarm() {
        assertThat(bench.log().events(Event.ALARM)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"coscom2-treadmill", "coscom2-treadmill,version=1.30", "daum-run"})
    void theStopKeyEndsATestThatHasJustGoneOnAfterAPause(String model) {
        run(model + ",pause=zeroes", 10.8);
        bench.machine().pause();
        pass(5);
        bench.machine().resume();
        bench.runUntil(() -> bench.device().status().state() == State.CONTROLLED);
        control.step(speed(10.8));
        pass(1.6);
        Instant pressed = bench.now();
        bench.machine().pressStop();

        assertThat(bench.await(control.ended()).cause()).isEqualTo(StopCause.STOP_KEY);
        assertThat(loadsSince(pressed)).isEmpty();
    }

    @Test
    void aSlowV3GetsOneFeedBetweenTheCheckAndTheLoad() {
        run("coscom3-treadmill,reply=200", 5);
        Instant from = bench.now();
        bench.await(control.step(speed(8)));

        List<String> heads = writesSince(from).stream()
                .map(write -> write.text().substring(1, 5))
                .toList();
        assertThat(heads).containsSequence("Q3s4", "A5s0", "A2s4");
    }

    @ParameterizedTest
    @ValueSource(ints = {250, 300, 350, 400})
    void aSpoiledEventDoesNotHideTheStopKeyOfASlowV3(int millisBeforeTheLoad) {
        run("coscom3-treadmill,reply=200", 5);
        Instant from = bench.now();
        bench.await(control.step(speed(8)));
        Instant pressed = loadsSince(from).get(0).time().minusMillis(millisBeforeTheLoad);

        run("coscom3-treadmill,reply=200", 5);
        bench.cable()
                .interfere(Interference.spoil(new Random(1))
                        .when(piece -> piece.text().startsWith("*E")));
        control.step(speed(8));
        bench.at(pressed, bench.machine()::pressStop);

        assertThat(bench.await(control.ended()).cause()).isEqualTo(StopCause.STOP_KEY);
        assertThat(loadsSince(from)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2, 3.5, 4.8, 7, 9.3})
    void aStopKeyThatLeavesNoTraceIsSeenWhileTheBeltSlows(double after) {
        run("coscom2-treadmill,key=keeps", 16);
        bench.await(control.step(speed(3)));
        Instant slowing = bench.now();
        control.step(speed(16), slowing.plusSeconds(5));
        pass(after);
        bench.machine().pressStop();

        assertThat(bench.await(control.ended()).cause()).isEqualTo(StopCause.STOP_KEY);
        assertThat(loadsSince(slowing)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"coscom2-treadmill", "daum-run", "coscom3-treadmill"})
    void theNextLoadWaitsUntilTheBeltHoldsItsTargetAndTheOperatorSeesWhy(String model) {
        run(model, 16);
        bench.await(control.step(speed(3)));
        CompletableFuture<Load> next = control.step(speed(16), bench.now().plusSeconds(3));
        pass(5);
        assertThat(control.waiting()).contains("the next load waits: the belt is still slowing");
        assertThat(bench.device().status().reason()).contains("still slowing");

        bench.await(next);
        assertThat(actual()).isCloseTo(3 * KMH, Assertions.within(0.05));
        assertThat(control.waiting()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"coscom2-treadmill", "coscom2-treadmill,key=keeps", "daum-run", "coscom3-treadmill"})
    void aMachinesOwnBrakingIsLeftAlone(String model) {
        run(model + ",braking=2", 16);
        Instant pressed = bench.now();
        bench.machine().pressStop();
        bench.runUntil(() -> actual() == 0);

        assertThat(since(pressed)).isLessThan(2.4);
        assertThat(bench.await(control.ended()).confirmed()).isTrue();
    }

    @Test
    void aV3ThatDoesNotSlowIsLeftToItsFailsafe() {
        run("coscom3-treadmill,belt=runs-on", 20);
        Instant asked = bench.now();
        StopOutcome outcome = stop();

        assertThat(bench.journal().entries(Journal.Type.FAILSAFE_FIRED).get(0).at())
                .isBefore(asked.plusSeconds(3));
        assertThat(outcome.confirmed()).isTrue();
        assertNoAlarm();
    }

    @ParameterizedTest
    @ValueSource(strings = {"on", "off"})
    void aGentlerRampThanWeAskedForGetsTheStopKeyAndThenSilence(String remoteKey) {
        run("coscom2-treadmill,a00=3,remote-key=" + remoteKey, 20);
        Instant asked = bench.now();
        assertThat(stop().confirmed()).isTrue();

        assertThat(writesSince(asked).subList(0, 3))
                .anyMatch(write -> write.text().startsWith("<SOH>U10SP"));
        assertThat(bench.journal().entries(Journal.Type.FAILSAFE_FIRED))
                .hasSize(remoteKey.equals("on") ? 0 : 1)
                .allMatch(fired -> fired.at().isBefore(asked.plusMillis(3500)));
    }

    @Test
    void aProgramOfTheTerminalTakesNoTestAndIsEndedByTheStopKey() {
        control("coscom2-treadmill,program=on");
        assertThatThrownBy(() -> bench.await(control.granted())).hasMessageContaining("its own terminal");
        assertThat(bench.await(control.ended()).cause()).isEqualTo(StopCause.REFUSED);
        assertThat(bench.journal().entries(Journal.Type.FAILSAFE_SET, Journal.Type.STOP))
                .isEmpty();

        assertThat(bench.await(bench.device().stop("asked")).confirmed()).isTrue();
        pass(15);
        assertThat(actual()).isZero();
    }

    @Test
    void ourStopHaltsTheDeckAndTheStopKeyGetsNoGrade() {
        control("coscom2-treadmill,deck=0.5");
        bench.await(control.step(speed(5).with(Target.GRADE, 15)));
        pass(4);
        Instant asked = bench.now();
        stop();
        pass(30);
        assertThat(bench.machine().actual().get(Target.GRADE).orElseThrow()).isBetween(1.8, 2.4);
        assertThat(writesSince(asked).get(0).sort()).isEqualTo(Write.Sort.HALT);
        assertThat(loadsSince(asked)).hasSize(1);

        control("coscom2-treadmill,deck=0.5");
        bench.await(control.step(speed(5).with(Target.GRADE, 15)));
        pass(4);
        Instant pressed = bench.now();
        bench.machine().pressStop();
        bench.await(control.ended());
        assertThat(loadsSince(pressed)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 5.3, 5.6, 5.9, 6.2, 6.5, 6.8, 7.1, 7.4, 7.7, 8, 8.3, 8.6, 100})
    void anOwedStopGoesOutWithinTwoSecondsOfTheMachinesReturn(double dead) {
        run("coscom2-treadmill,version=1.20", 10.8);
        bench.cable().interfere(Interference.drop());
        Instant back = bench.now().plusMillis(Math.round(dead * 1000));
        bench.at(back, () -> bench.cable().interfere(Interference.NONE));

        assertThat(bench.await(control.ended()).alarm()).isTrue();
        assertThat(bench.device().alarm()).isPresent();
        bench.runUntil(() -> bench.device().alarm().isEmpty());
        assertThat(actual()).isZero();
        assertThat(bench.journal().entries(Journal.Type.STOP).get(0).at()).isBetween(back, back.plusSeconds(2));
        assertThat(bench.log().events(Event.ALARM))
                .extracting(event -> event.details().get("raised"))
                .containsExactly(true, false);
    }

    @ParameterizedTest
    @ValueSource(strings = {"coscom4-bike", "daum-bike", "coscom3-treadmill"})
    void anotherMachineOnTheCableIsFoundAndGetsNoneOfTheOwedStop(String other) {
        run("coscom2-treadmill", 6);
        Device first = bench.device();
        bench.cable().unplug();
        bench.await(control.ended());
        bench.cable().leadTo(Catalogue.create(other, bench.now()));
        bench.cable().replug();
        bench.runUntil(() -> bench.lab().devices().size() == 2, Duration.ofSeconds(12));
        pass(2);

        assertThat(bench.journal().count(Journal.Type.STOP)).isZero();
        assertThat(first.alarm()).isPresent();
    }

    @Test
    void theAlarmStandsAndTheStopIsRepeatedUntilTheBeltIsSeenAtRest() {
        run("coscom2-treadmill,belt=runs-on,remote-key=off,failsafe=dead", 10);
        assertThat(stop().alarm()).isTrue();
        Instant raised = bench.now();
        pass(10);
        assertThat(writesSince(raised)).anyMatch(write -> write.text().startsWith("<SOH>S020.00"));
        assertThatThrownBy(() -> bench.device().takeControl(ControlRequest.by("next")))
                .isInstanceOf(RefusedException.class);

        bench.machine().emergencyStop(true);
        bench.runUntil(() -> bench.device().alarm().isEmpty());
        assertThat(actual()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"coscom2-treadmill", "daum-run", "coscom3-treadmill", "coscom4-treadmill"})
    void aStopWaitsForOneSlowExchangeAtMost(String model) {
        for (double offset = 0; offset < 1; offset += 0.13) {
            run(model + ",reply=300", 4);
            control.step(speed(5));
            Instant asked = bench.now().plusMillis(Math.round(1000 * (2 + offset)));
            bench.at(asked, () -> control.stop(StopCause.REQUESTED, "asked"));
            assertThat(bench.await(control.ended()).confirmed()).isTrue();

            assertThat(writesSince(asked).get(0).sort()).isEqualTo(Write.Sort.HALT);
            assertThat(writesSince(asked).get(0).time()).isBefore(asked.plusMillis(400));
            assertThat(bench.journal().entries(Journal.Type.GARBAGE))
                    .noneMatch(entry -> entry.at().isAfter(asked.minusSeconds(5)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"coscom2-treadmill", "daum-run", "coscom3-treadmill", "coscom4-treadmill"})
    void aBeltThatNeverMovesGetsNoSecondLoad(String model) {
        control(model + ",belt=stuck");
        bench.await(control.step(speed(4)));
        control.step(speed(10));
        StopOutcome outcome = bench.await(control.ended());

        assertThat(outcome.reason()).contains("does not move");
        assertThat(loadsSince(Bench.START)).hasSize(1);
        assertNoAlarm();
    }

    @ParameterizedTest
    @ValueSource(strings = {"H", "R", "E"})
    void theKeysThatSetAnUnknownLoadAreRefused(String key) {
        run("coscom2-treadmill,version=1.30", 4);
        assertThatThrownBy(() -> bench.await(control.call("U00", List.of(key))))
                .hasMessageContaining("without a known bound");
    }

    @Test
    void anEmergencyIsSeenBetweenLoadsAndWhileTheBeltRests() {
        run("coscom2-treadmill", 4);
        bench.await(control.step(speed(0)));
        pass(6);
        bench.machine().emergencyStop(true);
        bench.runUntil(control.ended()::isDone, Duration.ofSeconds(2));
        assertThat(control.ended().join().cause()).isEqualTo(StopCause.EMERGENCY);
    }

    static Stream<String> soundMachines() {
        Stream<String> slow = Stream.of(
                        "coscom2-treadmill", "daum-run", "coscom3-treadmill,baud=9600", "coscom4-treadmill")
                .flatMap(model -> Stream.of(0, 80, 160, 250).map(reply -> model + ",reply=" + reply));
        return Stream.concat(
                slow,
                Stream.of(
                        "coscom2-treadmill,reply=250,ack=early",
                        "coscom2-treadmill,dip=6",
                        "daum-run,dip=6",
                        "coscom4-treadmill,dip=6",
                        "coscom2-treadmill,readback=cut",
                        "coscom3-treadmill,start=1500",
                        "coscom4-treadmill,pending=800",
                        "coscom2-treadmill,ramp=5",
                        "coscom3-treadmill,ramp=5",
                        "coscom4-treadmill,ramp=5"));
    }

    @ParameterizedTest
    @MethodSource("soundMachines")
    void aSoundMachineGetsEachLoadOnceAndOnTime(String model) {
        control(model);
        bench.await(control.granted());
        Instant first = bench.now().plusSeconds(2).plus(control.leadTime());
        List<Double> speeds = List.of(4.0, 6.0, 8.0, 7.0, 9.0);
        for (int stage = 0; stage < speeds.size(); stage++) {
            control.step(speed(speeds.get(stage)), first.plusSeconds(5L * stage));
        }
        pass(30);
        assertThat(control.ended()).isNotDone();
        assertThat(stop().confirmed()).isTrue();

        List<Write> loads = loadsSince(Bench.START);
        assertThat(loads).hasSameSizeAs(speeds);
        for (int stage = 1; stage < loads.size(); stage++) {
            assertThat(Duration.between(
                                    loads.get(stage - 1).time(),
                                    loads.get(stage).time())
                            .toMillis())
                    .isBetween(4500L, 5500L);
        }
        assertThat(bench.journal().count(Journal.Type.FAILSAFE_FIRED)).isZero();
        assertNoAlarm();
    }

    @ParameterizedTest
    @ValueSource(strings = {"coscom2-treadmill", "daum-bike", "coscom3-treadmill", "coscom4-treadmill"})
    void aMachineThatIsTooSlowIsMonitoredAndRefusedWithItsTime(String model) {
        bench = Stock.bench(model + ",reply=1000");
        Device device = bench.attach();
        bench.log().clear();
        pass(30);

        assertThat(bench.log().samples()).hasSizeGreaterThan(20);
        assertThat(device.status().state()).isEqualTo(State.IDLE);
        assertThatThrownBy(() -> device.takeControl(ControlRequest.by("test")))
                .hasMessageMatching(".* takes 10\\d\\d ms to answer.*");
    }

    @ParameterizedTest
    @ValueSource(strings = {"clamped", "refused"})
    void aV3ThatBrakesGentlyIsSlowToStopAndThenConfirmed(String steep) {
        run("coscom3-treadmill,deceleration=0.38,braking=0.38,steep=" + steep, 16);
        assertThat(stop().confirmed()).isTrue();

        assertThat(actual()).isZero();
        assertThat(bench.log().events(Event.STATE))
                .anyMatch(event -> event.text("reason").contains("slow to stop"));
        assertThat(bench.journal().count(Journal.Type.FAILSAFE_FIRED)).isEqualTo(1);
        assertNoAlarm();
    }

    @Test
    void aV4OffersNeitherAGradeNorARestThatItCannotDo() {
        bench = Stock.bench("coscom4-treadmill,elevator=off,least=0.5");
        Device device = bench.attach();

        assertThat(device.info().capabilities().machine().orElseThrow().targets())
                .containsExactly(Target.SPEED);
        assertThatThrownBy(() -> device.check(speed(0)))
                .hasMessageContaining("cannot stand still")
                .hasMessageContaining("0.5 km/h");
    }

    @Test
    void anMcu4ThatIsNotAllowedIsRefusedWithoutAnAlarm() {
        control("coscom3-treadmill,mcu=4");
        StopOutcome outcome = bench.await(control.ended());

        assertThat(outcome.cause()).isEqualTo(StopCause.REFUSED);
        assertThat(outcome.alarm()).isFalse();
        assertNoAlarm();
    }

    @ParameterizedTest
    @ValueSource(strings = {"coscom2-treadmill", "daum-run,key=keeps", "coscom3-treadmill", "coscom4-treadmill"})
    void aTrialTellsAFailsafeThatFiresFromOneThatDoesNot(String model) {
        for (boolean dead : List.of(false, true)) {
            run(model + (dead ? ",failsafe=dead" : ""), 3);
            assertThat(bench.await(control.tryFailsafe())).isEqualTo(!dead);
            assertThat(bench.await(control.ended()).confirmed()).isTrue();
            assertThat(actual()).isZero();
        }
    }
}
