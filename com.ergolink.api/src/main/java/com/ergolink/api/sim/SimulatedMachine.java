package com.ergolink.api.sim;

import com.ergolink.api.Load;
import java.time.Duration;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A simulated machine, with what a person does at its terminal and what a test sees of it. Everything happens at the
 * time to which it was last advanced.
 */
@ConsumerType
public interface SimulatedMachine extends Simulator {
    /** The state of the machine's own failsafe. */
    enum Failsafe {
        OFF,
        ARMED,
        /** It ran out and stopped the machine, and has not been armed since. */
        FIRED
    }

    /** Presses the stop key. */
    void pressStop();

    /** Engages the emergency stop, or releases it. */
    default void emergencyStop(boolean engaged) {
        if (engaged) {
            pressStop();
        }
    }

    /** Presses the pause key. A machine that has none, or that stands, ignores it. */
    default void pause() {}

    /** Goes on after a pause. */
    default void resume() {}

    /** Whether the terminal asks the person to allow external control. */
    default boolean controlRequested() {
        return false;
    }

    /** Accepts or declines the request that the terminal shows, if any. */
    default void answerControlRequest(boolean accept) {}

    /** What the machine is doing, in the units of the targets' channels. */
    Load actual();

    /** What the machine aims at. A stopped one aims at no speed and no power. */
    Load target();

    Failsafe failsafe();

    /** The longest time that the armed failsafe has gone without a feed, the present wait included. */
    Duration longestUnfed();
}
