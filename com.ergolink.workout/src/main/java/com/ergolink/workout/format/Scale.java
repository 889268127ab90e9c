package com.ergolink.workout.format;

import com.ergolink.api.Target;
import com.ergolink.api.workout.ReadOptions;
import com.ergolink.common.text.Decimals;
import com.ergolink.common.text.Unreadable;
import java.util.OptionalDouble;

/** Turns fractions of a threshold into watts or m/s. */
record Scale(ReadOptions options) {
    /** Falls back on the FTP that a file states, and says so. */
    Scale orFileFtp(OptionalDouble watts, Draft draft) {
        if (options.ftp().isPresent() || watts.orElse(0) <= 0) {
            return this;
        }
        draft.note("percentages are of the file's own FTP, " + Decimals.show(watts.getAsDouble())
                + " W: --ftp sets another");
        return new Scale(options.withFtp(watts.getAsDouble()));
    }

    double of(Target target, double fraction) {
        if (target == Target.SPEED) {
            return fraction
                    * options.referenceSpeed()
                            .orElseThrow(
                                    () -> new Unreadable(
                                            "the speed is a share of a reference speed: give one with --reference-speed, such as 12km/h"));
        }
        double ftp = options.ftp()
                .orElseThrow(() ->
                        new Unreadable("the power is a share of the FTP: give that in watts with --ftp, such as 250"));
        return Decimals.rounded(fraction * ftp, 9);
    }
}
