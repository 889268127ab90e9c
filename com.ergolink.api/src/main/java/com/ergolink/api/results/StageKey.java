package com.ergolink.api.results;

import com.ergolink.api.RefusedException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Names a row of the stage table: rest, a stage, or a time in recovery. They sort in the order of the test.
 *
 * @param number a stage's number from 1, as people count, without the planned pauses; in recovery the seconds since the
 *     load ended; 0 for rest
 */
public record StageKey(Part part, int number) implements Comparable<StageKey> {
    public static final StageKey REST = new StageKey(Part.REST, 0);

    private static final int LATEST_RECOVERY = 24 * 3600;
    private static final Pattern STAGE = Pattern.compile("\\d{1,6}");
    private static final Pattern RECOVERY =
            Pattern.compile("recovery *\\+ *(?:(?:(\\d{1,2}):(?=[0-5]\\d:))?(\\d{1,4}):(?=[0-5]\\d$))?(\\d{1,6})");

    /** The parts of a test. */
    public enum Part {
        REST,
        EXERCISE,
        RECOVERY
    }

    public StageKey {
        if (part == Part.EXERCISE && number < 1) {
            throw new RefusedException(
                    "there is no stage " + number + ": stages count from 1, and before them is rest");
        }
        if (number < 0 || (part == Part.RECOVERY && number > LATEST_RECOVERY) || (part == Part.REST && number != 0)) {
            throw new RefusedException(number + " s is out of range: rest has no time, and recovery 0 s to 24 hours");
        }
    }

    public static StageKey stage(int number) {
        return new StageKey(Part.EXERCISE, number);
    }

    public static StageKey recovery(int secondsAfter) {
        return new StageKey(Part.RECOVERY, secondsAfter);
    }

    /**
     * Reads {@code rest}, {@code 3}, or {@code recovery+3:00}, whose time may also be in seconds.
     *
     * @throws RefusedException if it is none of these
     */
    public static StageKey parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        Matcher time = RECOVERY.matcher(word);
        if (time.matches()) {
            int seconds = 0;
            for (int group = 1; group <= 3; group++) {
                seconds = seconds * 60 + Integer.parseInt(Objects.requireNonNullElse(time.group(group), "0"));
            }
            return recovery(seconds);
        }
        if (word.equals("rest")) {
            return REST;
        }
        if (STAGE.matcher(word).matches()) {
            return stage(Integer.parseInt(word));
        }
        throw new RefusedException(
                "'" + text + "' is no stage: give its number, rest, or a time such as recovery+3:00");
    }

    /**
     * Reads the members that {@link #toJson} writes. {@code stage} may also be any text that {@link #parse} takes.
     *
     * @throws RefusedException if they name no row
     */
    public static StageKey fromJson(Map<String, ? extends @Nullable Object> json) {
        String stage = whole(json.get("stage"));
        if (json.get("after") == null) {
            return parse(stage);
        }
        if (!stage.equalsIgnoreCase("recovery")) {
            throw new RefusedException("'after' goes only with the stage 'recovery'");
        }
        return parse("recovery+" + whole(json.get("after")));
    }

    private static String whole(@Nullable Object value) {
        return Objects.toString(value, "").replaceFirst("^(\\d+)\\.0+$", "$1");
    }

    /** {@code stage}, which is a number, {@code rest} or {@code recovery}; with the last also {@code after}. */
    public Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("stage", part == Part.EXERCISE ? number : part.name().toLowerCase(Locale.ROOT));
        if (part == Part.RECOVERY) {
            json.put("after", number);
        }
        return json;
    }

    @Override
    public int compareTo(StageKey other) {
        return part == other.part ? Integer.compare(number, other.number) : part.compareTo(other.part);
    }

    /** As {@link #parse} reads it. */
    @Override
    public String toString() {
        return switch (part) {
            case REST -> "rest";
            case EXERCISE -> Integer.toString(number);
            case RECOVERY -> String.format(Locale.ROOT, "recovery+%d:%02d", number / 60, number % 60);
        };
    }
}
