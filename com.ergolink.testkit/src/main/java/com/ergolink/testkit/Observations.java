package com.ergolink.testkit;

import com.ergolink.api.Sample;
import com.ergolink.api.StopCause;
import com.ergolink.api.driver.Observer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An observer that keeps what it is told, and holds it against the {@code =} lines of a {@link Conversation}. */
public final class Observations implements Observer {
    private static final String ANY = "...";
    private static final double TOLERANCE = 1e-6;

    /** One report, as a script writes it; a sample also as itself. */
    private record Seen(String text, Optional<Sample> sample) {}

    private final List<Seen> unchecked = new ArrayList<>();
    private final List<Sample> samples = new ArrayList<>();

    Observations() {}

    /** Every sample so far, with its time. */
    public List<Sample> samples() {
        return List.copyOf(samples);
    }

    @Override
    public void sample(Instant time, Map<String, Double> values) {
        add(new Sample("device", time, values, Optional.empty()));
    }

    @Override
    public void sample(Instant time, String source, Map<String, Double> values) {
        add(new Sample("device", time, values, Optional.of(source)));
    }

    @Override
    public void notice(String name, Map<String, Object> values) {
        add("notice " + name + " " + new TreeMap<>(values));
    }

    @Override
    public void error(String message) {
        add("error " + message);
    }

    @Override
    public void skipped() {
        add("skipped");
    }

    @Override
    public void capabilitiesChanged() {
        add("changed");
    }

    @Override
    public void granted() {
        add("granted");
    }

    @Override
    public void paused() {
        add("paused");
    }

    @Override
    public void stopped(StopCause cause, String reason) {
        add("stopped " + cause.word() + " " + reason);
    }

    @Override
    public void orphanedFailsafe(Duration timeout) {
        add("orphaned " + timeout.toMillis() + " ms");
    }

    private void add(String text) {
        unchecked.add(new Seen(text, Optional.empty()));
    }

    private void add(Sample sample) {
        StringJoiner text = new StringJoiner(
                ", ", sample.source().map(name -> "[" + name + "] ").orElse(""), "");
        sample.values().forEach((channel, value) -> text.add(channel + " " + value));
        samples.add(sample);
        unchecked.add(new Seen(text.toString(), Optional.of(sample)));
    }

    /** Checks what was reported since the last check. */
    void check(List<String> expected) {
        List<Seen> seen = List.copyOf(unchecked);
        unchecked.clear();
        if (!match(expected, seen)) {
            throw new AssertionError("the driver should have reported" + lines(expected.stream()) + "\nbut reported"
                    + lines(seen.stream().map(Seen::text)));
        }
    }

    private static String lines(Stream<String> reports) {
        String text = reports.map(report -> "\n  = " + report).collect(Collectors.joining());
        return text.isEmpty() ? " nothing" : text;
    }

    private static boolean match(List<String> expected, List<Seen> seen) {
        if (expected.isEmpty()) {
            return seen.isEmpty();
        }
        List<String> rest = expected.subList(1, expected.size());
        if (expected.get(0).equals(ANY)) {
            return IntStream.rangeClosed(0, seen.size()).anyMatch(n -> match(rest, seen.subList(n, seen.size())));
        }
        return !seen.isEmpty() && matches(expected.get(0), seen.get(0)) && match(rest, seen.subList(1, seen.size()));
    }

    private static boolean matches(String expected, Seen seen) {
        if (seen.sample().isPresent()) {
            return matches(expected, seen.sample().get());
        }
        String[] parts = expected.split(" ", 2);
        return (seen.text() + " ").startsWith(parts[0] + " ")
                && (parts.length == 1 || seen.text().contains(parts[1]));
    }

    private static boolean matches(String expected, Sample sample) {
        String source = sample.source().map(name -> "[" + name + "] ").orElse("");
        if (!expected.startsWith(source)) {
            return false;
        }
        Map<String, Double> left = new HashMap<>(sample.values());
        for (String reading : expected.substring(source.length()).split(", *", -1)) {
            if (reading.equals(ANY)) {
                return true;
            }
            String[] pair = reading.split(" +", 2);
            Double value = left.remove(pair[0]);
            if (value == null || pair.length < 2 || !same(Double.parseDouble(pair[1]), value)) {
                return false;
            }
        }
        return left.isEmpty();
    }

    private static boolean same(double expected, double value) {
        return Double.isNaN(expected) ? Double.isNaN(value) : Math.abs(expected - value) <= TOLERANCE;
    }
}
