package com.ergolink.workout.run;

import static com.ergolink.api.Target.POWER;
import static com.ergolink.api.Target.SPEED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.ergolink.api.ControlRequest;
import com.ergolink.api.Event;
import com.ergolink.api.State;
import com.ergolink.api.StopCause;
import com.ergolink.api.workout.Phase;
import com.ergolink.api.workout.Progress;
import com.ergolink.api.workout.Run;
import com.ergolink.api.workout.RunPlan;
import com.ergolink.api.workout.RunResult;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RestAndRecoveryTest {
    private static final String BELT = "coscom4-treadmill";
    private static final String STEPS = "step:start=1m/s,increment=1m/s,stage=10,top=3m/s,pause=8";
    private static final Duration HALF_A_MINUTE = Duration.ofSeconds(30);

    @TempDir
    Path scratch;

    private static RunPlan plan(Trial trial, String workout) {
        return trial.plan(workout).withRest(HALF_A_MINUTE).withRecovery(HALF_A_MINUTE);
    }

    @Test
    void restAndRecoveryLastTheirTimeAndAreNoPartOfTheWorkoutsClock() throws IOException {
        Trial trial = new Trial("daum-bike", scratch);
        Run run = trial.begin(plan(trial, "step:start=50W,increment=50W,stage=10,top=100W,pause=5"));
        trial.pass(20);
        assertThat(run.progress().phase()).isEqualTo(Phase.REST);
        assertThat(Seconds.of(run.progress().left())).isCloseTo(35, within(0.3));
        assertThat(trial.sent(POWER)).isEmpty();

        trial.until(Phase.RECOVERY);
        assertThat(run.progress().stop().orElseThrow().confirmed()).isTrue();
        assertThat(trial.device.status().state()).isEqualTo(State.STOPPED);
        trial.attended = false;
        RunResult result = trial.finish();

        assertThat(result.completed()).isTrue();
        assertThat(Seconds.of(result.elapsed())).isCloseTo(25, within(0.5));
        List<Event> phases = trial.recorded(Event.PHASE);
        assertThat(phases).extracting(event -> event.text("phase")).containsExactly("rest", "recovery");
        assertThat(Seconds.between(
                        phases.get(0).time(), trial.recorded(Event.STEP).get(0).time()))
                .isCloseTo(30, within(0.5));
        assertThat(Seconds.between(
                        phases.get(1).time(), trial.recorded(Event.END).get(0).time()))
                .isCloseTo(30, within(0.1));
    }

    @Test
    void aPauseBelongsToTheStageBeforeItAndMarkersKnowTheirPhase() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        Run run = trial.begin(plan(trial, STEPS));
        run.mark("lactate", OptionalDouble.of(0.9));
        trial.untilStage(4);
        Progress pause = run.progress();
        assertThat(List.of(pause.stageNumber(), pause.stageCount(), pause.stages()))
                .containsExactly(2, 3, 5);
        assertThat(pause.inPause()).isTrue();
        assertThat(pause.distance().orElseThrow()).isBetween(20.0, 32.0);
        run.mark("lactate", OptionalDouble.of(2));
        trial.until(Phase.RECOVERY);
        run.mark("lactate", OptionalDouble.of(9));
        trial.finish();

        assertThat(trial.recorded(Event.STEP))
                .extracting(step -> step.text("stage_number") + step.text("pause"))
                .containsExactly("1", "1true", "2", "2true", "3");
        assertThat(trial.recorded(Event.MARKER))
                .extracting(marker -> marker.text("stage") + marker.text("phase"))
                .containsExactly("0rest", "4", "5recovery");
    }

    @Test
    void theRestCanBeHeldAndEndedEarly() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        Run run = trial.begin(plan(trial, STEPS));
        run.hold();
        trial.pass(60);
        assertThat(run.progress().phase()).isEqualTo(Phase.HELD);
        run.skip();
        trial.pass(1.5);
        assertThat(trial.sent(SPEED)).isEmpty();
        trial.pass(1);
        assertThat(trial.sent(SPEED)).containsExactly(1.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"coscom3-treadmill", "coscom2-treadmill", "daum-run"})
    void aBeltThatHidesItsStopKeyDoesNotStartWhenTheRestRunsOut(String model) throws IOException {
        Trial trial = new Trial(model, scratch);
        Run run = trial.begin(plan(trial, STEPS));
        trial.pass(60);
        assertThat(run.progress().phase()).isEqualTo(Phase.AWAITING_START);
        assertThat(trial.sent(SPEED)).isEmpty();
        run.confirmStart();
        trial.pass(10);
        assertThat(trial.target(SPEED)).isCloseTo(1, within(0.02));
    }

    @Test
    void aStopInTheRestIsFinalAndHasNoRecovery() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        trial.begin(plan(trial, STEPS));
        trial.pass(10);
        trial.lab.stopAll("STOP");
        assertThat(trial.finish().stage()).isZero();
        trial.pass(40);
        assertThat(trial.sent(SPEED)).isEmpty();
        assertThat(trial.recorded(Event.PHASE)).hasSize(1);
    }

    @Test
    void theRecoveryFollowsTheStopKeyAndOutlastsAFurtherStopButNotAShutdown() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        Run run = trial.start(plan(trial, STEPS));
        trial.pass(5);
        trial.bench.machine().pressStop();
        trial.until(Phase.RECOVERY);
        run.stop(StopCause.REQUESTED, "once more");
        trial.pass(10);
        assertThat(run.progress().phase()).isEqualTo(Phase.RECOVERY);
        assertThatThrownBy(run::skip).hasMessage("the load has ended");

        run.stop(StopCause.SHUTDOWN, "Ctrl-C");
        trial.pass(0.1);
        assertThat(run.result().getNow(null).stop().cause()).isEqualTo(StopCause.STOP_KEY);
        assertThat(trial.sent(SPEED)).containsExactly(1.0);
    }

    @Test
    void aFinishEndsTheLoadWithItsReasonAndASecondEndsTheRecovery() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        Run run = trial.start(plan(trial, STEPS));
        trial.pass(5);
        run.finish(" Target reached ");
        trial.pass(15);
        assertThat(trial.target(SPEED)).isZero();
        assertThat(Seconds.of(run.progress().recovered())).isCloseTo(15, within(0.3));

        run.finish("");
        trial.pass(0.1);
        assertThat(run.result()).isDone();
        assertThat(trial.recordings.open(trial.folder).summary().outcome().orElseThrow())
                .containsEntry("completed", true)
                .containsEntry("reason", "Target reached")
                .containsEntry("end_reason", "target_reached");
    }

    @Test
    void theNextTestOnTheMachineEndsTheRecoveryAndMayHaveItsStrap() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        trial.strap("strap", 120);
        Run first = trial.start(plan(trial, STEPS).withPulseDevice("strap"));
        first.finish("exhaustion");
        trial.until(Phase.RECOVERY);

        trial.start(RunPlan.of(first.plan().workout(), trial.device, scratch.resolve("next"), ControlRequest.by("next"))
                .withPulseDevice("strap"));

        assertThat(first.result().getNow(null).endReason()).hasValue("exhaustion");
        assertThat(trial.recorded(Event.STEP)).hasSize(1);
        assertThat(trial.finish().completed()).isTrue();
        assertThat(scratch.resolve("next/events.jsonl")).content().doesNotContain("exhaustion");
    }
}
