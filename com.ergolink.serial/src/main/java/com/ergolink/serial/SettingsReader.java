package com.ergolink.serial;

import com.ergolink.serial.core.PortTimes;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Reads a {@link TransportConfiguration}. A faulty value must not take the ports away, so its default stands in. */
final class SettingsReader {
    private final Map<String, ?> properties;
    private final Consumer<String> complaints;

    private SettingsReader(Map<String, ?> properties, Consumer<String> complaints) {
        this.properties = properties;
        this.complaints = complaints;
    }

    static PortTimes read(Map<String, ?> properties, Consumer<String> complaints) {
        SettingsReader reader = new SettingsReader(properties, complaints);
        return new PortTimes(
                reader.millis("listen.ms", 50, 60_000, PortTimes.LISTEN_MILLIS),
                reader.millis("listen.again.ms", 50, 60_000, PortTimes.LISTEN_MILLIS),
                reader.millis("reaction.ms", 10, 500, PortTimes.REACTION_MILLIS),
                reader.millis("probe.interval.ms", 100, 3_600_000, PortTimes.PROBE_INTERVAL_MILLIS));
    }

    private Duration millis(String name, int least, int most, int standard) {
        String text = Objects.toString(properties.get(name), Integer.toString(standard))
                .strip();
        int value = text.matches("\\d{1,9}") ? Integer.parseInt(text) : -1;
        if (value < least || value > most) {
            complaints.accept("com.ergolink.serial: " + name + " must be a whole number from " + least + " to " + most
                    + "; " + standard + " is used");
            value = standard;
        }
        return Duration.ofMillis(value);
    }
}
