package com.ergolink.workout.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.ControlRequest;
import com.ergolink.api.State;
import com.ergolink.api.Target;
import com.ergolink.api.check.CheckRun;
import com.ergolink.api.sim.Journal;
import com.ergolink.coscom2.Coscom2Driver;
import com.ergolink.coscom3.Coscom3Driver;
import com.ergolink.coscom4.Coscom4Driver;
import com.ergolink.daum.DaumDriver;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import com.ergolink.workout.run.Ticker;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FirstCheckTest {
    @TempDir
    Path folder;

    private Bench bench;
    private CheckRun check;

    private void start(String model, boolean attended) throws IOException {
        bench = Bench.of(
                Catalogue.create(model, Bench.START),
                new Coscom2Driver(),
                new Coscom3Driver(),
                new Coscom4Driver(),
                new DaumDriver());
        check = new FirstChecks(bench.lab(), bench.clock(), this::tickOnBench)
                .start(bench.attach(), ControlRequest.by("check"), folder, attended);
        bench.every(Duration.ofMillis(200), check::renew);
    }

    private void tickOnBench(BooleanSupplier tick) {
        bench.after(Ticker.INTERVAL, () -> {
            if (tick.getAsBoolean()) {
                tickOnBench(tick);
            }
        });
    }

    private List<String> outcomes() {
        return bench.await(check.result()).findings().stream()
                .map(finding -> finding.outcome().word())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "coscom2-treadmill",
                "coscom2-treadmill,version=1.30,key=keeps",
                "coscom2-treadmill,reply=130",
                "coscom2-ladder",
                "coscom2-bike",
                "coscom3-treadmill,reply=130,start=1500",
                "coscom4-treadmill,reply=130",
                "coscom4-ladder",
                "coscom4-bike",
                "coscom4-stepper",
                "coscom4-crosstrainer",
                "daum-run,reply=130",
                "daum-bike",
                "daum-lyps"
            })
    void passesASoundMachineGentlyAndInTime(String model) throws IOException {
        start(model, true);
        bench.runUntil(check::wantsStopKey);
        bench.after(Duration.ofMillis(700), bench.machine()::pressStop);

        assertThat(outcomes()).containsExactly("pass", "pass", "pass", "pass", "pass");
        assertThat(bench.now()).isBefore(Bench.START.plusSeconds(45));
        assertThat(bench.journal().entries(Journal.Type.LOAD))
                .allMatch(entry -> entry.load().get(Target.SPEED).orElse(0) <= 4 / 3.6
                        && entry.load().get(Target.POWER).orElse(0) <= 50);
        assertThat(check.findings().get(0).seconds().orElseThrow())
                .isCloseTo(model.contains("130") ? 0.13 : 0, org.assertj.core.api.Assertions.within(0.01));
        assertThat(folder.resolve("check.txt")).content().contains("stop key", "pass");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "coscom2-treadmill,failsafe=dead | pass pass pass fail skipped",
                "coscom3-treadmill,failsafe=dead | pass pass pass fail skipped",
                "coscom4-treadmill,failsafe=dead | pass pass pass fail skipped",
                "coscom4-bike,failsafe=dead      | pass pass pass fail skipped",
                "daum-bike,failsafe=dead         | pass pass pass fail skipped",
                "coscom3-treadmill,belt=runs-on  | pass pass fail pass skipped",
                "daum-run,belt=stuck             | pass fail skipped skipped skipped",
                "coscom2-treadmill,version=1.20  | pass fail skipped skipped skipped",
                "coscom3-treadmill,mcu=4         | pass fail skipped skipped skipped",
                "daum-bike,reply=500             | fail skipped skipped skipped skipped"
            })
    void namesWhatFailsAndLeavesTheMachineAtRest(String model, String expected) throws IOException {
        start(model, false);

        assertThat(outcomes()).containsExactly(expected.split(" "));
        assertThat(bench.machine().target().values().values()).containsOnly(0.0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStopThatItDidNotPlanEndsItAlsoDuringOneOfItsOwn(boolean atTheMachine) throws IOException {
        start("coscom2-treadmill", false);
        bench.runUntil(() -> atTheMachine
                ? check.trying().equals("stop")
                : bench.device().status().state() == State.STOPPING);
        if (atTheMachine) {
            bench.machine().pressStop();
        } else {
            bench.lab().stopAll("STOP was pressed");
        }

        assertThat(outcomes()).endsWith("skipped", "skipped");
        assertThat(check.result().join().interruption()).isPresent();
        assertThat(bench.journal().count(Journal.Type.LOAD)).isOne();
    }
}
