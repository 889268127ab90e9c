package com.ergolink.record.format;

import com.ergolink.api.RefusedException;
import com.ergolink.api.Subject;
import com.ergolink.api.record.Setup;
import com.ergolink.common.file.Faults;
import com.ergolink.common.file.HeldFile;
import com.ergolink.common.json.JsonValues;
import com.ergolink.common.measure.Micros;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What {@code recording.json} holds.
 *
 * @param version that of the Ergolink which wrote it
 * @param ending empty until the recording is finished
 */
public record Manifest(
        String version, Instant start, Setup setup, List<RecordedDevice> devices, Optional<Ending> ending) {
    public static final String FILE = "recording.json";
    public static final String EVENTS = "events.jsonl";
    public static final String ENTRIES = "entries.jsonl";

    /** Has the devices and the outcome that {@link #FILE} lacks because another program held it open. */
    public static final String STAND_IN = "recording.newer.json";

    private static final int FORMAT = 1;
    private static final long LARGEST_MB = 32;
    private static final double LATEST_START = 1e10;

    /**
     * How a recording ended.
     *
     * @param failure the write that failed, if one did
     */
    public record Ending(long micros, Map<String, @Nullable Object> outcome, Optional<String> failure) {}

    /** Refuses a folder without a manifest, and one that is damaged or of a later format. */
    public static Manifest read(Path folder) throws IOException {
        Path file = folder.resolve(FILE);
        if (!Files.isRegularFile(file)) {
            throw new RefusedException(folder + " is no recording: name the folder that holds " + FILE);
        }
        Manifest manifest = readFile(file);
        Path standIn = folder.resolve(STAND_IN);
        if (manifest.ending.isPresent() || !Files.exists(standIn)) {
            return manifest;
        }
        try {
            Manifest newer = readFile(standIn);
            boolean stale = newer.ending.isEmpty() && newer.columns() < manifest.columns();
            return stale
                    ? manifest
                    : new Manifest(manifest.version, manifest.start, manifest.setup, newer.devices, newer.ending);
        } catch (IOException replacedMeanwhile) {
            return readFile(file);
        }
    }

    /** It only ever grows. */
    private int columns() {
        return devices.stream().mapToInt(device -> 1 + device.channels().size()).sum();
    }

    private static Manifest readFile(Path file) throws IOException {
        Map<String, @Nullable Object> json = parse(file);
        if (json.get("format") instanceof Integer format && format > FORMAT) {
            throw new RefusedException(file + " is of format " + format + ": open it with a later Ergolink");
        }
        try {
            return fromJson(json);
        } catch (RefusedException fault) {
            throw new RefusedException(file + " is damaged: " + fault.getMessage() + "; mend or restore it", fault);
        }
    }

    private static Map<String, @Nullable Object> parse(Path file) throws IOException {
        String text;
        try {
            if (Files.size(file) > LARGEST_MB << 20) {
                throw new RefusedException(file + " is larger than " + LARGEST_MB + " MB, which no recording's is");
            }
            text = new String(HeldFile.patiently(file, () -> Files.readAllBytes(file)), StandardCharsets.UTF_8);
        } catch (IOException fault) {
            throw Faults.cannotRead(file, fault);
        }
        try {
            return JsonValues.parse(text);
        } catch (IOException fault) {
            long line = fault instanceof JsonProcessingException json && json.getLocation() != null
                    ? json.getLocation().getLineNr()
                    : 1;
            throw Faults.badLine(file, Math.max(1, line), "this is no JSON object in UTF-8; mend or restore the file");
        }
    }

    private static Manifest fromJson(Map<String, @Nullable Object> json) {
        double start = JsonValues.number(json.get("start")).orElse(-1);
        if (!Objects.equals(json.get("format"), FORMAT)
                || !(start >= 0 && start < LATEST_START)
                || !(json.get("devices") instanceof List<?> listed)) {
            throw new RefusedException("it needs a format, a start in Unix seconds and a list of devices");
        }
        List<RecordedDevice> devices = listed.stream()
                .map(device -> RecordedDevice.fromJson(JsonValues.object(device).orElseGet(HashMap::new)))
                .toList();
        if (devices.stream().map(RecordedDevice::id).distinct().count() < devices.size()) {
            throw new RefusedException("two devices have the same id");
        }
        Setup setup = new Setup(
                JsonValues.object(json.get("workout")),
                JsonValues.object(json.get("subject")).map(Manifest::subject).orElse(Subject.UNKNOWN),
                JsonValues.text(json.get("machine")),
                JsonValues.text(json.get("pulse_device")));
        if (json.get("sensors") instanceof List<?> sensors) {
            setup = setup.withSensors(sensors.stream().map(String::valueOf).toList());
        }
        setup = JsonValues.text(json.get("examiner")).map(setup::withExaminer).orElse(setup);
        Optional<Ending> ending = JsonValues.object(json.get("outcome"))
                .map(outcome -> new Ending(
                        Micros.ofSeconds(JsonValues.number(json.get("duration")).orElse(0)),
                        outcome,
                        JsonValues.text(json.get("failure"))));
        return new Manifest(
                JsonValues.text(json.get("ergolink")).orElse(""),
                Micros.after(Instant.EPOCH, Micros.ofSeconds(start)),
                setup,
                devices,
                ending);
    }

    private static Subject subject(Map<String, @Nullable Object> json) {
        return new Subject(
                JsonValues.text(json.get("id")),
                Arrays.stream(Subject.Sex.values())
                        .filter(sex -> sex.name().equalsIgnoreCase(String.valueOf(json.get("sex"))))
                        .findFirst(),
                json.get("age") instanceof Number age ? OptionalInt.of(age.intValue()) : OptionalInt.empty(),
                JsonValues.number(json.get("height")),
                JsonValues.number(json.get("weight")));
    }

    /** The workout's name, if there is a workout. */
    public Optional<String> workoutName() {
        return setup.workout().flatMap(workout -> JsonValues.text(workout.get("name")));
    }

    /** Whether the recording has a file of this name, in any letter case. */
    public boolean owns(String file) {
        return Stream.concat(
                        Stream.of(FILE, EVENTS, ENTRIES, STAND_IN),
                        devices.stream().map(RecordedDevice::file))
                .anyMatch(file::equalsIgnoreCase);
    }

    public byte[] text() throws IOException {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("format", FORMAT);
        json.put("ergolink", version);
        json.put("start", Micros.decimal(Micros.ofEpoch(start)));
        json.put("machine", setup.machine().orElse(null));
        setup.pulseDevice().ifPresent(id -> json.put("pulse_device", id));
        setup.sensors().ifPresent(ids -> json.put("sensors", ids));
        setup.examiner().ifPresent(name -> json.put("examiner", name));
        json.put("devices", devices.stream().map(RecordedDevice::toJson).toList());
        json.put("subject", setup.subject().toJson());
        json.put("workout", setup.workout().orElse(null));
        ending.ifPresent(end -> {
            json.put("duration", Micros.decimal(end.micros()));
            json.put("outcome", end.outcome());
            end.failure().ifPresent(failure -> json.put("failure", failure));
        });
        return JsonValues.document(json).getBytes(StandardCharsets.UTF_8);
    }
}
