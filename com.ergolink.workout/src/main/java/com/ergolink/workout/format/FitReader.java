package com.ergolink.workout.format;

import com.ergolink.api.Target;
import com.ergolink.api.workout.Cue;
import com.ergolink.api.workout.Span;
import com.ergolink.api.workout.Step;
import com.ergolink.api.workout.Workout;
import com.ergolink.common.text.Unreadable;
import com.ergolink.workout.format.FitMessages.FitMessage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** FIT workouts: steps with a band for their target, and steps that repeat those before them. */
final class FitReader {
    // The numbers of messages, fields and their values are those of Garmin's FIT profile.
    private static final int FILE_ID = 0;
    private static final int FILE_TYPE = 0;
    private static final long WORKOUT_FILE = 5;

    private static final int WORKOUT = 26;
    private static final int SPORT = 4;
    private static final int STEP_COUNT = 6;
    private static final int WORKOUT_NAME = 8;
    private static final Set<Long> ON_FOOT = Set.of(1L, 11L, 17L);
    private static final Set<Long> ON_A_BIKE = Set.of(2L, 21L);

    private static final int STEP = 27;
    private static final int STEP_NAME = 0;
    private static final int DURATION_TYPE = 1;
    private static final int DURATION = 2;
    private static final int INTENSITY = 7;
    private static final int NOTES = 8;
    private static final int INDEX = 254;

    /** Each target is four fields in a row: its type, its zone, and the low and the high end of its band. */
    private static final int PRIMARY_TARGET = 3;

    private static final int SECONDARY_TARGET = 19;
    private static final int REPETITIONS = PRIMARY_TARGET + 1;

    private static final int BY_TIME = 0;
    private static final int BY_DISTANCE = 1;
    private static final int BY_BUTTON = 5;
    private static final int REPEAT = 6;
    private static final long OPEN_TARGET = 2;
    private static final long COOL_DOWN = 3;

    /** A power below this is per cent of the FTP, and from here on it is watts, counted from here. */
    private static final int WATTS_OFFSET = 1000;

    private static final Map<Long, String> LABELS =
            Map.of(1L, "rest", 2L, "warm-up", COOL_DOWN, "cool-down", 4L, "easy");

    private final Draft draft;
    private final RelativeLoads scale;
    private final List<FitMessage> written = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final Map<Long, Integer> startOfIndex = new HashMap<>();
    private FitMessage workout = new FitMessage(WORKOUT, Map.of(), Map.of());

    private FitReader(Draft draft, RelativeLoads scale) {
        this.draft = draft;
        this.scale = scale;
    }

    static Workout read(byte[] content, Draft draft, RelativeLoads scale) {
        FitReader reader = new FitReader(draft, scale);
        FitMessages.read(content, reader::collect);
        return reader.workout();
    }

    private void collect(FitMessage message) {
        if (message.type() == FILE_ID && message.number(FILE_TYPE).orElse(WORKOUT_FILE) != WORKOUT_FILE) {
            throw new Unreadable(
                    "this FIT file holds a recorded activity or other data, and no workout: export the planned workout");
        } else if (message.type() == WORKOUT) {
            workout = message;
        } else if (message.type() == STEP) {
            if (written.size() == Draft.MAX_STEPS) {
                throw Draft.tooManySteps();
            }
            written.add(message);
        }
    }

    private Workout workout() {
        workout.number(STEP_COUNT)
                .filter(count -> count != written.size())
                .ifPresent(count -> draft.note("the file announces " + count + " steps, and holds " + written.size()));
        for (int i = 0; i < written.size(); i++) {
            FitMessage message = written.get(i);
            try {
                read(message, message.number(INDEX).orElse((long) i));
            } catch (Unreadable e) {
                throw new Unreadable("step " + (i + 1) + ": " + e.getMessage());
            }
        }
        String name = Draft.text(workout.text(WORKOUT_NAME));
        return name.isEmpty() ? draft.finish() : draft.finish(name);
    }

    private void read(FitMessage message, long index) {
        int start = steps.size();
        long extent = message.number(DURATION).orElse(0L);
        switch (message.number(DURATION_TYPE).map(Long::intValue).orElse(BY_BUTTON)) {
            case BY_TIME -> add(message, loads(message).lasting(extent / 1e3));
            case BY_DISTANCE -> add(message, loads(message).covering(extent / 1e2));
            case REPEAT -> repeat(extent, message.number(REPETITIONS).orElse(0L));
            case BY_BUTTON ->
                throw new Unreadable("it lasts until the lap button is pressed: give it a time or a distance");
            default ->
                throw new Unreadable(
                        "it ends on a condition, such as a pulse or calories: give it a time, a distance or a number of repeats");
        }
        startOfIndex.put(index, start);
    }

    private void add(FitMessage message, Step step) {
        String notes = Draft.text(message.text(NOTES));
        Step told = notes.isEmpty() ? step : step.withCues(List.of(new Cue(Duration.ZERO, notes)));
        add(message.number(INTENSITY).equals(Optional.of(COOL_DOWN)) ? told.asCoolDown() : told);
    }

    private void add(Step step) {
        draft.add(step);
        steps.add(step);
    }

    /** The count includes the first time through, which has been added already. */
    private void repeat(long firstIndex, long count) {
        Integer start = startOfIndex.get(firstIndex);
        if (start == null || start == steps.size() || count < 1) {
            throw new Unreadable("a repeat needs an earlier step to go back to, and a count of 1 or more");
        }
        int end = steps.size();
        for (long done = 1; done < count; done++) {
            for (int i = start; i < end; i++) {
                add(steps.get(i));
            }
        }
    }

    private StepDraft loads(FitMessage message) {
        String name = message.text(STEP_NAME);
        StepDraft step = new StepDraft(
                0, name.isBlank() ? message.number(INTENSITY).map(LABELS::get).orElse("") : name);
        List<String> unapplied = Stream.of(PRIMARY_TARGET, SECONDARY_TARGET)
                .flatMap(first -> target(message, first, step).stream())
                .toList();
        if (isSport(ON_FOOT) && !step.has(Target.SPEED)) {
            throw new Unreadable("it has no speed, and a belt needs one: give it a pace or a speed as its target");
        } else if (!unapplied.isEmpty() && !step.has(Target.SPEED) && !step.has(Target.POWER)) {
            throw new Unreadable(
                    "its target is " + unapplied.get(0) + ", which tells no load: give it a power or a speed");
        }
        unapplied.forEach(what -> draft.note("a target that is " + what + " is not applied"));
        return step;
    }

    private boolean isSport(Set<Long> sports) {
        return workout.number(SPORT).filter(sports::contains).isPresent();
    }

    /** Sets one of a step's two targets, or else returns what it is. */
    private Optional<String> target(FitMessage message, int first, StepDraft step) {
        long type = message.number(first).orElse(OPEN_TARGET);
        long zone = message.number(first + 1).orElse(0L);
        long low = message.number(first + 2).or(() -> message.number(first + 3)).orElse(0L);
        long high = message.number(first + 3).filter(value -> value > 0).orElse(low);
        if (type == OPEN_TARGET || (zone == 0 && high == 0)) {
            return Optional.empty();
        }
        switch ((int) type) {
            case 0, 12 -> {
                if (high == 0 || isSport(ON_A_BIKE)) {
                    return Optional.of(high == 0 ? "a speed zone" : "a bike's speed");
                }
                step.set(Target.SPEED, Span.steady((low + high) / 2e3));
            }
            case 4, 7, 8, 9, 10 -> {
                if (isSport(ON_FOOT)) {
                    return Optional.of("a runner's power");
                }
                step.set(
                        Target.POWER,
                        Span.steady(
                                high == 0
                                        ? scale.of(Target.POWER, RelativeLoads.middleOfZone((double) zone, draft))
                                        : (watts(low) + watts(high)) / 2));
            }
            case 3 -> {
                if (high == 0 || isSport(ON_FOOT)) {
                    return Optional.of(high == 0 ? "a cadence zone" : "a runner's cadence");
                }
                step.set(Target.CADENCE, Span.steady((low + high) / 2.0));
            }
            default -> {
                return Optional.of(
                        type == 1 || type == 13
                                ? "a heart rate"
                                : type == 5 ? "a grade" : "neither a power nor a speed");
            }
        }
        return Optional.empty();
    }

    private double watts(long value) {
        return value >= WATTS_OFFSET
                ? (double) (value - WATTS_OFFSET)
                : value == 0 ? 0 : scale.of(Target.POWER, value / 100.0);
    }
}
