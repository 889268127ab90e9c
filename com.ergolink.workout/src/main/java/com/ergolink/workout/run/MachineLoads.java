package com.ergolink.workout.run;

import com.ergolink.api.DeviceInfo;
import com.ergolink.api.Kind;
import com.ergolink.api.Load;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.Range;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import com.ergolink.api.workout.Span;
import com.ergolink.api.workout.Step;
import com.ergolink.api.workout.Workout;
import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What the steps of one workout mean for one machine. */
final class MachineLoads {
    private static final double WALKING_SPEED = 4 / 3.6;

    private final MachineTraits traits;
    private final boolean treadmill;
    private final boolean needsSpeed;
    private final Set<Target> unsent = EnumSet.noneOf(Target.class);
    private final Optional<Target> brake;

    MachineLoads(Workout workout, DeviceInfo machine) {
        traits = machine.capabilities()
                .machine()
                .orElseThrow(() -> new RefusedException(
                        machine.id() + " only measures: name a treadmill or an ergometer to run the workout on"));
        Load peak = workout.peak();
        treadmill = machine.identity().kind().equals(Kind.TREADMILL);
        needsSpeed = treadmill
                || machine.identity().kind().equals(Kind.LADDER)
                || peak.get(Target.SPEED).isPresent();
        brake = Stream.of(Target.POWER, Target.TORQUE)
                .filter(target -> peak.get(target).isPresent())
                .findFirst();
        // A cadence is then the rider's business, and a machine that cannot tilt is level already.
        if (peak.get(Target.CADENCE).isPresent()) {
            unsent.add(Target.CADENCE);
        }
        if (peak.get(Target.GRADE).isPresent() && workout.steps().stream().allMatch(MachineLoads::isLevel)) {
            unsent.add(Target.GRADE);
        }
        unsent.removeAll(traits.targets());
    }

    private static boolean isLevel(Step step) {
        return step.targets().getOrDefault(Target.GRADE, Span.steady(0)).equals(Span.steady(0));
    }

    MachineTraits traits() {
        return traits;
    }

    /** Whether every step must give a speed. */
    boolean needsSpeed() {
        return needsSpeed;
    }

    /** The workout's targets that this machine lacks and can do without. */
    Set<Target> unsent() {
        return unsent;
    }

    /** A step's load as the machine is asked for it. Free riding is the lowest load, never the load before. */
    Load planned(Load load) {
        Map<Target, Double> values = new HashMap<>(load.values());
        values.keySet().removeAll(unsent);
        boolean free = Stream.of(Target.SPEED, Target.POWER, Target.TORQUE).noneMatch(values::containsKey);
        if (free && (brake.isPresent() || values.isEmpty())) {
            values.put(brake.orElse(traits.targets().contains(Target.POWER) ? Target.POWER : Target.TORQUE), 0.0);
        }
        return new Load(values);
    }

    /** As {@link #planned}, but lifted out of the gap between zero and the machine's minimum, which a ramp may cross. */
    Load settable(Load load) {
        Map<Target, Double> values = new HashMap<>(planned(load).values());
        values.replaceAll((target, value) -> value > 0 ? Math.max(value, minimum(target)) : value);
        return new Load(values);
    }

    private double minimum(Target target) {
        Range range = traits.ranges().get(target);
        return range == null ? 0 : range.min();
    }

    /** A cool-down step that is in no way harder than this load. */
    Step easyAfter(Load load, Duration duration) {
        Map<Target, Span> targets = new EnumMap<>(Target.class);
        load.values().forEach((target, value) -> targets.put(target, Span.steady(easy(target, value))));
        return Step.of(duration, targets, "cool-down").asCoolDown();
    }

    private double easy(Target target, double value) {
        return switch (target) {
            case SPEED -> Math.min(treadmill ? value : value / 2, WALKING_SPEED);
            case GRADE -> 0;
            case POWER -> Math.min(value / 2, 50);
            case CADENCE -> Math.min(value, 60);
            case TORQUE -> Math.min(value / 2, 8);
        };
    }

    /** Whether going on to a step would ease a load, and not raise it. */
    static boolean eases(Step step, Load load) {
        return step.targets().entrySet().stream()
                .filter(entry -> entry.getKey() != Target.CADENCE)
                .allMatch(entry ->
                        Math.max(entry.getValue().from(), entry.getValue().to())
                                <= load.get(entry.getKey()).orElse(0));
    }

    static boolean stands(Load load) {
        return load.get(Target.SPEED).orElse(1) == 0;
    }
}
