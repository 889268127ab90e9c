package com.ergolink.api.workout;

import com.ergolink.api.Load;
import com.ergolink.api.Range;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * One stage of a workout.
 *
 * @param duration how long it lasts; only an estimate if it ends by distance
 * @param distance the metres after which it ends, if it does not end by time
 * @param targets empty for free riding, which runs at the machine's lowest load
 * @param heartRate the zone in which to keep the pulse. Exactly one target is then not steady, and that one is
 *     steered: it starts at its {@code from}, and never passes its {@code to}
 * @param coolDown whether {@link Run#coolDown} may go here
 * @param line its line in the file, from 1; 0 if it has none
 */
public record Step(
        Duration duration,
        OptionalDouble distance,
        Map<Target, Span> targets,
        Optional<Range> heartRate,
        String label,
        boolean coolDown,
        List<Cue> cues,
        int line) {

    public Step {
        targets = Collections.unmodifiableMap(new TreeMap<>(targets));
        cues = List.copyOf(cues);
        if (duration.isNegative() || duration.isZero() || !(distance.orElse(1) > 0)) {
            throw new RefusedException("a step needs a duration or a distance above zero");
        }
        if (heartRate.isPresent()
                && targets.values().stream().filter(Span::ramps).count() != 1) {
            throw new RefusedException("a step with a heart rate steers one target: write that one, and no other, as"
                    + " start..highest, such as 6..12");
        }
    }

    /** A plain step that ends by time. */
    public static Step of(Duration duration, Map<Target, Span> targets, String label) {
        return new Step(duration, OptionalDouble.empty(), targets, Optional.empty(), label, false, List.of(), 0);
    }

    public Step withCues(List<Cue> texts) {
        return new Step(duration, distance, targets, heartRate, label, coolDown, texts, line);
    }

    public Step asCoolDown() {
        return new Step(duration, distance, targets, heartRate, label, true, cues, line);
    }

    /** Whether it is a planned pause: it is labelled so, or the belt stands, or the brake is off. */
    public boolean isPause() {
        Span load = targets.getOrDefault(Target.SPEED, targets.get(Target.POWER));
        return label.equalsIgnoreCase("pause") || (load != null && load.from() == 0 && load.to() == 0);
    }

    /** The load after a fraction of the step, from 0 to 1. */
    public Load loadAt(double fraction) {
        Map<Target, Double> values = new EnumMap<>(Target.class);
        targets.forEach((target, span) -> values.put(target, span.at(fraction)));
        return new Load(values);
    }

    /**
     * {@code duration}, each target as {@code [from, to]}, and those that apply of {@code distance}, {@code heart_rate}
     * as {@code [low, high]}, {@code label}, {@code pause}, {@code cool_down} and {@code cues}.
     */
    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("duration", JsonNumbers.seconds(duration));
        distance.ifPresent(metres -> json.put("distance", JsonNumbers.number(metres)));
        targets.forEach((target, span) -> json.put(target.measured().name(), pair(span.from(), span.to())));
        heartRate.ifPresent(zone -> json.put("heart_rate", pair(zone.min(), zone.max())));
        if (!label.isEmpty()) {
            json.put("label", label);
        }
        if (isPause()) {
            json.put("pause", true);
        }
        if (coolDown) {
            json.put("cool_down", true);
        }
        if (!cues.isEmpty()) {
            json.put("cues", cues.stream().map(Cue::toJson).toList());
        }
        return json;
    }

    private static List<Number> pair(double first, double second) {
        return List.of(JsonNumbers.number(first), JsonNumbers.number(second));
    }
}
