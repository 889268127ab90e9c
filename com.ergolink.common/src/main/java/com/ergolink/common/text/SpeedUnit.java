package com.ergolink.common.text;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The units in which people give and read a speed. Channels have it in m/s. */
public enum SpeedUnit {
    KM_PER_HOUR(3.6, "km/h kmh kph kmph km/hr kmh1 km/std kmperhour stundenkilometer"),
    MILES_PER_HOUR(1 / 0.44704, "mph mi/h miles/h mi/hr milesperhour"),
    METRES_PER_SECOND(1, "m/s mps ms ms1 m/sec m/sek");

    private final double perMetrePerSecond;
    private final List<String> spellings;

    SpeedUnit(double perMetrePerSecond, String spellings) {
        this.perMetrePerSecond = perMetrePerSecond;
        this.spellings = List.of(spellings.split(" "));
    }

    public static Optional<SpeedUnit> spelled(String word) {
        return Arrays.stream(values())
                .filter(unit -> unit.spellings.contains(word))
                .findFirst();
    }

    public String symbol() {
        return spellings.get(0);
    }

    /** In lower case, and without blanks, dots and brackets. */
    public List<String> spellings() {
        return spellings;
    }

    public double fromMetresPerSecond(double speed) {
        return speed * perMetrePerSecond;
    }

    /** Divides, as the lab's limit does, so that 22 km/h is not a hair above 22 km/h. */
    public double toMetresPerSecond(double speed) {
        return speed / perMetrePerSecond;
    }
}
