package com.ergolink.workout.format;

import com.ergolink.api.Target;
import com.ergolink.api.workout.Progression;
import com.ergolink.api.workout.Span;
import com.ergolink.api.workout.Step;
import com.ergolink.api.workout.Workout;
import com.ergolink.common.text.Unreadable;
import java.time.Duration;

/** Makes step and ramp tests. */
public final class Progressions {
    /** Lets 8 + 5 × 2 km/h count as 18, whatever the conversion to m/s left over. */
    private static final double SLACK = 1e-9;

    private Progressions() {}

    public static Workout stepTest(Progression rise, Duration pause) {
        Draft draft = new Draft("step test");
        draft.at(0, () -> {
            if (pause.isNegative()) {
                throw new Unreadable("the pause is negative: give 0 for none");
            }
            double stages = Math.floor((rise.top() - rise.start()) / rise.increment() + SLACK) + 1;
            for (int stage = 0; stage < stages; stage++) {
                if (stage > 0 && !pause.isZero()) {
                    draft.add(step(rise, "pause", Span.steady(0), seconds(pause)));
                }
                draft.add(step(rise, "stage " + (stage + 1), Span.steady(valueAt(rise, stage)), seconds(rise.stage())));
            }
        });
        return named("Step test", draft);
    }

    public static Workout rampTest(Progression rise) {
        Draft draft = new Draft("ramp test");
        draft.at(0, () -> {
            double stages = (rise.top() - rise.start()) / rise.increment();
            for (int stage = 0; stage < stages - SLACK; stage++) {
                Span span = new Span(valueAt(rise, stage), valueAt(rise, stage + 1));
                draft.add(
                        step(rise, "stage " + (stage + 1), span, seconds(rise.stage()) * Math.min(1, stages - stage)));
            }
        });
        return named("Ramp test", draft);
    }

    private static Workout named(String name, Draft draft) {
        return Workout.of(name, draft.finish(name).steps());
    }

    private static double valueAt(Progression rise, int stage) {
        double value = rise.start() + stage * rise.increment();
        return value > rise.top() - SLACK ? rise.top() : value;
    }

    private static double seconds(Duration duration) {
        return duration.toSeconds() + duration.toMillisPart() / 1e3;
    }

    private static Step step(Progression rise, String label, Span span, double seconds) {
        StepDraft step = new StepDraft(0, label);
        rise.constant().values().forEach((target, value) -> step.set(target, Span.steady(value)));
        // In a pause the belt stands, also where it is the grade that rises.
        if (label.equals("pause") && step.has(Target.SPEED)) {
            step.set(Target.SPEED, span);
        }
        return step.set(rise.target(), span).lasting(seconds);
    }
}
