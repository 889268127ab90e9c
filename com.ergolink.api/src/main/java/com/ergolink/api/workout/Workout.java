package com.ergolink.api.workout;

import com.ergolink.api.Load;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Steps, one after the other.
 *
 * @param id that of a built-in test, such as {@code bruce}. It never changes, and tells a report which equation applies
 * @param source the file that it was read from, as messages name it; empty if there is none
 * @param notes what was assumed or passed over in reading it. Show them to the user
 */
public record Workout(String name, Optional<String> id, String source, List<Step> steps, List<String> notes) {
    /** Stands in a {@linkplain RunPlan#manual manual} plan. Its one step has no load, and is never run. */
    public static final Workout MANUAL = new Workout(
            "Manual control",
            Optional.of("manual"),
            "",
            List.of(Step.of(Duration.ofSeconds(1), Map.of(), "")),
            List.of());

    public Workout {
        steps = List.copyOf(steps);
        notes = List.copyOf(notes);
        if (steps.isEmpty()) {
            throw new RefusedException((source.isEmpty() ? name : source) + ": a workout needs at least one step");
        }
    }

    public static Workout of(String name, List<Step> steps) {
        return new Workout(name, Optional.empty(), "", steps, List.of());
    }

    /** The planned length, with estimates for the steps that end by distance. */
    public Duration duration() {
        return steps.stream().map(Step::duration).reduce(Duration.ZERO, Duration::plus);
    }

    /**
     * The stage that a step belongs to, as people count: a planned pause has the number of the stage before it.
     *
     * @param index in {@link #steps}, from 0
     */
    public int stageNumber(int index) {
        return (int) steps.subList(0, index + 1).stream()
                .filter(step -> !step.isPause())
                .count();
    }

    /** The highest value of each target. */
    public Load peak() {
        Map<Target, Double> peaks = new EnumMap<>(Target.class);
        for (Step step : steps) {
            step.targets().forEach((target, span) -> peaks.merge(target, Math.max(span.from(), span.to()), Math::max));
        }
        return new Load(peaks);
    }

    /** As {@code workout show} prints it and a recording keeps it. */
    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", name);
        id.ifPresent(value -> json.put("id", value));
        json.put("duration", JsonNumbers.seconds(duration()));
        json.put("steps", steps.stream().map(Step::toJson).toList());
        if (!notes.isEmpty()) {
            json.put("notes", notes);
        }
        return json;
    }
}
