package com.ergolink.api.results;

import com.ergolink.api.Event;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A step of the workout as it was run, up to the next one or to the stop.
 *
 * @param number as its {@link Event#STEP} has it; 0 for the one step of a recording without a workout
 * @param stage the number of the stage that it belongs to, as people count; 0 before the first
 * @param pause whether it is a planned pause
 * @param details those of its {@link Event#STEP}
 */
public record RecordedStep(
        int number,
        int stage,
        String label,
        long from,
        long to,
        boolean pause,
        boolean coolDown,
        Map<String, @Nullable Object> details) {
    public RecordedStep {
        details = Collections.unmodifiableMap(new LinkedHashMap<>(details));
    }

    /** The label, unless it says no more than the stage's number. */
    public String remark() {
        return label.equalsIgnoreCase("stage " + stage) ? "" : label;
    }
}
