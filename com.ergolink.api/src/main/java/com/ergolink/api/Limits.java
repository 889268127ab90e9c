package com.ergolink.api;

import java.time.Duration;
import java.util.Map;

/**
 * What a lab allows any machine to do.
 *
 * @param ranges the values allowed for each target
 * @param acceleration the most that a belt may speed up by, in m/s²
 * @param lease how long a controller may go without {@link Control#renew}
 * @param warning how long before a step its warning comes
 */
public record Limits(Map<Target, Range> ranges, double acceleration, Duration lease, Duration warning) {
    public static final Limits DEFAULT = new Limits(
            Map.of(
                    Target.SPEED, new Range(0, 22 / 3.6),
                    Target.GRADE, new Range(-25, 25),
                    Target.POWER, new Range(0, 800),
                    Target.CADENCE, new Range(0, 130),
                    Target.TORQUE, new Range(0, 80)),
            0.5,
            Duration.ofSeconds(3),
            Duration.ofSeconds(2));

    public Limits {
        ranges = Map.copyOf(ranges);
    }

    /** The values allowed for a target: only zero, if none are stated. */
    public Range range(Target target) {
        return ranges.getOrDefault(target, new Range(0, 0));
    }
}
