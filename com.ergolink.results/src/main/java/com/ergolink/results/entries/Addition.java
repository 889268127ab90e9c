package com.ergolink.results.entries;

import com.ergolink.api.Event;
import com.ergolink.api.RefusedException;
import com.ergolink.api.results.Entry;
import com.ergolink.api.results.Fact;
import com.ergolink.api.results.StageKey;
import com.ergolink.common.measure.Micros;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The lines that are appended to a recording: their types, and how each is written. */
public final class Addition {
    static final String ENTRY = "entry";
    static final String LEFT_OUT = "left_out";
    static final String CHOICE = "choice";
    static final String FACT = "fact";

    /** How far the recording had got, in seconds. It orders entries among markers, whatever the computer's clock says. */
    static final String RECORDED = "recorded";

    private static final int LONGEST_FACT = 200;

    private static final Set<String> USUAL_REASONS = Set.of("exhaustion", "symptoms", "target_reached");

    private Addition() {}

    /** One line for all the values, so that they are stored all or none. */
    public static Event entry(Instant time, long recordedMicros, StageKey stage, List<Entry> entries) {
        Map<String, @Nullable Object> details = stage.toJson();
        entries.forEach(entry -> details.put(entry.field().word(), entry.jsonValue()));
        details.put(RECORDED, Micros.decimal(recordedMicros));
        return new Event(ENTRY, Optional.empty(), time, details);
    }

    public static Event leftOut(Instant time, StageKey stage, boolean leftOut) {
        Map<String, @Nullable Object> details = stage.toJson();
        details.put(LEFT_OUT, leftOut);
        return new Event(LEFT_OUT, Optional.empty(), time, details);
    }

    public static Event choice(Instant time, String analysis, String choice, String option) {
        return new Event(
                CHOICE,
                Optional.empty(),
                time,
                new TreeMap<>(Map.of("analysis", analysis, CHOICE, choice, "option", option)));
    }

    public static Event fact(Instant time, Fact fact, String typed) {
        String text = typed.replaceAll("\\p{Cc}", " ").strip();
        String word = text.toLowerCase(Locale.ROOT).replace(' ', '_');
        if (fact == Fact.END_REASON && USUAL_REASONS.contains(word)) {
            text = word;
        }
        if (text.length() > LONGEST_FACT) {
            throw new RefusedException("the " + fact.word().replace('_', ' ') + " has " + text.length()
                    + " characters: shorten it to " + LONGEST_FACT);
        }
        return new Event(FACT, Optional.empty(), time, new TreeMap<>(Map.of(FACT, fact.word(), "text", text)));
    }
}
