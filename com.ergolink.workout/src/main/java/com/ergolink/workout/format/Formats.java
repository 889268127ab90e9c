package com.ergolink.workout.format;

import com.ergolink.api.RefusedException;
import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Workout;
import com.ergolink.api.workout.WorkoutFormat;
import com.ergolink.api.workout.Workouts;
import com.ergolink.common.text.PlainText;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the format of a file by its content alone, and holds every format to the same limits. */
public final class Formats {
    private static final int LOOKED_AT = 4_000;

    /** What people bring, and no format of ours reads. */
    private static final List<Map.Entry<String, Pattern>> UNREAD = List.of(
            Map.entry(
                    "a CRS course, which gives slopes and no load",
                    Pattern.compile("(?im)^\\h*+distance\\h++grade\\h++wind")),
            Map.entry("a training program in qdomyos-zwift's XML", Pattern.compile("(?i)<rows\\s*+>")),
            Map.entry("a TCX file", Pattern.compile("<TrainingCenterDatabase\\b")),
            Map.entry("a GPX track", Pattern.compile("<gpx\\b")),
            Map.entry("a JSON document", Pattern.compile("\\A\\s*+(\\[\\s*+)?\\{\\s*+\"")),
            Map.entry(
                    "a workout in intervals.icu's text",
                    Pattern.compile(
                            "(?im)^\\h*+-\\h*+(\\p{L}[\\p{L} -]{0,40} )?\\d[\\d.]*+(km|mi|mtr|[hms'\"])[\\dms]*+\\h[^\\r\\n]{0,40}(\\d%|\\dw\\b|\\bz\\d|pace|freeride)")));

    private Formats() {}

    /** Asks the formats from the last to the first, since that is how the framework sorts them by their ranking. */
    public static Workout read(List<WorkoutFormat> formats, String fileName, byte[] content, ReadOptions options) {
        Draft file = new Draft(fileName);
        if (content.length > Workouts.MAX_BYTES) {
            throw file.refusal(0, "the file is larger than 10 MB, which is the limit: is it a workout?");
        }
        for (int i = formats.size() - 1; i >= 0; i--) {
            WorkoutFormat format = formats.get(i);
            if (recognises(format, content)) {
                try {
                    Workout workout = format.read(fileName, content, options);
                    file.at(0, () -> workout.steps().forEach(file::add));
                    return workout;
                } catch (RefusedException refused) {
                    throw format instanceof BuiltInFormat
                            ? nameIfUnread(content, file).orElse(refused)
                            : refused;
                } catch (RuntimeException | LinkageError fault) {
                    throw new RefusedException(
                            PlainText.plain(fileName + ": the reader of the format " + format.name() + " failed ("
                                    + fault + ")"),
                            fault);
                }
            }
        }
        throw file.refusal(0, "no bundle that reads this format is running");
    }

    /** A vendor's format that fails on a file of another kind must not keep that from being read. */
    private static boolean recognises(WorkoutFormat format, byte[] content) {
        try {
            return format.recognises(content);
        } catch (RuntimeException | LinkageError fault) {
            return false;
        }
    }

    private static Optional<RefusedException> nameIfUnread(byte[] content, Draft file) {
        String text = BuiltInFormat.peek(content);
        String head = text.substring(0, Math.min(text.length(), LOOKED_AT));
        return UNREAD.stream()
                .filter(kind -> !head.contains("<workout_file")
                        && kind.getValue().matcher(head).find())
                .findFirst()
                .map(
                        kind -> file.refusal(
                                0,
                                "this is " + kind.getKey()
                                        + ", and Ergolink does not read that: export the workout as ZWO, ERG, MRC or FIT, or write it as a table"));
    }
}
