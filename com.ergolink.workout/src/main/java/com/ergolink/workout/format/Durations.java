package com.ergolink.workout.format;

import com.ergolink.api.workout.ReadOptions;
import com.ergolink.common.text.Decimals;
import com.ergolink.common.text.PlainText;
import com.ergolink.common.text.Unreadable;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the durations of one table.
 *
 * <p>A spreadsheet takes a typed 3:00 for three o'clock, and may save it as 03:00:00. One such step can be meant, and
 * gets a note. Three hours of them hardly are, and are refused unless the heading says that hours are meant.
 */
final class Durations {
    private static final double TOO_MANY_DOUBTFUL_SECONDS = 3 * 3600;
    private static final RelativeLoads ABSOLUTE = new RelativeLoads(ReadOptions.NONE);
    private static final Pattern CLOCK =
            Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d))?([.,]\\d{1,9})? ?(am|pm|min|h|\\(h:mm\\))?");
    private static final Pattern PART = Pattern.compile("\\G ?([\\d.,]+) ?([a-z]+)\\.?");

    private final Column column;
    private final Consumer<String> notes;
    private double doubtfulSeconds;

    Durations(Column column, Consumer<String> notes) {
        this.column = column;
        this.notes = notes;
    }

    /** The seconds of a pace such as 5:30, or 5.5 minutes. */
    static double pace(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches() && clock.group(3) == null) {
            return Integer.parseInt(clock.group(1)) * 60.0 + Integer.parseInt(clock.group(2));
        }
        return Decimals.parse(text) * 60;
    }

    double seconds(String cell) {
        String text = column.folded(cell);
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return clock(clock, cell);
        }
        if (text.matches("[+-]?[\\d.,'’ ]+(e[+-]?\\d+)?")) {
            Unit unit = column.unit().orElse(Unit.SECONDS);
            if (unit == Unit.MINUTES_SECONDS || unit == Unit.HOURS_MINUTES) {
                throw new Unreadable("the duration " + PlainText.quoted(cell)
                        + " lacks the colon that the heading promises:" + " write it like 3:00");
            }
            return unit.convert(Decimals.parseUnambiguous(text, unit.plausibleThousands()), ABSOLUTE);
        }
        return parts(text, cell);
    }

    /** Reads the likes of {@code 3 min} and {@code 1min 30s}. */
    private static double parts(String text, String cell) {
        Matcher part = PART.matcher(text);
        double seconds = 0;
        int end = 0;
        while (part.find()) {
            Unit unit = Unit.of(ColumnKind.DURATION, part.group(2)).orElseThrow(() -> noDuration(cell));
            seconds += unit.convert(Decimals.parseUnambiguous(part.group(1), unit.plausibleThousands()), ABSOLUTE);
            end = part.end();
        }
        if (end == 0 || end < text.length()) {
            throw noDuration(cell);
        }
        return seconds;
    }

    private static Unreadable noDuration(String cell) {
        return new Unreadable(
                PlainText.quoted(cell) + " is no duration: write seconds, m:ss or h:mm:ss, such as 180 or 3:00");
    }

    private double clock(Matcher clock, String cell) {
        String suffix = Objects.toString(clock.group(5), "");
        int first = Integer.parseInt(clock.group(1));
        if (suffix.equals("am") || suffix.equals("pm")) {
            first = first % 12 + (suffix.equals("pm") ? 12 : 0);
        }
        double sixtieths = first * 60.0 + Integer.parseInt(clock.group(2));
        double fraction = clock.group(4) == null ? 0 : Decimals.parse(clock.group(4));
        boolean hoursMeant = suffix.equals("h") || headed(Unit.HOURS) || headed(Unit.HOURS_MINUTES);
        if (clock.group(3) != null) {
            double seconds = sixtieths * 60 + Integer.parseInt(clock.group(3)) + fraction;
            if (first > 0 && seconds % 60 == 0 && !hoursMeant && !headed(Unit.HOURS_MINUTES_SECONDS)) {
                doubt(cell, seconds);
            }
            return seconds;
        }
        if (hoursMeant && !suffix.equals("min")) {
            return (sixtieths + fraction) * 60;
        }
        if (!suffix.isEmpty() && !suffix.equals("min") && !headed(Unit.MINUTES_SECONDS)) {
            throw new Unreadable(
                    "the spreadsheet holds " + first + ":" + clock.group(2) + " as hours and minutes, and may"
                            + " have turned minutes into hours: head the column 'duration (m:ss)' or 'duration (h:mm)'");
        }
        return sixtieths + fraction;
    }

    private boolean headed(Unit unit) {
        return column.unit().equals(Optional.of(unit));
    }

    private void doubt(String cell, double seconds) {
        String doubt = "the duration " + PlainText.quoted(cell) + " is " + Decimals.show(seconds / 3600)
                + " hours, but a"
                + " spreadsheet may have turned " + Decimals.show(seconds / 3600) + " minutes into that: write "
                + Math.round(seconds / 60) + " (seconds), or head the column 'duration (h:mm:ss)' if hours are meant";
        doubtfulSeconds += seconds;
        if (doubtfulSeconds >= TOO_MANY_DOUBTFUL_SECONDS || headed(Unit.MINUTES_SECONDS)) {
            throw new Unreadable(doubt);
        }
        notes.accept(doubt);
    }
}
