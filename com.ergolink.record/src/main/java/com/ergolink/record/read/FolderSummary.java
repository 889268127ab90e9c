package com.ergolink.record.read;

import com.ergolink.api.record.Setup;
import com.ergolink.api.record.Summary;
import com.ergolink.common.measure.Micros;
import com.ergolink.record.format.Manifest;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A manifest, with what only the folder can tell. */
public record FolderSummary(
        Path folder, Manifest manifest, Condition condition, Optional<String> problem, Duration duration)
        implements Summary {

    /** Reads the summary; {@code live} tells whether a process is writing the folder. */
    public static FolderSummary read(Path folder, Predicate<Path> live) throws IOException {
        // Asked first, since a recorder stores its outcome before it lets go.
        boolean recording = live.test(folder);
        Manifest manifest = Manifest.read(folder);
        Optional<String> failure = manifest.ending().flatMap(Manifest.Ending::failure);
        Condition condition;
        if (manifest.ending().isEmpty()) {
            condition = recording ? Condition.RECORDING : Condition.UNFINISHED;
        } else {
            condition = failure.isEmpty() ? Condition.FINISHED : Condition.UNFINISHED;
        }
        long micros =
                manifest.ending().map(Manifest.Ending::micros).orElseGet(() -> LastLines.micros(folder, manifest));
        return new FolderSummary(folder, manifest, condition, failure, Duration.of(micros, ChronoUnit.MICROS));
    }

    /** Stands in a list for a recording that cannot be opened. */
    public static FolderSummary damaged(Path folder, String problem) {
        Instant changed = Instant.ofEpochMilli(folder.toFile().lastModified());
        Manifest empty = new Manifest("", changed, Setup.NONE, List.of(), Optional.empty());
        return new FolderSummary(folder, empty, Condition.DAMAGED, Optional.of(problem), Duration.ZERO);
    }

    @Override
    public String version() {
        return manifest.version();
    }

    @Override
    public Instant start() {
        return manifest.start();
    }

    @Override
    public Setup setup() {
        return manifest.setup();
    }

    @Override
    public Map<String, Map<String, @Nullable Object>> devices() {
        Map<String, Map<String, @Nullable Object>> devices = new LinkedHashMap<>();
        manifest.devices().forEach(device -> devices.put(device.id(), device.describe()));
        return devices;
    }

    @Override
    public Optional<Map<String, @Nullable Object>> outcome() {
        return manifest.ending().map(ending -> Collections.unmodifiableMap(ending.outcome()));
    }

    @Override
    public Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("name", String.valueOf(folder.toAbsolutePath().normalize().getFileName()));
        json.put("condition", condition.name().toLowerCase(Locale.ROOT));
        json.put("problem", problem.orElse(null));
        json.put("start", Micros.decimal(Micros.ofEpoch(start())));
        json.put("duration", duration.toMillis() / 1000.0);
        json.put("workout", manifest.workoutName().orElse(null));
        json.put("subject", setup().subject().toJson());
        json.put("machine", setup().machine().orElse(null));
        json.put("devices", List.copyOf(devices().keySet()));
        json.put("outcome", outcome().orElse(null));
        return json;
    }
}
