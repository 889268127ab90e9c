package com.ergolink.results.course;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a step's target began and ended by the plan. */
public record TargetSpan(double from, double to) {
    /** Reads {@code [from, to]}, or one number. */
    public static Optional<TargetSpan> of(@Nullable Object json) {
        List<?> ends = json instanceof List<?> list ? list : Arrays.asList(json, json);
        return ends.size() == 2
                        && ends.get(0) instanceof Number first
                        && ends.get(1) instanceof Number last
                        && Double.isFinite(last.doubleValue() - first.doubleValue())
                ? Optional.of(new TargetSpan(first.doubleValue(), last.doubleValue()))
                : Optional.empty();
    }

    public double at(double fraction) {
        return from + (to - from) * fraction;
    }
}
