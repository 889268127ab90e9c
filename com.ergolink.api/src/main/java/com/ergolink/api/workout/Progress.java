package com.ergolink.api.workout;

import com.ergolink.api.Load;
import com.ergolink.api.StopOutcome;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A test at one moment.
 *
 * @param stage the workout's step, counted from 1 with planned pauses; 0 before the first load
 * @param elapsed the workout's clock. It starts with the first load, runs through a hold, and stands while the machine
 *     is paused or awaits a start
 * @param stageLeft an estimate where the stage ends by distance; in the rest and the recovery, what is left of them
 * @param left of the whole test
 * @param distanceLeft the metres left of a stage that ends by distance
 * @param load what the workout asks for now
 * @param next what the next stage starts with; empty in the last
 * @param notice a cue, or a remark such as that the pulse is lost; mostly empty
 * @param stageNumber the stage as people and the results count it: a planned pause belongs to the stage before it
 * @param stageCount the number of stages, counted in that way
 * @param distance the metres since the first load; empty if the machine measures neither distance nor speed
 * @param stop how the stop went, as soon as that is known. Show it then, since the result waits for the recovery
 * @param recovered the time since the load ended, during the recovery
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
        String notice,
        int stageNumber,
        int stageCount,
        boolean inPause,
        OptionalDouble distance,
        Pulse pulse,
        Optional<StopOutcome> stop,
        Duration recovered) {

    /** That of a test with no pauses, of which nothing is measured. */
    public Progress(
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
        this(
                phase,
                stage,
                stages,
                label,
                elapsed,
                stageLeft,
                left,
                distanceLeft,
                load,
                next,
                notice,
                stage,
                stages,
                false,
                OptionalDouble.empty(),
                Pulse.NONE,
                Optional.empty(),
                Duration.ZERO);
    }

    public Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("phase", phase.word());
        json.put("stage", stage);
        json.put("stages", stages);
        json.put("label", label);
        json.put("elapsed", JsonNumbers.seconds(elapsed));
        json.put("stage_left", JsonNumbers.seconds(stageLeft));
        json.put("left", JsonNumbers.seconds(left));
        json.put("distance_left", distanceLeft.isPresent() ? distanceLeft.getAsDouble() : null);
        json.put("load", load.toJson());
        json.put("next", next.map(Load::toJson).orElse(null));
        json.put("notice", notice);
        json.put("stage_number", stageNumber);
        json.put("stage_count", stageCount);
        json.put("pause", inPause);
        json.put("distance", distance.isPresent() ? distance.getAsDouble() : null);
        json.put("pulse", pulse.toJson());
        json.put("stop", stop.map(StopOutcome::toJson).orElse(null));
        json.put("recovered", JsonNumbers.seconds(recovered));
        return json;
    }
}
