package com.ergolink.cli;

import com.ergolink.common.text.Decimals;
import com.ergolink.common.text.SpeedUnit;
import com.ergolink.common.text.Stopwatch;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options as people type them, whatever the locale. */
final class Quantities {
    private static final String NUMBER = "(\\d{1,9}(?:[.,]\\d{1,9})?|\\.\\d{1,9})";
    private static final Pattern AMOUNT = Pattern.compile(NUMBER + "\\s*([a-z/]*)");
    private static final Duration LONGEST = Duration.ofDays(366);

    private static final Map<String, Double> SECONDS =
            Map.of("", 1.0, "ms", 0.001, "s", 1.0, "sec", 1.0, "m", 60.0, "min", 60.0, "h", 3600.0);
    private static final Map<String, Double> METRES_PER_SECOND = Arrays.stream(SpeedUnit.values())
            .flatMap(unit -> unit.spellings().stream().map(word -> Map.entry(word, unit.toMetresPerSecond(1))))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private Quantities() {}

    static Duration duration(String text) {
        Optional<Duration> clock = Stopwatch.parse(text);
        if (clock.isPresent()) {
            return clock.get();
        }
        double seconds = amount(text, SECONDS, "a time such as 10s, 500ms, 5min, 2h or 1:30");
        if (seconds > LONGEST.toSeconds()) {
            throw new TypeConversionException("'" + text + "' is more than a year");
        }
        return Duration.ofMillis(Math.round(seconds * 1000));
    }

    static double number(String text) {
        return amount(text, Map.of("", 1.0), "a number without a sign or a unit");
    }

    static int wholeNumber(String text) {
        if (!text.matches("\\d{1,9}")) {
            throw new TypeConversionException("'" + text + "' is not a whole number without a sign or a unit");
        }
        return Integer.parseInt(text);
    }

    /** An empty one is mostly a shell variable that was not set, and would mean the working directory. */
    static Path path(String text) {
        if (text.isEmpty()) {
            throw new TypeConversionException("the path is empty");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new TypeConversionException("'" + text + "' is no path: " + e.getReason());
        }
    }

    /** In m/s. */
    static final class Speed implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return amount(text, METRES_PER_SECOND, "a speed with its unit, such as 12km/h, 7.5mph or 3.3m/s");
        }
    }

    private static double amount(String text, Map<String, Double> units, String expected) {
        Matcher amount = AMOUNT.matcher(text.strip().toLowerCase(Locale.ROOT));
        Double factor = amount.matches() ? units.get(amount.group(2)) : null;
        if (factor == null) {
            throw new TypeConversionException("'" + text + "' is not " + expected);
        }
        return Decimals.parse(amount.group(1)) * factor;
    }
}
