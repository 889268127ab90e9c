package com.ergolink.analysis.lactate;

import com.ergolink.api.results.Colour;
import java.util.List;

/**
 * A training zone. A load on a cut belongs to the higher zone.
 *
 * @param from NaN for the lowest zone
 * @param to NaN for the highest
 */
record Zone(int number, String english, String german, Colour colour, double from, double to) {
    /** After Hofmann and Tschakert (2017). */
    static List<Zone> three(double lt1, double lt2) {
        return List.of(
                new Zone(1, "moderate", "moderat", Colour.ZONE_2, Double.NaN, lt1),
                new Zone(2, "heavy", "schwer", Colour.ZONE_3, lt1, lt2),
                new Zone(3, "severe", "sehr schwer", Colour.ZONE_5, lt2, Double.NaN));
    }

    /** After Seiler (2010). */
    static List<Zone> five(double lt1, double lt2, double lastStage) {
        double easy = 0.8 * lt1;
        double hard = (lt2 + lastStage) / 2;
        return List.of(
                new Zone(1, "recovery", "Regeneration", Colour.ZONE_1, Double.NaN, easy),
                new Zone(2, "endurance", "Grundlage", Colour.ZONE_2, easy, lt1),
                new Zone(3, "tempo", "Tempo", Colour.ZONE_3, lt1, lt2),
                new Zone(4, "threshold", "Schwelle", Colour.ZONE_4, lt2, hard),
                new Zone(5, "VO2max", "VO2max", Colour.ZONE_5, hard, Double.NaN));
    }
}
