package com.ergolink.workout.run;

import com.ergolink.api.Load;
import com.ergolink.api.RefusedException;
import com.ergolink.api.workout.Progress;
import java.time.Instant;

/**
 * What sets a test's loads: a workout, or the operator's hand. It is ticked from the end of the rest until the stop,
 * by one thread at a time.
 */
sealed interface Mode permits Playback, ManualControl {
    /** Does what is due, some seconds after the last tick. */
    void tick(Instant now, double seconds);

    /** The stages and the loads. The run adds what is measured, and the phases before and after the load. */
    Progress progress();

    /** Whether the load follows the pulse just now. */
    default boolean steersByPulse() {
        return false;
    }

    default void setLoad(Load load) {
        throw new RefusedException("a workout sets this machine's load: use hold, skip or cool-down");
    }

    default void hold() {
        throw noWorkout();
    }

    default void resume() {
        throw noWorkout();
    }

    default void skip() {
        throw noWorkout();
    }

    default void coolDown() {
        throw noWorkout();
    }

    private static RefusedException noWorkout() {
        return new RefusedException("this test is under manual control, and has no workout");
    }
}
