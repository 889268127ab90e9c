package com.ergolink.api.workout;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Whether a machine can safely do a workout.
 *
 * @param problem why not, in one line that names the first step which does not fit; empty if all do
 * @param shortened if there is a problem, the stages before it, then any cool-down that fits; empty if the first stage
 *     is the problem. Run it only if the user says so
 * @param notes what the user must be told before the start, such as a range that the machine does not reveal
 */
public record Fit(Optional<String> problem, Optional<Workout> shortened, List<String> notes) {
    public Fit {
        notes = List.copyOf(notes);
    }

    public boolean fits() {
        return problem.isEmpty();
    }

    public Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("fits", fits());
        json.put("problem", problem.orElse(null));
        json.put("shortened", shortened.map(Workout::toJson).orElse(null));
        json.put("notes", notes);
        return json;
    }
}
