package com.ergolink.lsl;

import com.ergolink.api.Channel;
import com.ergolink.api.Device;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.Event;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Message;
import com.ergolink.api.Sample;
import com.ergolink.api.Subscriber;
import com.ergolink.common.text.Decimals;
import com.sun.jna.Pointer;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The lab's streams, named and described as in the XDF export. Each channel has its own, as they are not read together. */
final class Outlets implements Subscriber {
    /** Each takes threads and sockets, and a faulty device could name new sources without end. */
    private static final int MOST_STREAMS = 256;

    private static final int BUFFERED_SECONDS = 360;
    private static final Duration LAST_SAMPLES = Duration.ofMillis(250);

    private final Liblsl lsl;
    private final Lab lab;
    private final ClockBridge clocks;
    private final Consumer<String> news;
    private final String computer = computer();

    /** By name; empty for one that could not be made, which is not tried again. */
    private final Map<String, Optional<Pointer>> streams = new HashMap<>();

    private final Optional<Pointer> markers;
    private boolean toldOfLimit;
    private boolean closed;

    Outlets(Liblsl lsl, Lab lab, LabClock clock, Consumer<String> news) {
        this.lsl = lsl;
        this.lab = lab;
        this.news = news;
        clocks = new ClockBridge(clock, lsl::lsl_local_clock);
        markers = open("markers", "Markers", Liblsl.TEXTS, "", description -> channel(description, "markers"));
    }

    private static String computer() {
        try {
            return InetAddress.getLocalHost().getHostName();
        } catch (UnknownHostException e) {
            return UUID.randomUUID().toString();
        }
    }

    @Override
    public synchronized void accept(Message message) {
        if (closed) {
            return;
        }
        double time = clocks.toLsl(message.time());
        if (message instanceof Sample sample) {
            String track = sample.device()
                    + sample.source().map(source -> "." + source).orElse("");
            sample.values()
                    .forEach((channel, value) -> stream(track + "." + channel, sample.device(), channel)
                            .ifPresent(outlet -> lsl.lsl_push_sample_dt(outlet, new double[] {value}, time)));
        } else if (message instanceof Event event) {
            marker(event)
                    .ifPresent(text ->
                            markers.ifPresent(outlet -> lsl.lsl_push_sample_strt(outlet, new String[] {text}, time)));
        }
    }

    /** Such as {@code Stage 3} or {@code lactate 2.4}. */
    static Optional<String> marker(Event event) {
        return switch (event.type()) {
            case Event.STEP -> {
                String stage =
                        "Stage " + event.text(event.details().containsKey("stage_number") ? "stage_number" : "stage");
                String label = event.text("label");
                yield Optional.of(
                        Objects.equals(event.details().get("pause"), true)
                                ? "Pause"
                                : label.isEmpty() || label.equalsIgnoreCase(stage) ? stage : stage + ": " + label);
            }
            case Event.PHASE -> Optional.of(event.text("phase").equals("rest") ? "Rest" : "Recovery");
            case Event.MARKER -> {
                String text = event.text("text").isEmpty() ? event.text("kind").replace('_', '-') : event.text("text");
                yield Optional.of(
                        event.details().get("value") instanceof Number value && Double.isFinite(value.doubleValue())
                                ? (text + " " + Decimals.upTo(value.doubleValue(), 6)).strip()
                                : text);
            }
            default -> Optional.empty();
        };
    }

    private Optional<Pointer> stream(String name, String deviceId, String channel) {
        Optional<Pointer> known = streams.getOrDefault(name, Optional.empty());
        if (streams.containsKey(name)) {
            return known;
        }
        if (streams.size() >= MOST_STREAMS) {
            if (!toldOfLimit) {
                toldOfLimit = true;
                news.accept("Lab Streaming Layer: only " + MOST_STREAMS + " streams are published, so " + name
                        + " and later ones are left out");
            }
            return Optional.empty();
        }
        return lab.device(deviceId)
                .map(Device::info)
                .flatMap(device -> open(
                        name,
                        channel,
                        Liblsl.DOUBLES,
                        device.identity().serial().orElse(""),
                        description -> describe(description, device, channel)));
    }

    private void describe(Pointer description, DeviceInfo device, String channel) {
        String unit = device.capabilities().channels().stream()
                .filter(each -> each.name().equals(channel))
                .map(Channel::unit)
                .findFirst()
                .orElse("");
        lsl.lsl_append_child_value(channel(description, channel), "unit", unit);
        Pointer acquisition = lsl.lsl_append_child(description, "acquisition");
        Map<String, @Nullable Object> facts = device.toJson();
        for (String name : List.of("kind", "serial", "firmware", "driver", "version")) {
            lsl.lsl_append_child_value(acquisition, name, Objects.toString(facts.get(name), ""));
        }
    }

    private Pointer channel(Pointer description, String label) {
        Pointer channel = lsl.lsl_append_child(lsl.lsl_append_child(description, "channels"), "channel");
        lsl.lsl_append_child_value(channel, "label", label);
        return channel;
    }

    /** Its source id stays the same from one run to the next, so that a recorder finds it again. */
    private Optional<Pointer> open(String name, String type, int format, String serial, Consumer<Pointer> description) {
        // An inlet puts the id between quotes when it searches.
        String sourceId = String.join("/", "ergolink", computer, serial, name).replaceAll("[^\\w./-]", "_");
        Pointer info = lsl.lsl_create_streaminfo(name, type, 1, Liblsl.IRREGULAR, format, sourceId);
        Optional<Pointer> outlet = Optional.empty();
        if (info != null) {
            description.accept(lsl.lsl_get_desc(info));
            outlet = Optional.ofNullable(lsl.lsl_create_outlet(info, 0, BUFFERED_SECONDS));
            lsl.lsl_destroy_streaminfo(info);
        }
        if (outlet.isEmpty()) {
            news.accept("Lab Streaming Layer: " + name + " cannot be published; check the ports in lsl_api.cfg");
        }
        streams.put(name, outlet);
        return outlet;
    }

    @Override
    public void missed(long count) {
        news.accept("Lab Streaming Layer: " + count + " messages were not published, since the computer was too slow");
    }

    synchronized void close() {
        closed = true;
        List<Pointer> outlets =
                streams.values().stream().flatMap(Optional::stream).toList();
        // liblsl drops what it has not sent yet.
        if (outlets.stream().anyMatch(outlet -> lsl.lsl_have_consumers(outlet) != 0)) {
            new CompletableFuture<Boolean>()
                    .completeOnTimeout(true, LAST_SAMPLES.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
        }
        outlets.forEach(lsl::lsl_destroy_outlet);
    }
}
