package com.ergolink.workout.run;

import com.ergolink.api.Load;
import com.ergolink.api.Target;
import com.ergolink.api.workout.Cue;
import com.ergolink.api.workout.Step;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/** The step that is being run: how far it has come, and what load it wants now. */
final class Stage {
    /** On a belt, a counter that sticks must not make a stage endless. */
    private static final double LONGEST_OVERRUN = 2;

    private static final double OVERRUN_GRACE_SECONDS = 30;

    private final int index;
    private final Step step;
    private final double duration;
    private final Optional<PulseControl> pulseControl;
    private double position;
    private double metres;
    private double sinceLastSecond;
    private double fraction;
    private int cuesShown;

    Stage(int index, Step step) {
        this.index = index;
        this.step = step;
        this.duration = Seconds.of(step.duration());
        this.pulseControl = step.heartRate().map(zone -> new PulseControl(step, zone));
    }

    int index() {
        return index;
    }

    Step step() {
        return step;
    }

    /** Moves the countdown on. A ramp has a new value each second, and its last second has its end value. */
    void advance(double seconds, double moreMetres) {
        boolean newSecond = Math.floor(position + seconds) > Math.floor(position);
        position += seconds;
        metres += moreMetres;
        if (newSecond) {
            fraction = step.distance().isPresent()
                    ? metres / step.distance().getAsDouble()
                    : Math.floor(position) / Math.max(1, Math.ceil(duration) - 1);
        }
    }

    /** Lets heart-rate control act, if this step has it. In a hold it still backs off. */
    void steer(double seconds, Supplier<OptionalDouble> pulse, boolean held) {
        sinceLastSecond += seconds;
        if (sinceLastSecond >= 1) {
            sinceLastSecond %= 1;
            pulseControl.ifPresent(control -> control.second(pulse.get(), !held));
        }
    }

    void interrupt() {
        pulseControl.ifPresent(PulseControl::forget);
    }

    Load load() {
        return pulseControl.map(control -> step.loadAt(0).with(control.load())).orElseGet(() -> step.loadAt(fraction));
    }

    /** The seconds left, below zero once they are over. A distance is reckoned at the speed that was measured. */
    double left(double measuredSpeed) {
        if (step.distance().isEmpty()) {
            return duration - position;
        }
        double rest = step.distance().getAsDouble() - metres;
        double expected = step.distance().getAsDouble() / duration;
        // A rider who stands still gets no nearer, yet the estimate must stay finite.
        double left = measuredSpeed > 0 ? rest / measuredSpeed : rest > 0 ? Math.max(rest / expected, 10) : 0;
        return step.targets().containsKey(Target.SPEED) && pulseControl.isEmpty()
                ? Math.min(left, duration * LONGEST_OVERRUN + OVERRUN_GRACE_SECONDS - position)
                : left;
    }

    OptionalDouble metresLeft() {
        return step.distance().stream()
                .map(distance -> Math.max(0, distance - metres))
                .findAny();
    }

    /** The next cue whose time has come. Each is returned once. */
    Optional<Cue> takeCue() {
        return cuesShown < step.cues().size()
                        && Seconds.of(step.cues().get(cuesShown).after()) <= position
                ? Optional.of(step.cues().get(cuesShown++))
                : Optional.empty();
    }
}
