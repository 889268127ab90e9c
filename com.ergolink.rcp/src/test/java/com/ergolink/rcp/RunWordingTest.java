package com.ergolink.rcp;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Load;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.workout.Phase;
import com.ergolink.api.workout.Progress;
import com.ergolink.api.workout.Pulse;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class RunWordingTest {
    private static final Pulse LOST = new Pulse(OptionalDouble.empty(), Optional.empty(), OptionalInt.of(180), true);

    private static Optional<String> alarm(Pulse pulse, StopCause cause, String doubt) {
        Optional<StopOutcome> stop = Optional.ofNullable(cause)
                .map(why -> new StopOutcome("belt", why, "the reason", Optional.ofNullable(doubt)));
        Duration none = Duration.ZERO;
        return RunWording.alarm(new Progress(
                Phase.RUNNING,
                1,
                1,
                "",
                none,
                none,
                none,
                OptionalDouble.empty(),
                Load.NONE,
                Optional.empty(),
                "",
                1,
                1,
                false,
                OptionalDouble.empty(),
                pulse,
                stop,
                none));
    }

    @Test
    void theAlarmIsTheMostDangerousThingThatHolds() {
        assertThat(alarm(LOST, StopCause.FINISHED, "no answer").orElseThrow()).startsWith("USE THE MACHINE'S STOP KEY");
        assertThat(alarm(LOST, StopCause.SHUTDOWN, null).orElseThrow()).startsWith("Stopped: the reason");
        assertThat(alarm(LOST, null, null)).contains("The pulse is lost.");
        assertThat(alarm(Pulse.NONE, StopCause.FINISHED, null)).isEmpty();
        assertThat(alarm(Pulse.NONE, null, null)).isEmpty();
    }
}
