package com.ergolink.workout.run;

import static com.ergolink.api.Target.SPEED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeartRateTest {
    private static final String BELT = "coscom4-treadmill";
    private static final String ZONE = "duration,speed (km/h),heart rate / 12:00,5..16,140";

    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            coscom4-treadmill,fitness=25 | duration,speed (km/h),heart rate / 12:00,4..18,140       | 140
            coscom4-treadmill,fitness=45 | duration,speed (km/h),heart rate / 12:00,5..18,140       | 140
            coscom4-treadmill,fitness=75 | duration,speed (km/h),heart rate / 12:00,6..18,150       | 150
            coscom2-treadmill,fitness=35 | duration,speed (km/h),grade,heart rate / 12:00,5,0..20,130 | 130
            coscom3-treadmill,fitness=55 | duration,speed (km/h),heart rate / 12:00,5..18,135..145  | 140
            daum-bike,fitness=22         | duration,power,heart rate / 12:00,25..400,130            | 130
            coscom4-bike,fitness=70      | duration,power,heart rate / 12:00,50..400,150            | 150
            """)
    void thePulseSettlesWithinFiveBeatsAndStaysBelowTheCeiling(String model, String table, int aim) throws IOException {
        Trial trial = new Trial(model, scratch);
        trial.start(trial.plan(table).withMaxHeartRate(aim + 10));
        trial.pass(540);
        trial.bench.log().clear();
        trial.pass(175);
        List<Double> settled = trial.bench.log().values(Channel.HEART_RATE);

        assertThat(trial.finish().stop().cause()).isEqualTo(StopCause.FINISHED);
        assertThat(settled).isNotEmpty().allSatisfy(beats -> assertThat(beats).isCloseTo(aim, within(5.0)));
    }

    @Test
    void itBacksOffFasterThanItPushesAndKeepsItsBounds() throws IOException {
        Trial trial = new Trial(BELT + ",pulse=120", scratch);
        trial.start("duration,speed (km/h),heart rate / 12:00,8..11,140");
        trial.pass(65);
        double gained = trial.target(SPEED) * 3.6 - 8;
        trial.pass(120);
        assertThat(trial.target(SPEED) * 3.6).isCloseTo(11, within(0.02));
        trial.bench.simulator().set("pulse", "160");
        trial.pass(65);
        double lost = 11 - trial.target(SPEED) * 3.6;
        trial.pass(200);

        assertThat(gained).isCloseTo(3 * 0.6, within(0.05));
        assertThat(lost).isGreaterThan(3 * gained);
        assertThat(trial.target(SPEED) * 3.6).isCloseTo(2, within(0.02));
        trial.run.stop(StopCause.REQUESTED, "enough");
        trial.finish();
    }

    @ParameterizedTest
    @ValueSource(strings = {BELT, "coscom3-treadmill", "coscom2-treadmill", "daum-run"})
    void withoutAPulseTheLoadIsHeldAndAfterAMinuteEasedAndEnded(String model) throws IOException {
        Trial trial = new Trial(model, scratch);
        trial.start(ZONE);
        trial.pass(70);
        trial.bench.simulator().set("pulse", "off");
        trial.pass(3);
        double held = trial.target(SPEED);
        trial.pass(50);
        assertThat(trial.target(SPEED)).isEqualTo(held).isGreaterThan(6 / 3.6);
        assertThat(trial.run.progress().notice()).contains("there is no pulse");
        trial.pass(20);
        assertThat(trial.target(SPEED) * 3.6).isCloseTo(4, within(0.05));

        StopOutcome stop = trial.finish().stop();
        assertThat(stop.cause()).isEqualTo(StopCause.LIMIT);
        assertThat(stop.reason()).contains("no pulse for a minute");
    }

    @ParameterizedTest
    @ValueSource(strings = {BELT, "coscom3-treadmill"})
    void aPulseThatNeverChangesIsNotTakenForLost(String model) throws IOException {
        Trial trial = new Trial(model + ",pulse=140", scratch);
        trial.start("duration,speed (km/h),heart rate / 100,5..16,140");
        assertThat(trial.finish().completed()).isTrue();
        assertThat(trial.recorded(Event.MARKER)).isEmpty();
    }

    @Test
    void aPulseThatComesBackIsFollowedAgain() throws IOException {
        Trial trial = new Trial(BELT, scratch);
        trial.start("duration,speed (km/h),heart rate / 100,5..16,140");
        trial.bench.simulator().set("pulse", "off");
        trial.pass(45);
        trial.bench.simulator().set("pulse", "on");

        assertThat(trial.finish().completed()).isTrue();
        assertThat(Collections.max(trial.sent(SPEED))).isGreaterThan(6 / 3.6);
        assertThat(trial.recorded(Event.MARKER))
                .last()
                .matches(event -> event.text("text").equals("the pulse is back"));
    }

    @Test
    void theCeilingEndsTheLoadOfAnyWorkout() throws IOException {
        Trial trial = new Trial(BELT + ",fitness=25", scratch);
        trial.start(trial.plan("duration,speed (km/h) / 10:00,12").withMaxHeartRate(150));
        StopOutcome stop = trial.finish().stop();

        assertThat(stop.cause()).isEqualTo(StopCause.LIMIT);
        assertThat(stop.reason()).contains("reached 150");
        assertThat(trial.target(SPEED)).isZero();
    }

    @Test
    void aPlanWithoutRoomBelowTheCeilingOrWithoutItsPulseIsRefused() {
        Trial trial = new Trial(BELT, scratch);
        assertThatThrownBy(() -> trial.runner.check(trial.plan(ZONE).withMaxHeartRate(142)))
                .hasMessageContaining("a ceiling of 145");
        assertThatThrownBy(() -> trial.runner.check(trial.plan(ZONE).withPulseDevice("strap")))
                .hasMessageContaining("no device strap");
    }
}
