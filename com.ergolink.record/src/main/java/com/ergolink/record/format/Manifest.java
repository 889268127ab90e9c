package com.ergolink.record.format;

import com.ergolink.api.RefusedException;
import com.ergolink.api.Subject;
import com.ergolink.api.record.Setup;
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

    /** The type of the event that stands for messages which the recorder was too slow for. */
    public static final String MISSED = "missed";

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
            text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        } catch (IOException fault) {
            throw Faults.cannotRead(file, fault);
        }
        try {
            return Json.parse(text);
        } catch (IOException fault) {
            long line = fault instanceof JsonProcessingException json && json.getLocation() != null
                    ? json.getLocation().getLineNr()
                    : 1;
            throw Faults.badLine(file, Math.max(1, line), "this is no JSON object in UTF-8; mend or restore the file");
        }
    }

    private static Manifest fromJson(Map<String, @Nullable Object> json) {
        double start = Json.number(json.get("start")).orElse(-1);
        if (!Objects.equals(json.get("format"), FORMAT)
                || !(start >= 0 && start < LATEST_START)
                || !(json.get("devices") instanceof List<?> listed)) {
            throw new RefusedException("it needs a format, a start in Unix seconds and a list of devices");
        }
        List<RecordedDevice> devices = listed.stream()
                .map(device -> RecordedDevice.fromJson(Json.object(device).orElseGet(HashMap::new)))
                .toList();
        if (devices.stream().map(RecordedDevice::id).distinct().count() < devices.size()) {
            throw new RefusedException("two devices have the same id");
        }
        Setup setup = new Setup(
                Json.object(json.get("workout")),
                Json.object(json.get("subject")).map(Manifest::subject).orElse(Subject.UNKNOWN),
                Json.text(json.get("machine")),
                Json.text(json.get("pulse_device")));
        if (json.get("sensors") instanceof List<?> sensors) {
            setup = setup.withSensors(sensors.stream().map(String::valueOf).toList());
        }
        setup = Json.text(json.get("examiner")).map(setup::withExaminer).orElse(setup);
        Optional<Ending> ending = Json.object(json.get("outcome"))
                .map(outcome -> new Ending(
                        Micros.ofSeconds(Json.number(json.get("duration")).orElse(0)),
                        outcome,
                        Json.text(json.get("failure"))));
        return new Manifest(
                Json.text(json.get("ergolink")).orElse(""),
                Micros.after(Instant.EPOCH, Micros.ofSeconds(start)),
                setup,
                devices,
                ending);
    }

    private static Subject subject(Map<String, @Nullable Object> json) {
        return new Subject(
                Json.text(json.get("id")),
                Arrays.stream(Subject.Sex.values())
                        .filter(sex -> sex.name().equalsIgnoreCase(String.valueOf(json.get("sex"))))
                        .findFirst(),
                json.get("age") instanceof Number age ? OptionalInt.of(age.intValue()) : OptionalInt.empty(),
                Json.number(json.get("height")),
                Json.number(json.get("weight")));
    }

    /** The workout's name, if there is a workout. */
    public Optional<String> workoutName() {
        return setup.workout().flatMap(workout -> Json.text(workout.get("name")));
    }

    /** Whether the recording has a file of this name, in any letter case. */
    public boolean owns(String file) {
        return Stream.concat(Stream.of(FILE, EVENTS), devices.stream().map(RecordedDevice::file))
                .anyMatch(file::equalsIgnoreCase);
    }

    public void write(Path folder) throws IOException {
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
        byte[] bytes = Json.document(json).getBytes(StandardCharsets.UTF_8);
        WholeFile.write(folder.resolve(FILE), out -> out.write(bytes));
    }
}
