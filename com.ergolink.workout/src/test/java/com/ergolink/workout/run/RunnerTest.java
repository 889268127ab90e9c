package com.ergolink.workout.run;

import static com.ergolink.api.Target.GRADE;
import static com.ergolink.api.Target.POWER;
import static com.ergolink.api.Target.SPEED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.ergolink.api.Event;
import com.ergolink.api.Limits;
import com.ergolink.api.Range;
import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import com.ergolink.api.Subject;
import com.ergolink.api.Target;
import com.ergolink.api.record.Recorder;
import com.ergolink.api.record.Summary;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.SimulatedMachine;
import com.ergolink.api.workout.Cue;
import com.ergolink.api.workout.Fit;
import com.ergolink.api.workout.Phase;
import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Run;
import com.ergolink.api.workout.RunPlan;
import com.ergolink.api.workout.RunResult;
import com.ergolink.api.workout.Span;
import com.ergolink.api.workout.Step;
import com.ergolink.api.workout.Workout;
import com.ergolink.workout.WorkoutLibrary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunnerTest {
    private static final String BELT = "coscom4-treadmill";
    private static final String THREE_STAGES = "duration,speed (m/s) / 20,1 / 20,2 / 20,3";
    private static final String WITH_PAUSE = "step:start=1m/s,increment=1m/s,stage=10,top=2m/s,pause=8";

    @TempDir
    Path scratch;

    private static void assertNear(List<Double> actual, double tolerance, double... expected) {
        assertThat(actual.stream().mapToDouble(value -> value).toArray()).containsExactly(expected, within(tolerance));
    }

    @Test
    void bruceRunsOnTimeAndTheMachineIsToldOfTheSubject() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        trial.start(trial.plan("bruce")
                .withSubject(new Subject(
                        Optional.of("s1"),
                        Optional.of(Subject.Sex.MALE),
                        OptionalInt.of(30),
                        OptionalDouble.of(180),
                        OptionalDouble.of(80))));
        RunResult result = trial.finish();

        assertThat(result.completed()).isTrue();
        assertNear(trial.sent(SPEED), 0.006, 0.76, 1.118, 1.52, 1.878, 2.235, 2.459, 2.682);
        assertThat(trial.sent(GRADE)).containsExactly(10.0, 12.0, 14.0, 16.0, 18.0, 20.0, 22.0);
        assertNear(trial.stageLengths(), 0.2, 180, 180, 180, 180, 180, 180, 180);
        assertThat(Seconds.of(result.testTime())).isCloseTo(1260, within(0.1));
        assertThat(trial.target(SPEED)).isZero();
        assertThat(trial.recorded(Event.COMMAND))
                .anyMatch(event -> event.text("command").equals("introduce")
                        && event.text("answer").equals("true"));

        assertThat(trial.recordings.open(trial.folder).summary().condition()).isEqualTo(Summary.Condition.FINISHED);
    }

    @ParameterizedTest
    @ValueSource(strings = {BELT, "coscom3-treadmill", "coscom2-treadmill", "daum-run"})
    void everyBeltIsWarnedOfEachStepAndTakesItOnTime(String model) throws IOException {
        Trial trial = new Trial(model, scratch);
        trial.start("duration,speed (km/h),grade / 20,5,0 / 20,9,0 / 20,7,0");
        trial.untilStage(2);
        trial.pass(15);
        assertThat(trial.bench.machine().actual().get(SPEED).orElseThrow()).isCloseTo(2.5, within(0.01));
        assertThat(trial.finish().completed()).isTrue();

        assertNear(trial.stageLengths(), 0.6, 20, 20, 20);
        List<Event> warnings = trial.recorded(Event.WARNING);
        List<Event> steps = trial.recorded(Event.STEP);
        assertThat(warnings).hasSize(3);
        for (int i = 0; i < 3; i++) {
            assertThat(Seconds.between(warnings.get(i).time(), steps.get(i).time()))
                    .isBetween(2.0, 3.0);
        }
        assertThat(trial.bench.journal().count(Journal.Type.VIOLATION)).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "coscom4-bike",
                "coscom4-crosstrainer",
                "coscom4-stepper",
                "coscom2-bike",
                "daum-bike",
                "daum-lyps"
            })
    void everyErgometerRunsARampWithACadence(String model) throws IOException {
        Trial trial = new Trial(model, scratch);
        trial.start("duration,power (W),cadence / 10,50,70 / 21,50..150,70 / 10,free,70");
        trial.untilStage(3);
        trial.pass(2);
        assertThat(trial.target(POWER)).isLessThanOrEqualTo(25);

        assertThat(trial.finish().completed()).isTrue();
        assertThat(trial.sent(POWER)).containsSubsequence(50.0, 55.0, 100.0, 145.0, 150.0);
        assertNear(trial.stageLengths(), 0.6, 10, 21, 10);
    }

    @Test
    void torqueIsSentWhereTheMachineHasIt() throws IOException {
        Trial trial = new Trial("coscom4-bike", scratch);
        trial.start("duration,torque (Nm) / 5,10 / 5,14");
        assertThat(trial.finish().completed()).isTrue();
        assertThat(trial.sent(Target.TORQUE)).containsExactly(10.0, 14.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {BELT, "daum-run"})
    void aSlowRampOnACoarseGridLastsItsStatedTime(String model) throws IOException {
        Trial trial = new Trial(model, scratch);
        trial.start("duration,speed (km/h) / 2:00,8..8.3 / 5,4");
        trial.finish();
        assertNear(trial.stageLengths(), 0.6, 120, 5);
        assertThat(Collections.max(trial.sent(SPEED))).isCloseTo(8.3 / 3.6, within(0.006));
    }

    @Test
    void aShareOfTheFtpIsRoundedOnceAtTheWire() throws IOException {
        Trial trial = new Trial("coscom4-bike", scratch);
        Workout workout = new WorkoutLibrary()
                .read(
                        "a.csv",
                        "duration,power (% FTP)\n5,87.5".getBytes(StandardCharsets.UTF_8),
                        ReadOptions.NONE.withFtp(233));
        trial.start(trial.plan(workout));
        trial.finish();
        assertThat(workout.peak().get(POWER)).hasValue(203.875);
        assertThat(trial.sent(POWER)).containsExactly(204.0);
    }

    @Test
    void stagesShorterThanTheWarningAllRun() throws IOException {
        Trial trial = new Trial("coscom4-bike", scratch);
        trial.start("duration,power / 1,100 / 1,200 / 1,110 / 1,210 / 1,120 / 1,220");
        assertThat(trial.finish().completed()).isTrue();
        assertThat(trial.sent(POWER)).containsExactly(100.0, 200.0, 110.0, 210.0, 120.0, 220.0);
        assertNear(trial.stageLengths(), 0.3, 1, 1, 1, 1, 1, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {BELT, "coscom2-treadmill", "daum-run"})
    void aStepEndsByItsDistance(String model) throws IOException {
        Trial trial = new Trial(model, scratch);
        trial.start("duration,distance (m),speed (m/s) / 10,,2 / ,200,2.5 / ,100,2");
        assertThat(trial.finish().completed()).isTrue();
        assertNear(trial.stageLengths(), 1, 10, 80, 50);
    }

    @Test
    void anOdometerThatReadsZeroOnceDoesNotEndAStepByDistance() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        trial.start("duration,distance (m),speed (m/s) / 100,,2 / ,100,2 / 5,,1");
        trial.pass(110);
        trial.dipOdometer();
        trial.finish();

        assertNear(trial.stageLengths(), 1, 100, 50, 5);
    }

    @Test
    void aHoldKeepsTheLoadAndStopsTheCountdown() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        Run run = trial.start(THREE_STAGES);
        trial.pass(19);
        run.hold();
        trial.pass(30);
        assertThat(run.progress().phase()).isEqualTo(Phase.HELD);
        assertThat(trial.sent(SPEED)).containsOnly(1.0);
        run.resume();

        assertThat(trial.finish().altered()).isTrue();
        // The step that was due a second after the hold is warned of afresh.
        assertNear(trial.stageLengths(), 0.4, 51, 20, 20);
        assertThat(trial.recorded(Event.MARKER))
                .extracting(event -> event.text("kind"))
                .containsExactly("hold", "resume");
    }

    @Test
    void aSkipGoesOnAfterTheWarningAndInTheLastStageEndsTheTest() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        Run run = trial.start(THREE_STAGES);
        trial.pass(5);
        run.skip();
        assertThatThrownBy(run::skip).isInstanceOf(RefusedException.class);
        trial.untilStage(3);
        trial.pass(4);
        run.skip();

        assertThat(trial.finish().completed()).isTrue();
        assertNear(trial.stageLengths(), 0.4, 7, 20, 4);
        assertThatThrownBy(run::hold).hasMessage("the test is over");
    }

    @Test
    void theCoolDownIsTheWorkoutsOwnIfThatIsEasier() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        Run run = trial.start("duration,speed (m/s),label / 20,2,a / 20,3,b / 10,1.2,cool-down");
        trial.pass(8);
        run.coolDown();
        RunResult result = trial.finish();

        assertThat(result.completed()).isTrue();
        assertThat(result.altered()).isFalse();
        assertThat(Seconds.of(result.testTime())).isCloseTo(8, within(0.3));
        assertThat(trial.sent(SPEED)).containsExactly(2.0, 1.2);
    }

    @Test
    void aCoolDownNeverRaisesTheLoad() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        Run run = trial.start("duration,speed (m/s),grade,label / 20,1,5,a / 20,3,5,b / 10,2,0,cool-down");
        run.coolDown();
        trial.finish();

        assertThat(trial.sent(SPEED)).containsOnly(1.0);
        assertThat(trial.sent(GRADE)).containsExactly(5.0, 0.0);
        assertNear(trial.stageLengths(), 0.4, 2, 180);
    }

    @Test
    void markersAndCuesAreRecordedWithTheirStage() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        Step step = Step.of(Duration.ofSeconds(10), Map.of(SPEED, Span.steady(1)), "");
        Run run = trial.start(trial.plan(Workout.of(
                "cued", List.of(step, step.withCues(List.of(new Cue(Duration.ofSeconds(2), "relax")))))));
        run.mark("lactate", OptionalDouble.of(2.4));
        trial.pass(13);
        assertThat(run.progress().notice()).isEqualTo("relax");
        assertThatThrownBy(() -> run.mark("x", OptionalDouble.of(Double.NaN))).isInstanceOf(RefusedException.class);
        trial.finish();

        assertThat(trial.recorded(Event.MARKER))
                .extracting(event -> String.join(
                        "|", event.text("stage"), event.text("kind"), event.text("text"), event.text("value")))
                .containsExactly("1|note|lactate|2.4", "2|cue|relax|");
    }

    @Test
    void aPauseOnTheMachinePausesTheWorkout() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        Run run = trial.start(THREE_STAGES);
        trial.pass(19);
        trial.bench.machine().pause();
        trial.pass(40);
        assertThat(run.progress().phase()).isEqualTo(Phase.PAUSED);
        assertThat(trial.sent(SPEED)).containsExactly(1.0);
        trial.bench.machine().resume();
        RunResult result = trial.finish();

        assertThat(result.completed()).isTrue();
        assertThat(Seconds.of(result.elapsed())).isCloseTo(60, within(1.5));
        assertThat(trial.sent(SPEED)).endsWith(2.0, 3.0);
    }

    @Test
    void aStopWithinAPauseIsFinal() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        trial.start(THREE_STAGES);
        trial.pass(5);
        trial.bench.machine().pause();
        trial.pass(5);
        trial.bench.machine().pressStop();
        trial.bench.machine().resume();

        assertThat(trial.finish().completed()).isFalse();
        trial.pass(30);
        assertThat(trial.sent(SPEED)).containsExactly(1.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {BELT, "coscom3-treadmill", "coscom2-treadmill", "daum-run"})
    void theStopKeyEndsTheTestThoughTheNextStepWaits(String model) throws IOException {
        Trial trial = new Trial(model, scratch);
        trial.start(THREE_STAGES);
        trial.pass(18.5);
        trial.bench.machine().pressStop();
        RunResult result = trial.finish();
        trial.pass(30);

        assertThat(result.completed()).isFalse();
        assertThat(trial.sent(SPEED)).allMatch(speed -> speed < 1.1);
        assertThat(trial.target(SPEED)).isZero();
        assertThat(trial.recordings.open(trial.folder).summary().outcome().orElseThrow())
                .containsEntry("completed", false)
                .containsEntry("stage", 1);
    }

    @Test
    void aBeltThatShowsItsStopKeyRestartsByItselfAfterAPlannedPause() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        trial.start(WITH_PAUSE);
        assertThat(trial.finish().completed()).isTrue();
        assertThat(trial.sent(SPEED)).containsExactly(1.0, 0.0, 2.0);
        assertNear(trial.stageLengths(), 0.3, 10, 8, 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"coscom3-treadmill", "coscom2-treadmill", "daum-run"})
    void aBlindBeltWaitsForTheWordAfterAPlannedPause(String model) throws IOException {
        Trial trial = new Trial(model, scratch);
        Run run = trial.start(WITH_PAUSE);
        trial.until(Phase.AWAITING_START);
        trial.pass(60);
        assertThat(trial.target(SPEED)).isZero();
        assertThat(run.progress().stage()).isEqualTo(2);

        run.confirmStart();
        trial.untilStage(3);
        trial.pass(5);
        assertThat(trial.target(SPEED)).isCloseTo(2, within(0.02));
        assertThat(trial.finish().completed()).isTrue();
        assertThat(trial.stageLengths().get(2)).isCloseTo(10, within(1.0));
    }

    @Test
    void aStartThatIsConfirmedLateLosesNoStage() throws IOException {
        Trial trial = new Trial("coscom2-treadmill", scratch);
        Run run = trial.start("duration,speed (m/s) / 10,1 / 8,0 / 10,1.5 / 10,3");
        trial.until(Phase.AWAITING_START);
        trial.pass(60);
        run.confirmStart();
        trial.pass(9);

        assertThat(trial.target(SPEED)).isEqualTo(1.5);
        assertThat(trial.finish().completed()).isTrue();
        assertThat(trial.stageLengths().get(2)).isCloseTo(10, within(1.0));
    }

    @Test
    void theStopKeyWithinAPlannedPauseIsFinal() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        trial.start(WITH_PAUSE);
        trial.pass(16);
        trial.bench.machine().pressStop();
        assertThat(trial.finish().completed()).isFalse();
        assertThat(trial.sent(SPEED)).containsExactly(1.0, 0.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {BELT, "coscom3-treadmill", "coscom2-treadmill", "daum-run"})
    void aRampMayBeginAndEndAtStandstill(String model) throws IOException {
        Trial trial = new Trial(model, scratch);
        trial.start("duration,speed (m/s) / 21,0..2 / 21,2..0");
        assertThat(trial.finish().completed()).isTrue();
        assertThat(Collections.max(trial.sent(SPEED))).isCloseTo(2, within(0.02));
    }

    /** Each seed is one operator who presses keys at random, and then lets the test run out. */
    @ParameterizedTest
    @ValueSource(strings = {BELT, "coscom2-treadmill", "daum-run"})
    void whateverTheOperatorDoesTheTestEndsAndACoolDownOnlyEases(String model) throws IOException {
        for (int seed = 0; seed < Integer.getInteger("seeds", 4); seed++) {
            Trial trial = new Trial(model, scratch.resolve("seed" + seed));
            Run run = trial.start(
                    "duration,distance (m),speed (m/s),label / 6,,1,a / 1,,1.5,b / 6,,1.5..2,c / 4,,0,d / ,15,2.5,e / 6,,3,f / 4,,0.9,cool-down");
            SimulatedMachine machine = trial.bench.machine();
            List<Runnable> keys =
                    List.of(run::hold, run::resume, run::skip, run::confirmStart, machine::pause, machine::resume);
            Random random = new Random(seed);
            int coolDownAt = random.nextInt(30);
            Instant eased = Instant.MAX;
            for (int i = 0; i < 20; i++) {
                // A pause that begins and ends between two polls is rightly taken for a stop.
                trial.pass(random.nextDouble(0.6, 3));
                try {
                    (i == coolDownAt ? (Runnable) run::coolDown : keys.get(random.nextInt(keys.size()))).run();
                    eased = i == coolDownAt ? trial.bench.now() : eased;
                } catch (RefusedException notNow) {
                    // The key does not apply at this moment.
                }
            }
            trial.bench.every(Duration.ofSeconds(1), () -> {
                machine.resume();
                run.confirmStart();
                if (run.progress().phase() == Phase.HELD) {
                    run.resume();
                }
            });
            RunResult result = trial.finish();

            assertThat(result.completed())
                    .as("seed %d: %s", seed, result.stop())
                    .isTrue();
            assertThat(trial.recorded(Event.STEP))
                    .as("seed %d", seed)
                    .map(step -> Integer.valueOf(step.text("stage")))
                    .isSorted()
                    .doesNotHaveDuplicates();
            Instant asked = eased;
            assertThat(trial.commands(SPEED))
                    .as("seed %d", seed)
                    .filteredOn(command -> command.at().minusMillis(500).isAfter(asked))
                    .allMatch(command -> command.load().get(SPEED).orElseThrow() < 1.12);
        }
    }

    @Test
    void aCoolDownWhileTheBeltAwaitsItsStartIsWhatTheWordStarts() throws IOException {
        Trial trial = new Trial("coscom2-treadmill", scratch);
        Run run = trial.start(WITH_PAUSE);
        trial.until(Phase.AWAITING_START);
        run.coolDown();
        trial.pass(20);
        assertThat(trial.target(SPEED)).isZero();
        run.confirmStart();

        assertThat(trial.finish().completed()).isTrue();
        assertThat(trial.sent(SPEED)).allMatch(speed -> speed <= 1);
    }

    @Test
    void anOperatorWhoIsGoneOrARunnerThatHangsLosesTheLease() throws IOException {
        Trial gone = new Trial(BELT, scratch.resolve("gone"));
        gone.start(THREE_STAGES);
        gone.attended = false;
        assertThat(gone.finish().stop().cause()).isEqualTo(StopCause.LEASE_LAPSED);

        Trial hung = new Trial(BELT, scratch.resolve("hung"));
        hung.start(THREE_STAGES);
        hung.ticking = false;
        hung.pass(4);
        assertThat(hung.target(SPEED)).isZero();
        hung.ticking = true;
        assertThat(hung.finish().stop().cause()).isEqualTo(StopCause.LEASE_LAPSED);
    }

    @Test
    void aLoadThatTheMachineRefusesEndsTheTest() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        trial.start(THREE_STAGES);
        trial.bench.simulator().set("refuse", "134");
        assertThat(trial.finish().stop().cause()).isEqualTo(StopCause.DEVICE_ERROR);
        assertThat(trial.target(SPEED)).isZero();
    }

    @Test
    void aRecordingThatFailsEndsTheTestAndSaysWhy() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        CompletableFuture<String> failure = new CompletableFuture<>();
        RunPlan plan = trial.plan(THREE_STAGES);
        Recorder failing = new Recorder() {
            @Override
            public Path folder() {
                return scratch;
            }

            @Override
            public CompletableFuture<String> failure() {
                return failure;
            }

            @Override
            public void finish(Map<String, ?> outcome) throws IOException {
                throw new IOException(failure.join());
            }

            @Override
            public void close() {}
        };
        RecordedRun run = new RecordedRun(
                plan,
                trial.bench.lab(),
                trial.bench.clock(),
                trial.bench.takeControl(),
                failing,
                new SubjectDevices(plan, trial.bench.lab(), new HashSet<>()));
        run.start(trial::tickOnBench);
        trial.pass(10);
        assertThat(trial.target(SPEED)).isEqualTo(1);
        failure.complete("the disk is full");
        RunResult result = trial.bench.await(run.result());

        assertThat(trial.target(SPEED)).isZero();
        assertThat(result.stop().reason()).contains("the disk is full");
        assertThat(result.recordingFailure()).hasValue("the disk is full");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coscom4-treadmill | duration,speed (km/h) / 60,10 / 60,30      | test.csv, line 3
            coscom4-treadmill | duration,power / 60,100                    | line 2: the step has no speed
            coscom4-bike      | duration,power / 60,100 / 60,1500          | 1500 W
            coscom3-treadmill | distance (m),speed (km/h) / 400,10         | neither distance nor speed
            daum-run          | bruce                                      | cannot be told its grade
            coscom4-bike      | bruce                                      | Bruce, stage 1
            """)
    void aWorkoutThatDoesNotFitIsRefusedBeforeAnythingHappens(String model, String workout, String message) {
        Trial trial = new Trial(model, scratch);
        assertThatThrownBy(() -> trial.start(workout))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(message);
        assertThat(trial.bench.journal().count(Journal.Type.CONTROL_REQUEST)).isZero();
        assertThat(trial.folder).doesNotExist();
    }

    @Test
    void aStandardTestIsCutAfterTheLastStageThatFits() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        Limits usual = Limits.DEFAULT;
        trial.bench.withLimits(new Limits(
                Map.of(SPEED, usual.range(SPEED), GRADE, new Range(0, 15)),
                usual.acceleration(),
                usual.lease(),
                usual.warning()));
        Fit fit = FitCheck.of(trial.plan("bruce").workout(), trial.device);

        assertThat(fit.problem().orElseThrow()).startsWith("Bruce, stage 4").contains("16 %");
        assertThat(fit.shortened().orElseThrow().steps()).hasSize(3);
        assertThat(FitCheck.of(fit.shortened().orElseThrow(), trial.device).fits())
                .isTrue();
    }
}
