package com.ergolink.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options as people type them, whatever the locale. */
final class Quantities {
    private static final String NUMBER = "(\\d{1,9}(?:[.,]\\d{1,9})?|\\.\\d{1,9})";
    private static final Pattern AMOUNT = Pattern.compile(NUMBER + "\\s*([a-z/]*)");
    private static final Pattern CLOCK = Pattern.compile("(?:(\\d{1,4}):(?=[0-5]\\d:))?(\\d{1,4}):([0-5]\\d)");
    private static final Duration LONGEST = Duration.ofDays(366);

    private static final Map<String, Double> SECONDS =
            Map.of("", 1.0, "ms", 0.001, "s", 1.0, "sec", 1.0, "m", 60.0, "min", 60.0, "h", 3600.0);
    private static final Map<String, Double> METRES_PER_SECOND =
            Map.of("km/h", 1 / 3.6, "kmh", 1 / 3.6, "kph", 1 / 3.6, "mph", 0.44704, "m/s", 1.0);

    private Quantities() {}

    static Duration duration(String text) {
        Matcher clock = CLOCK.matcher(text.strip());
        if (clock.matches()) {
            return Duration.ofHours(clock.group(1) == null ? 0 : Long.parseLong(clock.group(1)))
                    .plusMinutes(Long.parseLong(clock.group(2)))
                    .plusSeconds(Long.parseLong(clock.group(3)));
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
        return Double.parseDouble(amount.group(1).replace(',', '.')) * factor;
    }
}
