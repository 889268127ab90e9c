package com.ergolink.api.workout;

import com.ergolink.api.Load;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A test at one moment.
 *
 * @param stage counted from 1; 0 before the first load
 * @param elapsed the workout's clock. It starts with the first load, runs through a hold, and stands while the machine
 *     is paused or awaits a start
 * @param stageLeft an estimate where the stage ends by distance
 * @param left of the whole test
 * @param distanceLeft the metres left of a stage that ends by distance
 * @param load what the workout asks for now
 * @param next what the next stage starts with; empty in the last
 * @param notice a cue, or a remark such as that the pulse is lost; mostly empty
 */
public record Progress(
        Phase phase,
        int stage,
        int stages,
        String label,
        Duration elapsed,
        Duration stageLeft,
        Duration left,
        OptionalDouble distanceLeft,
        Load load,
        Optional<Load> next,
        String notice) {

    public Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("phase", phase.word());
        json.put("stage", stage);
        json.put("stages", stages);
        json.put("label", label);
        json.put("elapsed", Json.seconds(elapsed));
        json.put("stage_left", Json.seconds(stageLeft));
        json.put("left", Json.seconds(left));
        json.put("distance_left", distanceLeft.isPresent() ? distanceLeft.getAsDouble() : null);
        json.put("load", load.toJson());
        json.put("next", next.map(Load::toJson).orElse(null));
        json.put("notice", notice);
        return json;
    }
}
