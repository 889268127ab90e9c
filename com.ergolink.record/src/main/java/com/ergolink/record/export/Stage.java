package com.ergolink.record.export;

import com.ergolink.api.Event;
import com.ergolink.common.json.JsonValues;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A stage as it was run, from its {@link Event#STEP} up to the next, or to the stop.
 *
 * @param number from 1; 0 for the one lap of a recording without a workout
 * @param targets where each began and ended by the plan, also the zone of the heart rate
 */
record Stage(int number, String label, long from, long to, boolean coolDown, Map<String, Span> targets) {
    record Span(double from, double to) {}

    static Stage of(Event step, int count, long from) {
        Map<String, Span> targets = new LinkedHashMap<>();
        step.details().forEach((name, value) -> {
            if (value instanceof List<?> pair
                    && pair.size() == 2
                    && pair.get(0) instanceof Number first
                    && pair.get(1) instanceof Number second) {
                targets.put(name, new Span(first.doubleValue(), second.doubleValue()));
            }
        });
        return new Stage(
                (int) JsonValues.number(step.details().get("stage")).orElse(count),
                step.text("label"),
                from,
                from,
                Objects.equals(step.details().get("cool_down"), true),
                Map.copyOf(targets));
    }

    Stage until(long end) {
        return new Stage(number, label, from, Math.max(from, end), coolDown, targets);
    }

    String title() {
        return "Stage " + number + remark(": ");
    }

    /** The label after a separator, unless it says no more than the number. */
    String remark(String separator) {
        return label.isEmpty() || label.equalsIgnoreCase("stage " + number) ? "" : separator + label;
    }
}
