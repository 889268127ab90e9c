package com.ergolink.api.workout;

import com.ergolink.api.Load;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import java.time.Duration;

/**
 * How the load of a step or ramp test rises.
 *
 * @param increment the rise in each {@code stage}
 * @param top the value that no stage passes
 * @param constant the other targets, such as a grade of 1 %
 */
public record Progression(Target target, double start, double increment, Duration stage, double top, Load constant) {
    public Progression {
        if (!(start >= 0 && increment > 0 && top >= start && Double.isFinite(top + increment))) {
            throw new RefusedException("a test must rise: give an increment above zero, and a top above the start");
        }
        if (stage.isNegative() || stage.isZero()) {
            throw new RefusedException("a stage must last longer than zero, such as 3:00");
        }
    }
}
