package com.ergolink.workout.format;

import com.ergolink.api.Target;
import com.ergolink.api.workout.ReadOptions;
import com.ergolink.common.text.Decimals;
import com.ergolink.common.text.Stopwatch;
import com.ergolink.common.text.Unreadable;
import java.util.OptionalDouble;

/** Turns fractions of a threshold into watts or m/s. */
record RelativeLoads(ReadOptions options) {
    /** The ends of Zwift's power zones, in per cent of the FTP. The sixth has no upper end. */
    private static final int[] ZONE_ENDS = {0, 59, 75, 89, 104, 118};

    /** The middle of a power zone as a fraction of the FTP, which is an assumption that the user is told of. */
    static double middleOfZone(double zone, Draft draft) {
        if (zone != Math.rint(zone) || zone < 1 || zone >= ZONE_ENDS.length) {
            throw new Unreadable("power zone " + Decimals.show(zone)
                    + " has no middle to run at: give a zone from 1 to 5, or the power");
        }
        double percent = (ZONE_ENDS[(int) zone - 1] + ZONE_ENDS[(int) zone]) / 2.0;
        draft.note("zone " + (int) zone + " is run at the middle of Zwift's zone, " + Decimals.show(percent)
                + " % of the FTP");
        return percent / 100;
    }

    /** Falls back on the threshold pace that a file states, and says which holds. */
    RelativeLoads orFilePace(double secondsPerKm, Draft draft) {
        if (secondsPerKm <= 0) {
            return this;
        }
        String own = "the file's own threshold pace, " + Stopwatch.show(secondsPerKm) + " min/km";
        if (options.referenceSpeed().isPresent()) {
            draft.note("--reference-speed is used in place of " + own + " (thresholdSecPerKm)");
            return this;
        }
        draft.note("speeds are shares of " + own + ": --reference-speed sets another");
        return new RelativeLoads(options.withReferenceSpeed(1000 / secondsPerKm));
    }

    /** Falls back on the FTP that a file states, and says which holds. */
    RelativeLoads orFileFtp(OptionalDouble watts, String setting, Draft draft) {
        if (watts.orElse(0) <= 0) {
            return this;
        } else if (options.ftp().isPresent()) {
            draft.note("--ftp is used in place of the file's own " + setting + " of "
                    + Decimals.show(watts.getAsDouble()) + " W");
            return this;
        }
        draft.note("percentages are of the file's own FTP, " + Decimals.show(watts.getAsDouble())
                + " W: --ftp sets another");
        return new RelativeLoads(options.withFtp(watts.getAsDouble()));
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
