package com.ergolink.testkit;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.Kind;
import com.ergolink.api.record.Setup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes a recording of format 1 from made-up readings, with no lab and no waiting. It serves to test an analysis or an
 * export format. Faults of the disk come as {@link UncheckedIOException}.
 */
public final class RecordingDraft {
    private record Attached(Kind kind, List<Channel> channels, Writer rows) {}

    private final Path folder;
    private final Map<String, Attached> devices = new LinkedHashMap<>();
    private final Writer events;
    private long micros;

    /** The recording starts at {@link Bench#START}. The folder is made if need be. */
    public RecordingDraft(Path folder) {
        this.folder = folder;
        events = open("events.jsonl");
    }

    public RecordingDraft attach(String id, Kind kind, Channel... channels) {
        Writer rows = open(id + ".csv");
        write(rows, Arrays.stream(channels).map(Channel::name).collect(Collectors.joining(",", "t,", ",source")));
        devices.put(id, new Attached(kind, List.of(channels), rows));
        return this;
    }

    /** Moves the clock to so many seconds after the start. */
    public RecordingDraft at(double seconds) {
        micros = Math.round(seconds * 1e6);
        return this;
    }

    /** Values go by the names of the channels that the device was attached with. */
    public RecordingDraft sample(String id, Map<String, ? extends Number> values) {
        return sample(id, "", values);
    }

    public RecordingDraft sample(String id, String source, Map<String, ? extends Number> values) {
        Attached device = Objects.requireNonNull(devices.get(id), id + " is not attached");
        StringJoiner row =
                new StringJoiner(",").add(BigDecimal.valueOf(micros, 6).toPlainString());
        device.channels().forEach(channel -> row.add(Objects.toString(values.get(channel.name()), "")));
        write(
                device.rows(),
                row.add(source.isEmpty() ? "" : '"' + source.replace("\"", "\"\"") + '"')
                        .toString());
        return this;
    }

    public RecordingDraft event(String type, String id, Map<String, ?> details) {
        write(
                events,
                json(Event.of(type, id, Bench.START.plusNanos(micros * 1000), details)
                        .toJson()));
        return this;
    }

    /** Ends it now, and returns its folder. */
    public Path finish(Setup setup, Map<String, ?> outcome) {
        return close(setup, Map.of("duration", micros / 1e6, "outcome", outcome));
    }

    /** Leaves it as a process that died would, and returns its folder. */
    public Path abandon(Setup setup) {
        return close(setup, Map.of());
    }

    private Path close(Setup setup, Map<String, Object> ending) {
        Map<String, Object> manifest = new LinkedHashMap<>(ending);
        manifest.putAll(Map.of(
                "format",
                1,
                "start",
                Bench.START.getEpochSecond(),
                "subject",
                setup.subject().toJson()));
        setup.machine().ifPresent(id -> manifest.put("machine", id));
        setup.pulseDevice().ifPresent(id -> manifest.put("pulse_device", id));
        setup.sensors().ifPresent(ids -> manifest.put("sensors", ids));
        setup.examiner().ifPresent(name -> manifest.put("examiner", name));
        setup.workout().ifPresent(workout -> manifest.put("workout", workout));
        manifest.put(
                "devices",
                devices.entrySet().stream()
                        .map(each -> describe(each.getKey(), each.getValue()))
                        .toList());
        try {
            events.close();
            for (Attached device : devices.values()) {
                device.rows().close();
            }
            Files.writeString(folder.resolve("recording.json"), json(manifest));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return folder;
    }

    private static Map<String, Object> describe(String id, Attached device) {
        Map<String, String> units = new LinkedHashMap<>();
        device.channels().forEach(channel -> units.put(channel.name(), channel.unit()));
        return Map.of("id", id, "kind", device.kind().name(), "driver", "draft", "version", "1.0.0", "channels", units);
    }

    private static String json(@Nullable Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(member -> json(member.getKey()) + ":" + json(member.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(RecordingDraft::json).collect(Collectors.joining(",", "[", "]"));
        }
        if (value instanceof String text) {
            return text.chars()
                    .mapToObj(next -> next < ' ' || next > '~' || next == '"' || next == '\\'
                            ? "\\u" + HexFormat.of().toHexDigits((char) next)
                            : Character.toString(next))
                    .collect(Collectors.joining("", "\"", "\""));
        }
        return String.valueOf(value);
    }

    private Writer open(String name) {
        try {
            return Files.newBufferedWriter(Files.createDirectories(folder).resolve(name));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private static void write(Writer file, String line) {
        try {
            file.append(line).append('\n');
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
