package com.ergolink.api.workout;

import com.ergolink.api.RefusedException;
import java.util.OptionalDouble;

/**
 * What relative workouts are scaled by.
 *
 * @param ftp the functional threshold power, in W; it wins over a file's own
 * @param referenceSpeed what 100 % means in a running workout, in m/s
 */
public record ReadOptions(OptionalDouble ftp, OptionalDouble referenceSpeed) {
    public static final ReadOptions NONE = new ReadOptions(OptionalDouble.empty(), OptionalDouble.empty());

    public ReadOptions {
        require(ftp, "the FTP must be above zero: give it in watts, such as 250");
        require(referenceSpeed, "the reference speed must be above zero, such as 12 km/h");
    }

    private static void require(OptionalDouble value, String complaint) {
        if (value.isPresent() && !(value.getAsDouble() > 0 && Double.isFinite(value.getAsDouble()))) {
            throw new RefusedException(complaint);
        }
    }

    public ReadOptions withFtp(double watts) {
        return new ReadOptions(OptionalDouble.of(watts), referenceSpeed);
    }

    public ReadOptions withReferenceSpeed(double metresPerSecond) {
        return new ReadOptions(ftp, OptionalDouble.of(metresPerSecond));
    }
}
