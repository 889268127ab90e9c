package com.ergolink.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.Kind;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Sample;
import com.ergolink.api.record.Export;
import com.ergolink.api.record.Format;
import com.ergolink.api.record.Recorder;
import com.ergolink.api.record.Setup;
import com.ergolink.api.record.Summary;
import com.ergolink.api.record.Summary.Condition;
import com.ergolink.common.file.HeldFileException;
import com.ergolink.common.file.WholeFile;
import com.ergolink.common.json.JsonValues;
import com.ergolink.record.format.Manifest;
import com.ergolink.record.write.AppendFile;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecorderTest {
    private static final Map<String, Object> DONE = Map.of("completed", true, "cause", "finished", "reason", "done");

    @TempDir
    Path scratch;

    @Test
    void aRecordingIsPlainFilesOfFormat1() throws IOException {
        Scene scene = new Scene(scratch).attach("belt", Kind.TREADMILL, Channel.SPEED, Channel.HEART_RATE);
        Recorder recorder = scene.start(Setup.NONE.withMachine("belt"));
        scene.at(0.25).sample("belt", Map.of("speed", 1.5));
        scene.at(1).sample("belt", Map.of("speed", 1.5, "heart_rate", Double.NaN));
        recorder.finish(DONE);

        assertThat(scene.folder.toFile().list())
                .containsExactlyInAnyOrder("recording.json", "events.jsonl", "belt.csv");
        assertThat(scene.folder.resolve("belt.csv"))
                .hasContent("t,speed,heart_rate\n0.250000,1.5,\n1.000000,1.5,NaN\n");
        assertThat(JsonValues.parse(Files.readString(scene.folder.resolve("recording.json"))))
                .containsEntry("format", 1)
                .containsEntry("start", 1893456000.0)
                .containsEntry("outcome", DONE);
        assertThat(Files.readAllLines(scene.folder.resolve("events.jsonl")))
                .first()
                .asString()
                .startsWith("{\"type\":\"attached\",\"device\":\"belt\"");
        assertThat(scene.open().summary().devices().get("belt"))
                .containsEntry("channels", Map.of("speed", "m/s", "heart_rate", "1/min"));
    }

    @Test
    void everyNumberReadsBackAsItWas() throws IOException {
        Scene scene = new Scene(scratch).attach("probe", Kind.RADAR, Channel.RANGE);
        Recorder recorder = scene.start(Setup.NONE);
        Random random = new Random(5);
        List<Double> values = Stream.generate(() -> random.nextBoolean()
                        ? random.nextInt(2_000_000) / 1000.0 - 1000
                        : random.nextGaussian() * Math.pow(10, random.nextInt(-300, 300)))
                .limit(2000)
                .toList();
        values.forEach(value -> scene.sample("probe", Map.of("range", value)));
        recorder.close();

        assertThat(scene.samples()).map(sample -> sample.values().get("range")).isEqualTo(values);
    }

    @Test
    void aSourceIsNoFormula() throws IOException {
        Scene scene = new Scene(scratch).attach("belt", Kind.TREADMILL, Channel.SPEED);
        Recorder recorder = scene.start(Setup.NONE);
        scene.sample("belt", "+2", Map.of("speed", 1.0));
        recorder.close();

        assertThat(scene.folder.resolve("belt.csv")).content().contains(",'+2");
        assertThat(scene.samples().get(0).source()).hasValue("+2");
    }

    @Test
    void devicesAndChannelsMayComeLater() throws IOException {
        Scene scene = new Scene(scratch);
        Recorder recorder = scene.start(Setup.NONE);
        scene.at(1).attach("bike", Kind.BIKE, Channel.POWER).sample("bike", Map.of("power", 50.0));
        awaitRows(scene, 1);
        scene.at(2).sample("bike", Map.of("skin_temp", 33.5));
        recorder.close();

        assertThat(scene.folder.resolve("bike.csv")).hasContent("t,power,skin_temp\n1.000000,50,\n2.000000,,33.5\n");
    }

    private static void awaitRows(Scene scene, int rows) {
        await().pollInterval(Duration.ofMillis(20)).until(() -> scene.samples().size() == rows);
    }

    @Test
    void nothingIsOverwritten() throws IOException {
        Scene scene = new Scene(scratch).attach("belt", Kind.TREADMILL, Channel.SPEED);
        Path own = Files.writeString(Files.createDirectories(scene.folder).resolve("belt.csv"), "mine");
        scene.start(Setup.NONE).close();

        assertThatThrownBy(() -> scene.start(Setup.NONE))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("never overwritten");
        assertThatThrownBy(() -> scene.open().export(Export.as(Format.CSV), scene.folder.resolve("belt~2.csv")))
                .hasMessageContaining("part of a recording");
        assertThatThrownBy(() -> scene.recordings.start(own, Setup.NONE)).hasMessageContaining("is a file");
        assertThat(own).hasContent("mine");
    }

    @Test
    void noIdLeavesTheFolderOrClashesOnWindows() throws IOException {
        Scene scene = new Scene(scratch);
        Recorder recorder = scene.start(Setup.NONE);
        Stream.of("../up", "NUL", "belt", "Belt", "=a:b")
                .forEach(id -> scene.event(Event.ATTACHED, id, Map.of("channels", Map.of())));
        recorder.close();

        assertThat(scene.folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "recording.json",
                        "events.jsonl",
                        "_._up.csv",
                        "_NUL.csv",
                        "belt.csv",
                        "Belt~2.csv",
                        "_a_b.csv");
    }

    @Test
    void theEndOfAnotherMachinesTestIsNotItsOutcome() throws IOException {
        Scene scene = new Scene(scratch)
                .attach("belt", Kind.TREADMILL, Channel.SPEED)
                .attach("bike", Kind.BIKE, Channel.POWER);
        Recorder recorder = scene.start(Setup.NONE.withMachine("belt").withWorkout(Map.of("name", "mine")));
        scene.event(Event.END, "bike", DONE);
        recorder.close();

        assertThat(scene.open().summary().outcome().orElseThrow()).containsEntry("completed", false);
    }

    @Test
    void aKilledRecordingIsFoundOnceAndOpensAsItIs() throws IOException {
        Scene live = new Scene(scratch.resolve("live")).attach("belt", Kind.TREADMILL, Channel.SPEED);
        Scene killed = new Scene(scratch.resolve("killed"));
        try (Recorder recorder = live.start(Setup.NONE)) {
            live.at(3).sample("belt", Map.of("speed", 2.0));
            awaitRows(live, 1);
            assertThat(live.open().summary().condition()).isEqualTo(Condition.RECORDING);
            assertThat(live.recordings.claimAbandoned()).isEmpty();
            Files.createDirectories(killed.folder);
            for (String name : recorder.folder().toFile().list()) {
                Files.copy(live.folder.resolve(name), killed.folder.resolve(name));
            }
        }
        new RunningRecordings(scratch.resolve("killed/journal")).add(killed.folder);

        assertThat(killed.recordings.claimAbandoned()).containsExactly(killed.folder);
        assertThat(killed.recordings.claimAbandoned()).isEmpty();
        assertThat(killed.open().summary().condition()).isEqualTo(Condition.UNFINISHED);
        assertThat(killed.open().summary().duration()).hasSeconds(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"belt.csv", "events.jsonl"})
    void aFileCutAtAnyByteGivesItsWholeLinesAndNoHalfNumber(String name) throws IOException {
        Scene scene = new Scene(scratch).attach("belt", Kind.TREADMILL, Channel.SPEED);
        Recorder recorder = scene.start(Setup.NONE);
        scene.at(1).sample("belt", Map.of("speed", 12.25)).event(Event.MARKER, "belt", Map.of("text", "übel"));
        scene.at(2).sample("belt", Map.of("speed", 12.25));
        recorder.close();
        scene.dropOutcome();
        Path file = scene.folder.resolve(name);
        byte[] whole = Files.readAllBytes(file);

        for (int length = 0; length < whole.length; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            long lineEnds = Files.readString(scene.folder.resolve("belt.csv"))
                    .chars()
                    .filter(next -> next == '\n')
                    .count();
            assertThat(scene.samples())
                    .hasSize((int) Math.max(0, lineEnds - 1))
                    .allMatch(sample -> sample.values().get("speed") == 12.25);
        }
    }

    @Test
    void aFullDiskIsToldAndWhatWasWrittenStaysReadable() throws Exception {
        AtomicBoolean full = new AtomicBoolean();
        Scene scene = new Scene(
                scratch,
                path -> failing(
                        AppendFile.Disk.REAL.open(path),
                        () -> full.get() && path.toString().endsWith(".csv")));
        Recorder recorder = scene.attach("belt", Kind.TREADMILL, Channel.SPEED).start(Setup.NONE);
        scene.at(1).sample("belt", Map.of("speed", 1.0));
        awaitRows(scene, 1);
        full.set(true);
        scene.at(2).sample("belt", Map.of("speed", 2.0));

        assertThat(recorder.failure().get(30, TimeUnit.SECONDS)).contains("No space left", scene.folder.toString());
        assertThatThrownBy(() -> recorder.finish(DONE)).isInstanceOf(IOException.class);
        assertThat(scene.samples()).hasSize(1);
        assertThat(scene.open().summary().condition()).isEqualTo(Condition.UNFINISHED);
        assertThat(scene.open().summary().problem().orElseThrow()).contains("No space left");
    }

    @Test
    void filesThatAnotherProgramHoldsDoNotEndTheRecording() throws IOException {
        AtomicBoolean csvHeld = new AtomicBoolean(true);
        AtomicInteger refusals = new AtomicInteger();
        Scene scene = new Scene(scratch, new AppendFile.Disk() {
            @Override
            public AppendFile open(Path file) throws IOException {
                if (file.toString().endsWith(".csv") && csvHeld.get()) {
                    refusals.incrementAndGet();
                    throw new FileNotFoundException(file + " (it is being used by another process)");
                }
                return REAL.open(file);
            }

            @Override
            public void replace(Path file, WholeFile.Content content) throws IOException {
                if (!file.endsWith(Manifest.STAND_IN)) {
                    throw new HeldFileException(file, new IOException());
                }
                REAL.replace(file, content);
            }
        });
        Recorder recorder = scene.attach("belt", Kind.TREADMILL, Channel.SPEED).start(Setup.NONE);
        scene.at(1).sample("belt", Map.of("speed", 1.0));
        await().pollInterval(Duration.ofMillis(20)).until(() -> refusals.get() > 1);
        csvHeld.set(false);
        awaitRows(scene, 1);
        scene.at(2).sample("belt", Map.of("skin_temp", 33.0));
        recorder.finish(DONE);

        assertThat(recorder.failure()).isNotDone();
        assertThat(scene.samples())
                .map(Sample::values)
                .containsExactly(Map.of("speed", 1.0), Map.of("skin_temp", 33.0));
        assertThat(scene.open().summary().condition()).isEqualTo(Condition.FINISHED);
    }

    @Test
    void aDeviceThatIsNotLetInLeavesNoTrace() throws IOException {
        Set<String> own = ConcurrentHashMap.newKeySet();
        own.add("belt");
        Scene scene = new Scene(scratch)
                .attach("belt", Kind.TREADMILL, Channel.SPEED)
                .attach("bike", Kind.BIKE, Channel.POWER)
                .attach("strap", Kind.RADAR, Channel.HEART_RATE);
        Recorder recorder =
                scene.recordings.start(scene.folder, Setup.NONE.withSensors(List.of("strap")), own::contains);
        scene.sample("bike", Map.of("power", 50.0))
                .sample("strap", Map.of("heart_rate", 170.0))
                .sample("belt", Map.of("speed", 1.0));
        awaitRows(scene, 1);
        own.add("strap");
        scene.at(1).sample("strap", Map.of("heart_rate", 90.0));
        recorder.close();

        assertThat(scene.open().summary().devices()).containsOnlyKeys("belt", "strap");
        assertThat(scene.open().summary().devices().get("strap"))
                .containsEntry("channels", Map.of("heart_rate", "1/min"));
        assertThat(scene.open().summary().setup().sensors()).hasValue(List.of("strap"));
        assertThat(scene.folder.resolve("strap.csv")).hasContent("t,heart_rate,source\n1.000000,90,\n");
        assertThat(scene.folder.resolve("events.jsonl")).content().doesNotContain("bike");
    }

    private static AppendFile failing(AppendFile file, BooleanSupplier full) {
        return new AppendFile() {
            @Override
            public void append(byte[] lines) throws IOException {
                if (full.getAsBoolean()) {
                    throw new IOException("No space left on device");
                }
                file.append(lines);
            }

            @Override
            public void sync() throws IOException {
                file.sync();
            }

            @Override
            public void close() throws IOException {
                file.close();
            }
        };
    }

    @Test
    void aListIsNewestFirstAndNamesWhatIsDamaged() throws IOException {
        Scene scene = new Scene(scratch);
        Path parent = scratch.resolve("all");
        List<Path> folders = new ArrayList<>();
        for (int second : List.of(0, 0, 5)) {
            try (Recorder recorder = scene.at(second).recordings.startIn(parent, Setup.NONE)) {
                folders.add(0, recorder.folder());
            }
        }
        assertThat(scene.recordings.list(parent)).map(Summary::folder).isEqualTo(folders);
        Files.writeString(folders.get(0).resolve("recording.json"), "{");
        assertThat(scene.recordings.list(parent))
                .map(Summary::condition)
                .containsExactlyInAnyOrder(Condition.DAMAGED, Condition.FINISHED, Condition.FINISHED);
    }
}
