package com.ergolink.benchmarks;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** The rows that the benchmarks print. */
final class Table {
    private Table() {}

    static void row(String what, String measured, String beside, String target, boolean met) {
        System.out.println("| " + String.join(" | ", what, measured, beside, target, met ? "yes" : "**no**") + " |");
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is in a library that nothing else needs.
    static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    static double quantile(Collection<Double> values, double share) {
        List<Double> sorted = values.stream().sorted().toList();
        return sorted.isEmpty() ? Double.NaN : sorted.get((int) Math.ceil(share * sorted.size()) - 1);
    }

    static String spread(Collection<Double> millis) {
        return text("median %.2f ms, p99 %.2f ms", quantile(millis, 0.5), quantile(millis, 0.99));
    }

    static double millis(Instant from, Instant to) {
        return Duration.between(from, to).toNanos() / 1e6;
    }
}
