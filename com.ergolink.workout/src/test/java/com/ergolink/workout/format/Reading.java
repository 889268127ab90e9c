package com.ergolink.workout.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Step;
import com.ergolink.api.workout.Workout;
import com.ergolink.common.text.Decimals;
import java.util.List;
import java.util.StringJoiner;

/** Reads workouts for the tests, and spells their steps briefly, such as {@code 180s speed 8..12 grade 1 'ramp'}. */
final class Reading {
    /** 200 W, and 10 km/h. */
    static final ReadOptions SCALED = ReadOptions.NONE.withFtp(200).withReferenceSpeed(10 / 3.6);

    private Reading() {}

    /** In the text, {@code " / "} ends a line. */
    static Workout read(String text, ReadOptions options) {
        return Formats.read(BuiltInFormat.all(), "w", text.replace(" / ", "\n").getBytes(UTF_8), options);
    }

    static Workout read(String text) {
        return read(text, SCALED);
    }

    static List<String> steps(String text) {
        return steps(read(text));
    }

    static List<String> steps(byte[] content) {
        return steps(Formats.read(BuiltInFormat.all(), "w", content, SCALED));
    }

    /** Speeds are in km/h. */
    static List<String> steps(Workout workout) {
        return workout.steps().stream().map(Reading::spelled).toList();
    }

    /** The message with which a text is refused. */
    static String refusal(String text) {
        return catchThrowableOfType(RefusedException.class, () -> read(text)).getMessage();
    }

    static String refusal(byte[] content) {
        return catchThrowableOfType(RefusedException.class, () -> steps(content))
                .getMessage();
    }

    private static String spelled(Step step) {
        StringJoiner words = new StringJoiner(" ");
        words.add(
                step.distance().isPresent()
                        ? Decimals.show(step.distance().getAsDouble()) + "m"
                        : Decimals.show(step.duration().toMillis() / 1e3) + "s");
        step.targets().forEach((target, span) -> {
            double factor = target == Target.SPEED ? 3.6 : 1;
            words.add(target.measured().name()).add(span(span.from() * factor, span.to() * factor));
        });
        step.heartRate().ifPresent(zone -> words.add("pulse").add(span(zone.min(), zone.max())));
        return step.label().isEmpty() ? words.toString() : words + " '" + step.label() + "'";
    }

    private static String span(double from, double to) {
        return Decimals.show(from) + (from == to ? "" : ".." + Decimals.show(to));
    }
}
