package com.ergolink.common.text;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times as a stopwatch shows them: {@code 3:00} or {@code 1:02:03}. */
public final class Stopwatch {
    private static final Pattern TIME = Pattern.compile("(?:(\\d{1,4}):(?=[0-5]\\d:))?(\\d{1,4}):([0-5]\\d)");

    private Stopwatch() {}

    public static String show(Duration time) {
        return show(time.toMillis() / 1000.0);
    }

    /** To the nearest second, and never below zero. */
    public static String show(double seconds) {
        long whole = Math.max(0, Math.round(seconds));
        return whole < 3600
                ? String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60)
                : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }

    /** Empty unless the text is m:ss or h:mm:ss. */
    public static Optional<Duration> parse(String text) {
        Matcher time = TIME.matcher(text.strip());
        return time.matches()
                ? Optional.of(Duration.ofHours(time.group(1) == null ? 0 : Long.parseLong(time.group(1)))
                        .plusMinutes(Long.parseLong(time.group(2)))
                        .plusSeconds(Long.parseLong(time.group(3))))
                : Optional.empty();
    }
}
