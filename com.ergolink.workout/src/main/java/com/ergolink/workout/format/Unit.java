package com.ergolink.workout.format;

import com.ergolink.api.Target;
import com.ergolink.common.text.Decimals;
import com.ergolink.common.text.SpeedUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The units of a table, and the ways in which they are spelled, less blanks, dots and brackets. */
enum Unit {
    SECONDS(ColumnKind.DURATION, 1, "s sec secs second seconds sek sekunde sekunden"),
    MINUTES(ColumnKind.DURATION, 60, "min mins minute minutes minuten"),
    HOURS(ColumnKind.DURATION, 3600, "h hour hours hrs std stunde stunden"),
    MINUTES_SECONDS(ColumnKind.DURATION, 60, "m:ss mm:ss m:s min:s min:ss min:sec min:sek"),
    HOURS_MINUTES(ColumnKind.DURATION, 3600, "h:mm hh:mm h:min std:min"),
    HOURS_MINUTES_SECONDS(ColumnKind.DURATION, 1, "h:mm:ss hh:mm:ss h:m:s h:min:s std:min:sek"),
    METRES(ColumnKind.DISTANCE, 1, "m metre metres meter meters"),
    KILOMETRES(ColumnKind.DISTANCE, 1000, "km kilometre kilometres kilometer kilometers"),
    MILES(ColumnKind.DISTANCE, 1609.344, "mi mile miles meilen"),
    KM_PER_HOUR(SpeedUnit.KM_PER_HOUR),
    MILES_PER_HOUR(SpeedUnit.MILES_PER_HOUR),
    METRES_PER_SECOND(SpeedUnit.METRES_PER_SECOND),
    METRES_PER_MINUTE(ColumnKind.SPEED, 1 / 60.0, "m/min mmin mmin1"),
    PACE_PER_KM(ColumnKind.SPEED, 1000, "min/km /km"),
    PACE_PER_MILE(ColumnKind.SPEED, 1609.344, "min/mi min/mile /mi"),
    PERCENT_OF_REFERENCE(ColumnKind.SPEED, 0.01, "% percent pct prozent"),
    PERCENT(ColumnKind.GRADE, 1, "% percent pct prozent"),
    WATTS(ColumnKind.POWER, 1, "w watt watts"),
    PERCENT_OF_FTP(ColumnKind.POWER, 0.01, "%ftp %offtp ftp% % percent pct prozent"),
    REVOLUTIONS(ColumnKind.CADENCE, 1, "rpm u/min upm 1/min /min min1 rev/min spm"),
    NEWTON_METRES(ColumnKind.TORQUE, 1, "nm newtonmeter"),
    BEATS(ColumnKind.HEART_RATE, 1, "bpm s/min 1/min /min min1 beats/min schläge/min");

    private final ColumnKind quantity;
    private final double factor;
    private final String spellings;

    Unit(SpeedUnit speed) {
        this(ColumnKind.SPEED, speed.toMetresPerSecond(1), String.join(" ", speed.spellings()));
    }

    Unit(ColumnKind quantity, double factor, String spellings) {
        this.quantity = quantity;
        this.factor = factor;
        this.spellings = " " + spellings + " ";
    }

    static Optional<Unit> of(ColumnKind quantity, String bare) {
        ColumnKind measured = quantity == ColumnKind.TIME ? ColumnKind.DURATION : quantity;
        return spelled(bare).stream().filter(unit -> unit.quantity == measured).findFirst();
    }

    static List<Unit> spelled(String bare) {
        String word = " " + bare + " ";
        return Arrays.stream(values())
                .filter(unit -> unit.spellings.contains(word))
                .toList();
    }

    ColumnKind quantity() {
        return quantity;
    }

    boolean isPace() {
        return this == PACE_PER_KM || this == PACE_PER_MILE;
    }

    /** In the channel's unit. A pace is given in seconds. */
    double convert(double value, RelativeLoads scale) {
        return switch (this) {
            case KM_PER_HOUR -> SpeedUnit.KM_PER_HOUR.toMetresPerSecond(value);
            case PACE_PER_KM, PACE_PER_MILE -> value == 0 ? 0 : factor / value;
            case PERCENT_OF_REFERENCE -> scale.of(Target.SPEED, value * factor);
            case PERCENT_OF_FTP -> scale.of(Target.POWER, value * factor);
            default -> Decimals.rounded(value * factor, 9);
        };
    }

    /** The largest number in this unit that might be written with a thousands separator. */
    double plausibleThousands() {
        return switch (this) {
            case SECONDS, HOURS_MINUTES_SECONDS -> 20_000;
            case METRES -> 99_999;
            case WATTS -> 3_000;
            default -> 0;
        };
    }
}
