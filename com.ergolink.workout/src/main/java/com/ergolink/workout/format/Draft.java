package com.ergolink.workout.format;

import com.ergolink.api.RefusedException;
import com.ergolink.api.workout.Cue;
import com.ergolink.api.workout.Step;
import com.ergolink.api.workout.Workout;
import com.ergolink.common.table.TableKind;
import com.ergolink.common.text.PlainText;
import com.ergolink.common.text.Unreadable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** A workout that is being read. It holds every format to the same limits, and words every refusal alike. */
final class Draft {
    static final int MAX_STEPS = TableKind.MAX_ROWS;
    static final String TOO_MANY_STEPS = "the workout has more than 100,000 steps, which is the limit: split it";
    private static final Duration MAX_LENGTH = Duration.ofDays(7);
    static final int MAX_TEXT = 1_000;
    private static final int MAX_NOTES = 20;
    private static final Pattern COOL_DOWN =
            Pattern.compile("cool.?down|warm.?down|^recovery|auslauf|ausfahr|ausradel|ausgehen|abwärm|^erholung");

    private final String source;
    private final List<Step> steps = new ArrayList<>();
    private final List<Cue> cues = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private Duration length = Duration.ZERO;

    Draft(String source) {
        this.source = PlainText.plain(source);
    }

    /** Does some reading, and blames a line for what cannot be read; line 0 is the file as a whole. */
    void at(int line, Runnable reading) {
        try {
            reading.run();
        } catch (Unreadable e) {
            throw refusal(e.at(line));
        }
    }

    RefusedException refusal(int line, String reason) {
        return refusal(new Unreadable(line, reason));
    }

    RefusedException refusal(Unreadable fault) {
        return new RefusedException(fault.in(source));
    }

    static Duration seconds(double seconds) {
        if (seconds > MAX_LENGTH.toSeconds()) {
            throw tooLong();
        }
        return Duration.ofMillis(Math.round(seconds * 1000));
    }

    private static Unreadable tooLong() {
        return new Unreadable("the workout lasts longer than a week, which is the limit: check the durations");
    }

    static Unreadable tooManySteps() {
        return new Unreadable(TOO_MANY_STEPS);
    }

    static String text(String text) {
        if (text.length() > MAX_TEXT) {
            throw new Unreadable("the text " + PlainText.quoted(text) + " has more than 1,000 characters: shorten it");
        }
        return PlainText.plain(text);
    }

    void add(Step step) {
        length = length.plus(step.duration());
        if (steps.size() == MAX_STEPS) {
            throw tooManySteps();
        }
        if (length.compareTo(MAX_LENGTH) > 0) {
            throw tooLong();
        }
        steps.add(step);
    }

    /** Adds a text, timed from the start of the workout. */
    void cue(Duration at, String text) {
        if (cues.size() == MAX_STEPS) {
            throw new Unreadable("the workout has more than 100,000 texts, which is the limit: split it");
        }
        cues.add(new Cue(at, text(text)));
    }

    void note(String note) {
        if (notes.size() < MAX_NOTES) {
            notes.add(note);
        }
    }

    Duration length() {
        return length;
    }

    /** The workout, named after its file. */
    Workout finish() {
        String file = source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
        return finish(file.lastIndexOf('.') > 0 ? file.substring(0, file.lastIndexOf('.')) : file);
    }

    Workout finish(String name) {
        if (steps.isEmpty()) {
            throw refusal(0, "it has no steps: add at least one");
        }
        placeCues();
        // Only the end of a workout can be its cool-down: a recovery between two intervals is none.
        for (int i = steps.size() - 1;
                i > 0
                        && COOL_DOWN
                                .matcher(PlainText.folded(steps.get(i).label()))
                                .find();
                i--) {
            steps.set(i, steps.get(i).asCoolDown());
        }
        return new Workout(name, Optional.empty(), source, steps, List.copyOf(notes));
    }

    private void placeCues() {
        cues.sort(Comparator.comparing(Cue::after));
        Duration start = Duration.ZERO;
        int next = 0;
        for (int i = 0; i < steps.size() && next < cues.size(); i++) {
            Duration end = start.plus(steps.get(i).duration());
            List<Cue> within = new ArrayList<>();
            for (; next < cues.size() && cues.get(next).after().compareTo(end) < 0; next++) {
                within.add(new Cue(
                        cues.get(next).after().minus(start), cues.get(next).text()));
            }
            steps.set(i, steps.get(i).withCues(within));
            start = end;
        }
        if (next < cues.size()) {
            note("the text " + PlainText.quoted(cues.get(next).text())
                    + " is timed after the end, and will not be shown");
        }
    }
}
