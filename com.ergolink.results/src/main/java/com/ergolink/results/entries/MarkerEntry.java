package com.ergolink.results.entries;

import com.ergolink.api.results.EntryField;
import com.ergolink.api.results.Marker;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A marker that reads as an entry, such as {@code lactate 2.4} or {@code RR 180/95}. */
record MarkerEntry(EntryField field, String typed) {
    private static final Pattern NAME_AND_VALUE = Pattern.compile("(?s)([\\p{L}_ -]{1,20}?)[\\s=:]*(-?[.,]?\\d.*)");
    private static final Map<EntryField, List<String>> NAMES = Map.of(
            EntryField.LACTATE, List.of("lactate", "laktat", "lactat", "lac", "lak", "la", "bla", "bloodlactate"),
            EntryField.RPE, List.of("rpe", "borg"),
            EntryField.BP, List.of("bp", "bloodpressure", "blutdruck", "rr"),
            EntryField.HEART_RATE, List.of("heartrate", "hr", "pulse", "puls", "hf", "herzfrequenz"));

    static Optional<MarkerEntry> of(Marker marker) {
        Matcher parts = NAME_AND_VALUE.matcher(marker.describe().strip());
        if (!marker.kind().equals("note") || !parts.matches()) {
            return Optional.empty();
        }
        String name = parts.group(1).replaceAll("[_ -]", "").toLowerCase(Locale.ROOT);
        return NAMES.entrySet().stream()
                .filter(names -> names.getValue().contains(name))
                .map(names -> new MarkerEntry(names.getKey(), parts.group(2)))
                .findAny();
    }
}
