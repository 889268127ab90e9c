package com.ergolink.workout.format;

import com.ergolink.api.Load;
import com.ergolink.api.Target;
import com.ergolink.api.workout.Progression;
import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Workout;
import com.ergolink.common.text.PlainText;
import com.ergolink.common.text.Unreadable;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A step or ramp test in one word, such as {@code ramp:start=50W,increment=25W,stage=1:00,top=400W}. */
public final class Recipe {
    private static final Pattern KIND = Pattern.compile("(?is)(step|ramp):(.*)");
    private static final Pattern BETWEEN_PARTS = Pattern.compile(",(?= ?[a-zA-Z])");
    private static final String EXAMPLE = "step:start=8km/h,increment=2km/h,stage=3:00,top=18km/h,pause=30,grade=1";
    private static final RelativeLoads ABSOLUTE = new RelativeLoads(ReadOptions.NONE);
    private static final List<ColumnKind> TARGETS =
            List.of(ColumnKind.GRADE, ColumnKind.SPEED, ColumnKind.POWER, ColumnKind.TORQUE, ColumnKind.CADENCE);

    private final Map<String, String> parts = new LinkedHashMap<>();

    private Recipe(String text) {
        for (String part : BETWEEN_PARTS.split(text, -1)) {
            String[] pair = part.split("=", 2);
            if (pair.length < 2 || parts.put(PlainText.folded(pair[0]), pair[1].strip()) != null) {
                throw new Unreadable("give " + PlainText.quoted(part) + " once, as name=value, as in " + EXAMPLE);
            }
        }
    }

    /** Empty if the text does not start as a recipe does. */
    public static Optional<Workout> read(String text) {
        Matcher kind = KIND.matcher(text.strip());
        if (!kind.matches()) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Recipe(kind.group(2)).workout(kind.group(1).equalsIgnoreCase("ramp")));
        } catch (Unreadable e) {
            throw new Draft(kind.group(1) + " test").refusal(0, String.valueOf(e.getMessage()));
        }
    }

    private Workout workout(boolean ramp) {
        String start = take("start");
        String suffix = PlainText.bare(start.replaceFirst("^[\\d.,+ -]*", ""));
        Column column = TARGETS.stream()
                .map(quantity -> new Column(quantity, Unit.of(quantity, suffix)))
                .filter(candidate ->
                        candidate.unit().filter(unit -> !unit.isPace()).isPresent())
                .findFirst()
                .orElseThrow(() -> new Unreadable("the start's unit tells what rises: write it like 8km/h, 50W or 0%"));
        Target rising = column.quantity().target().orElseThrow();
        double increment = column.value(take("increment"), ABSOLUTE);
        double top = column.value(take("top"), ABSOLUTE);
        Duration stage = duration(ramp && !parts.containsKey("stage") ? "60" : take("stage"));
        Duration pause = !ramp && parts.containsKey("pause") ? duration(take("pause")) : Duration.ZERO;
        Progression rise =
                new Progression(rising, column.value(start, ABSOLUTE), increment, stage, top, constants(rising));
        if (!parts.isEmpty()) {
            throw new Unreadable(PlainText.quoted(parts.keySet().iterator().next())
                    + " has no place here: write it like " + EXAMPLE);
        }
        return ramp ? Progressions.rampTest(rise) : Progressions.stepTest(rise, pause);
    }

    private Load constants(Target rising) {
        Load constant = Load.NONE;
        for (ColumnKind quantity : TARGETS) {
            Target target = quantity.target().orElseThrow();
            if (target != rising && parts.containsKey(quantity.word())) {
                constant = constant.with(
                        target, new Column(quantity, Optional.empty()).value(take(quantity.word()), ABSOLUTE));
            }
        }
        return constant;
    }

    private String take(String name) {
        String value = parts.remove(name);
        if (value == null) {
            throw new Unreadable(name + "= is missing: write it like " + EXAMPLE);
        }
        return value;
    }

    private static Duration duration(String text) {
        return Draft.seconds(
                new Durations(new Column(ColumnKind.DURATION, Optional.empty()), note -> {}).seconds(text));
    }
}
