package com.ergolink.workout.run;

import static com.ergolink.api.Target.GRADE;
import static com.ergolink.api.Target.SPEED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Event;
import com.ergolink.api.Load;
import com.ergolink.api.NotInControlException;
import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.workout.Phase;
import com.ergolink.api.workout.Run;
import com.ergolink.api.workout.RunPlan;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualControlTest {
    private static final String BELT = "coscom4-treadmill,pulse=100";

    @TempDir
    Path scratch;

    private static Run running(Trial trial, RunPlan plan) throws IOException {
        Run run = trial.start(plan);
        run.setLoad(Load.of(SPEED, 2));
        trial.pass(20);
        assertThat(trial.target(SPEED)).isEqualTo(2);
        return run;
    }

    @Test
    void eachLoadIsAStageAndTheRecordingNamesThePulseDevice() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        trial.strap("strap", 140);
        Run run = running(trial, trial.manual().withPulseDevice("strap"));
        run.setLoad(Load.of(GRADE, 3));
        trial.pass(5);
        assertThat(run.progress().load()).isEqualTo(Load.of(SPEED, 2).with(GRADE, 3));
        assertThat(run.progress().pulse().beats()).hasValue(140);
        run.finish("");

        assertThat(trial.finish().stage()).isEqualTo(2);
        assertThat(trial.recorded(Event.STEP))
                .extracting(step -> step.text("speed") + step.text("grade") + step.text("duration"))
                .containsExactly("[2, 2]", "[2, 2][3, 3]");
        assertThat(trial.folder.resolve("recording.json"))
                .content()
                .containsPattern("\"pulse_device\" ?: ?\"strap\"")
                .containsPattern("\"workout\" ?: ?null");
    }

    @Test
    void aMistypedSpeedThatIsCorrectedDuringItsWarningIsNeverSent() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        Run run = running(trial, trial.manual());

        run.setLoad(Load.of(SPEED, 6).with(GRADE, 3));
        trial.pass(1);
        run.setLoad(Load.of(SPEED, 1));
        assertThat(run.progress().next()).hasValue(Load.of(SPEED, 1).with(GRADE, 3));
        trial.pass(10);

        assertThat(trial.sent(SPEED)).containsExactly(2.0, 1.0);
        assertThat(trial.target(GRADE)).isEqualTo(3);
        assertThat(run.progress().next()).isEmpty();
        assertThat(run.progress().notice()).isEmpty();
    }

    @Test
    void theCeilingStopsTheBeltAndNoLoadFollows() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        Run run = running(trial, trial.manual().withMaxHeartRate(170).withRecovery(Duration.ofSeconds(30)));

        trial.bench.simulator().set("pulse", "170");
        trial.until(Phase.RECOVERY);

        assertThatThrownBy(() -> run.setLoad(Load.of(SPEED, 1))).isInstanceOf(NotInControlException.class);
        assertThat(trial.finish().stop().cause()).isEqualTo(StopCause.LIMIT);
        assertThat(trial.target(SPEED)).isZero();
    }

    @Test
    void aMissingPulseIsAnnouncedButEndsNothing() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        Run run = running(trial, trial.manual().withMaxHeartRate(170));
        assertThat(run.progress().notice()).isEmpty();

        trial.bench.simulator().set("pulse", "off");
        trial.pass(120);

        assertThat(run.progress().notice()).isEqualTo("there is no pulse: the ceiling cannot be watched");
        assertThat(trial.target(SPEED)).isEqualTo(2);
    }

    @Test
    void eachModeRefusesTheControlsOfTheOtherAndALoadBeyondTheLimits() throws IOException {
        Trial byHand = new Trial(BELT, scratch.resolve("hand"));
        Run run = byHand.start(byHand.manual());
        assertThatThrownBy(run::skip).hasMessageContaining("manual control");
        assertThatThrownBy(() -> run.setLoad(Load.of(SPEED, 9))).isInstanceOf(RefusedException.class);
        byHand.pass(5);
        assertThat(byHand.bench.journal().count(Journal.Type.LOAD)).isZero();

        Run workout = new Trial(BELT, scratch.resolve("workout")).start("bruce");
        assertThatThrownBy(() -> workout.setLoad(Load.of(SPEED, 1))).hasMessageContaining("a workout sets");
    }
}
