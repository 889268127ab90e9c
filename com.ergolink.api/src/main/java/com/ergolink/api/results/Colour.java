package com.ergolink.api.results;

import java.util.Locale;

/** The colours of curves, the same on the screen and on paper. Later releases may add colours. */
public enum Colour {
    PULSE("#be2d41", "#ff8c99"),
    LACTATE("#127a4c", "#5fe0a0"),
    /** Speed and power. */
    LOAD("#0a6c9c", "#5ccbf5"),
    /** Grade, cadence and torque. */
    SECOND_LOAD("#6a4fc0", "#b9a4ff"),
    OTHER("#33485c", "#c8d5e0"),
    ZONE_1("#5b8db8", "#8fbce2"),
    ZONE_2("#3f9b6b", "#74d3a0"),
    ZONE_3("#c9a400", "#f0d24f"),
    ZONE_4("#dd7a1f", "#ffab5e"),
    ZONE_5("#c93a3a", "#ff8080");

    private final String light;
    private final String dark;

    Colour(String light, String dark) {
        this.light = light;
        this.dark = dark;
    }

    /** That of the channel with this name. */
    public static Colour of(String channel) {
        return switch (channel.replaceFirst("^target_", "")) {
            case "heart_rate" -> PULSE;
            case "lactate" -> LACTATE;
            case "speed", "power", "range" -> LOAD;
            case "grade", "cadence", "torque", "range_rate" -> SECOND_LOAD;
            default -> OTHER;
        };
    }

    /** As JSON has it, such as {@code zone_1}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** As CSS has it, for paper and light screens. */
    public String light() {
        return light;
    }

    /** The same hue, for dark screens. */
    public String dark() {
        return dark;
    }
}
