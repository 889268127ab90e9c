package com.ergolink.api;

import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A port as users write it: an address, then options, as in {@code /dev/ttyUSB0,name=belt,baud=19200}.
 *
 * @param address a serial port or a glob of them, or a URL such as {@code tcp://host:port}
 * @param options {@code name}, {@code driver}, {@code baud}, {@code format}, {@code flow}, {@code rate}, {@code channel}, {@code gap}, {@code frame} and {@code kind};
 *     a vendor's own have a dot in their name, as in {@code acme.gain}
 */
public record PortSpec(String address, Map<String, String> options) {
    /** What a device's id, and so the option {@code name}, looks like. */
    public static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_.-]{0,63}");

    private record Form(Pattern pattern, String cure) {
        Form(String pattern, String cure) {
            this(Pattern.compile(pattern), cure);
        }
    }

    private static final Map<String, Form> FORMS = new TreeMap<>(Map.of(
            "name",
            new Form(ID, "up to 64 letters, digits, dots, dashes and underscores"),
            "driver",
            new Form("[\\w.-]+", "a driver's name"),
            "baud",
            new Form("[1-9]\\d{1,6}", "a baud rate such as 9600"),
            "format",
            new Form(SerialFormat.FORM, SerialFormat.CURE),
            "flow",
            new Form("(?i)none|rtscts|xonxoff", "none, rtscts or xonxoff"),
            "channel",
            new Form("(?!t$|source$)[a-z][a-z0-9_]{0,63}", "a channel's name such as heart_rate"),
            "rate",
            new Form("max|(?=.*[1-9])\\d{1,3}(\\.\\d{1,3})?", "polls a second, such as 5 or 0.5, or max"),
            "gap",
            new Form("\\d{1,2}|1[0-4]\\d|150", "milliseconds from 0 to 150"),
            "frame",
            new Form("[1-9]\\d{0,3}:[1-9]\\d{0,3}", "bytes in and out, such as 87:15"),
            "kind",
            new Form("[a-z][a-z0-9_]{0,31}", "a kind such as treadmill, bike or ladder")));

    /** Refuses an empty address, an unknown option and a malformed value. */
    public PortSpec {
        if (address.isBlank()) {
            throw new RefusedException("a port needs an address, such as /dev/ttyUSB0, COM3 or tcp://host:port");
        }
        options = Collections.unmodifiableMap(new TreeMap<>(options));
        options.forEach((name, value) -> check(address, name, value));
    }

    /**
     * Reads a port.
     *
     * @throws RefusedException if it is malformed
     */
    public static PortSpec parse(String text) {
        String[] parts = text.split(",", -1);
        Map<String, String> options = new HashMap<>();
        for (int i = 1; i < parts.length; i++) {
            String[] pair = parts[i].split("=", 2);
            if (pair.length < 2) {
                throw new RefusedException("port " + text + ": write '" + parts[i] + "' as option=value");
            }
            String name = pair[0].strip().toLowerCase(Locale.ROOT);
            if (options.put(name, pair[1].strip()) != null) {
                throw new RefusedException("port " + text + ": give " + name + " only once");
            }
        }
        return new PortSpec(parts[0].strip(), options);
    }

    private static void check(String address, String name, String value) {
        Form form = FORMS.get(name);
        if (form == null && !name.contains(".")) {
            throw new RefusedException(
                    "port " + address + ": no option '" + name + "'; there are " + String.join(", ", FORMS.keySet()));
        }
        if (form != null && !form.pattern().matcher(value).matches()) {
            throw new RefusedException("port " + address + ": " + name + "=" + value + " must be " + form.cure());
        }
    }

    public Optional<String> option(String name) {
        return Optional.ofNullable(options.get(name));
    }

    /** What {@code format} says, which goes before what a driver declares. */
    public Optional<SerialFormat> format() {
        return option("format").map(SerialFormat::parse);
    }

    /** What {@code flow} says, which goes before what a driver declares. */
    public Optional<FlowControl> flow() {
        return option("flow").map(flow -> FlowControl.valueOf(flow.toUpperCase(Locale.ROOT)));
    }

    /** The time from one poll to the next: 200 ms unless {@code rate} says otherwise, and zero for {@code max}. */
    public Duration pollInterval() {
        String rate = option("rate").orElse("5");
        return rate.equals("max") ? Duration.ZERO : Duration.ofNanos(Math.round(1e9 / Double.parseDouble(rate)));
    }

    /** The text that {@link #parse} reads. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(address);
        options.forEach(
                (name, value) -> text.append(',').append(name).append('=').append(value));
        return text.toString();
    }
}
