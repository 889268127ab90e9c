package com.ergolink.workout.format;

import com.ergolink.api.Range;
import com.ergolink.api.Target;
import com.ergolink.api.workout.Span;
import com.ergolink.api.workout.Step;
import com.ergolink.common.text.Unreadable;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** One step that is being read, and the rules that a step obeys in every format. */
final class StepDraft {
    /** 25 km/h: it only estimates how long a distance takes where the rider sets the speed. */
    private static final double RIDING_SPEED = 25 / 3.6;

    private final int line;
    private final String label;
    private final Map<Target, Span> targets = new EnumMap<>(Target.class);
    private Optional<Range> heartRate = Optional.empty();

    StepDraft(int line, String label) {
        this.line = line;
        this.label = Draft.text(label);
    }

    StepDraft set(Target target, Span span) {
        double lowest = Math.min(span.from(), span.to());
        if (lowest < 0 && target != Target.GRADE) {
            throw new Unreadable(
                    "the " + target.measured().name() + " of " + target.show(lowest) + " is negative: give 0 or more");
        }
        // Adding zero turns -0.0 into 0.0, so that no minus sign can reach a belt.
        targets.put(target, new Span(span.from() + 0.0, span.to() + 0.0));
        return this;
    }

    boolean has(Target target) {
        return targets.containsKey(target);
    }

    void keepPulseIn(Span zone) {
        if (zone.from() > zone.to() || zone.from() < 40 || zone.to() > 230) {
            throw new Unreadable("the heart rate must be 40 to 230 beats a minute, as 135 or as a zone 130..140");
        }
        heartRate = Optional.of(new Range(zone.from(), zone.to()));
    }

    Step lasting(double seconds) {
        return step(seconds, OptionalDouble.empty());
    }

    Step covering(double metres) {
        if (!(metres > 0)) {
            throw new Unreadable("the distance must be above zero");
        }
        Span speed = targets.getOrDefault(Target.SPEED, Span.steady(RIDING_SPEED));
        if (speed.from() == 0 || speed.to() == 0) {
            throw new Unreadable("at a speed of 0 the distance is never reached: give a speed, or a duration instead");
        }
        double mean = speed.ramps() && heartRate.isEmpty()
                ? (speed.to() - speed.from()) / Math.log(speed.to() / speed.from())
                : speed.from();
        return step(metres / mean, OptionalDouble.of(metres));
    }

    private Step step(double seconds, OptionalDouble metres) {
        Duration duration = Draft.seconds(seconds);
        if (duration.toMillis() <= 0) {
            throw new Unreadable("the duration must be above zero");
        }
        if (heartRate.isPresent()) {
            List<Span> steered = targets.values().stream().filter(Span::ramps).toList();
            if (steered.size() != 1 || steered.get(0).from() > steered.get(0).to()) {
                throw new Unreadable("a step with a heart rate steers one target: write that one, and no other, as"
                        + " start..highest, such as 6..12");
            }
        }
        return new Step(duration, metres, targets, heartRate, label, false, List.of(), line);
    }
}
