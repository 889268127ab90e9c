package com.ergolink.workout.run;

import com.ergolink.api.Load;
import com.ergolink.api.Range;
import com.ergolink.api.Target;
import com.ergolink.api.workout.Span;
import com.ergolink.api.workout.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;

/**
 * Steers one target so that the pulse stays in a zone.
 *
 * <p>The pulse follows the load with a lag of half a minute or more, so a controller that looks only at the present
 * overshoots. This one acts on where the pulse is heading. Its steps come from a table, and are bounded; it backs off
 * by more, and twice as often, as it pushes. Where a step is too coarse for the subject, as between walking and running,
 * the load would swing for ever, so each change of direction halves the steps, and a steady direction restores them.
 */
final class PulseControl {
    private static final double PUSH_SECONDS = 20;
    private static final double BACK_OFF_SECONDS = 10;
    private static final int TREND_SECONDS = 15;
    private static final double LOOK_AHEAD_SECONDS = 30;
    private static final int SMOOTHING_SECONDS = 5;

    /** The pulse is kept this far inside the zone, and is left alone this near to its middle. */
    private static final double MARGIN = 2;

    /** A pulse this far above the calm range gets the whole step down, however fine the steps have become. */
    private static final double URGENT_BEATS = 5;

    private static final double FINEST = 1 / 8.0;
    private static final int STEADY_STEPS = 3;
    private static final double LOWEST_WALK = 2 / 3.6;

    /** For an error of up to so many beats, the change in {@link #notch notches}. */
    private record Rule(double beats, double push, double backOff) {}

    private static final List<Rule> RULES = List.of(
            new Rule(5, 0.2, 0.3),
            new Rule(15, 0.4, 0.8),
            new Rule(30, 0.6, 1.0),
            new Rule(50, 0.8, 1.5),
            new Rule(Double.POSITIVE_INFINITY, 1.0, 2.0));

    private final Target target;
    private final Range bounds;
    private final Range calm;
    private final List<Double> recent = new ArrayList<>();
    private double value;
    private double sinceChange;
    private double fineness = 1;
    private boolean pushing = true;
    private int stepsInDirection;

    PulseControl(Step step, Range zone) {
        target = steered(step);
        Span span = Objects.requireNonNull(step.targets().get(target));
        value = span.from();
        // A belt is never brought to a standstill, from which it might not start again unasked.
        double floor = target == Target.SPEED ? LOWEST_WALK : 0;
        bounds = new Range(Math.min(floor, Math.min(span.from(), span.to())), Math.max(span.from(), span.to()));
        double middle = (zone.min() + zone.max()) / 2;
        calm = new Range(
                Math.min(middle - MARGIN, zone.min() + MARGIN), Math.max(middle + MARGIN, zone.max() - MARGIN));
    }

    static Target steered(Step step) {
        return step.targets().entrySet().stream()
                .filter(entry -> entry.getValue().ramps())
                .findFirst()
                .orElseThrow()
                .getKey();
    }

    /** Changes that cost a person about the same. */
    private double notch() {
        return switch (target) {
            case SPEED -> 1 / 3.6;
            case GRADE -> 2;
            case POWER -> 20;
            case CADENCE -> 5;
            case TORQUE -> 3;
        };
    }

    Load load() {
        return Load.of(target, value);
    }

    /** Starts afresh after a gap, in which the pulse said nothing about the load. */
    void forget() {
        recent.clear();
        sinceChange = 0;
    }

    /** Takes the pulse once a second. Without one, the load is held. */
    void second(OptionalDouble pulse, boolean mayPush) {
        if (pulse.isEmpty()) {
            forget();
            return;
        }
        recent.add(pulse.getAsDouble());
        if (recent.size() > TREND_SECONDS + SMOOTHING_SECONDS) {
            recent.remove(0);
        }
        sinceChange++;
        if (sinceChange < BACK_OFF_SECONDS) {
            return;
        }
        double now = mean(recent.size() - SMOOTHING_SECONDS);
        double heading = now + (now - mean(0)) / (recent.size() - SMOOTHING_SECONDS) * LOOK_AHEAD_SECONDS;
        if (heading > calm.max() && now > calm.min() - 10) {
            head(false);
            change(-rule(heading - calm.max()).backOff() * (now > calm.max() + URGENT_BEATS ? 1 : fineness));
        } else if (mayPush && sinceChange >= PUSH_SECONDS && Math.max(now, heading) < calm.min()) {
            head(true);
            change(rule(calm.min() - Math.max(now, heading)).push() * fineness);
        }
    }

    private void head(boolean up) {
        if (up != pushing) {
            pushing = up;
            stepsInDirection = 0;
            fineness = Math.max(FINEST, fineness / 2);
        } else if (++stepsInDirection >= STEADY_STEPS) {
            fineness = Math.min(1, fineness * 2);
        }
    }

    private double mean(int from) {
        return recent.subList(from, from + SMOOTHING_SECONDS).stream()
                        .mapToDouble(beats -> beats)
                        .sum()
                / SMOOTHING_SECONDS;
    }

    private static Rule rule(double error) {
        return RULES.stream().filter(rule -> error <= rule.beats()).findFirst().orElseThrow();
    }

    private void change(double notches) {
        value = Math.max(bounds.min(), Math.min(bounds.max(), value + notches * notch()));
        sinceChange = 0;
    }
}
