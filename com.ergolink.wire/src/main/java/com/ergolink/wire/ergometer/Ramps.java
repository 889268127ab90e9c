package com.ergolink.wire.ergometer;

import com.ergolink.api.RefusedException;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The accelerations that A00 and A01 stand for. They are shares of the drive's top speed.
 *
 * @param topSpeed in m/s; empty where it cannot be read
 */
record Ramps(OptionalDouble topSpeed) {
    static final int FULL_SPEED = 65_535;

    /** From standstill to top speed, by A00's index; 0 has no ramp at all. */
    private static final List<Integer> SECONDS = List.of(0, 131, 66, 33, 16, 8, 5, 3);

    /** 45 km/h. Assuming a fast belt errs on the gentle side. */
    private static final double ASSUMED_TOP_SPEED = 12.5;

    /** A stop is as brisk as a runner can follow, in m/s². */
    private static final double BRAKING = 1;

    private static final int BRAKING_IF_UNKNOWN = 5;

    static Duration time(int index) {
        return Duration.ofSeconds(SECONDS.get(index));
    }

    double acceleration(int index) {
        if (index < 1 || index >= SECONDS.size()) {
            throw new RefusedException("A00 " + index + " puts no bound on the acceleration: give 1 to 7");
        }
        return topSpeed.orElse(ASSUMED_TOP_SPEED) / SECONDS.get(index);
    }

    double accelerationByIncrement(double everyTenMillis) {
        return topSpeed.orElse(ASSUMED_TOP_SPEED) * everyTenMillis * 100 / FULL_SPEED;
    }

    /** The steepest index that keeps to an acceleration. */
    OptionalInt within(double limit) {
        return IntStream.range(1, SECONDS.size())
                .filter(index -> acceleration(index) <= limit)
                .max();
    }

    int forStopping() {
        return topSpeed.isPresent() ? within(BRAKING).orElse(1) : BRAKING_IF_UNKNOWN;
    }
}
