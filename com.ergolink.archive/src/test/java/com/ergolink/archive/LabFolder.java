package com.ergolink.archive;

import com.ergolink.api.Subject;
import com.ergolink.api.archive.Archive;
import com.ergolink.api.archive.Listing;
import com.ergolink.api.archive.Profile;
import com.ergolink.api.archive.Query;
import com.ergolink.common.json.JsonCodec;
import com.ergolink.record.FolderStore;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A folder of recordings as release 0.1.0 wrote them, on the 1st of June 2026. */
record LabFolder(Path folder, Archive archive) {
    static LabFolder in(Path folder) {
        Clock clock = Clock.fixed(Instant.parse("2026-06-01T12:00:00Z"), ZoneOffset.UTC);
        return new LabFolder(folder, new FolderArchives(new FolderStore(), clock).open(folder));
    }

    static Profile person(String id, String name) {
        return new Profile(
                id,
                Optional.of(name),
                Optional.of(LocalDate.of(1986, 6, 2)),
                Optional.of(Subject.Sex.MALE),
                OptionalDouble.of(181),
                OptionalDouble.of(77.5));
    }

    Path record(String name, String day, String subject, String workout, int seconds) throws IOException {
        Path recording = Files.createDirectories(folder.resolve(name));
        long start = Instant.parse(day + "T09:00:00Z").getEpochSecond();
        String person = "{\"id\":%s,\"sex\":\"female\",\"age\":31,\"height\":168.0,\"weight\":62.25}"
                .formatted(JsonCodec.FILES.line(subject));
        Files.writeString(recording.resolve("recording.json"), """
                {"format":1,"ergolink":"0.1.0","start":%d.412993,"machine":"bike-1","of_a_later_release":[1.50],
                 "devices":[{"id":"bike-1","file":"bike-1.csv","kind":"bike","channels":{"power":"W"},"columns":["t","power"]}],
                 "subject":%s,"workout":{"name":%s},"duration":%d,"outcome":{"completed":true}}
                """.formatted(
                        start, person, JsonCodec.FILES.line(workout), seconds));
        Files.writeString(recording.resolve("bike-1.csv"), "t,power\n0.5,100\n");
        Files.writeString(recording.resolve("events.jsonl"), """
                {"type":"command","device":"bike-1","t":%d.500000,"command":"introduce","arguments":%s,"answer":true}
                """.formatted(start, person));
        return recording;
    }

    /** Makes it look as while it is written, until the channel is closed. */
    FileChannel keepWriting(String name) throws IOException {
        Path manifest = folder.resolve(name).resolve("recording.json");
        Files.writeString(manifest, Files.readString(manifest).replace("\"outcome\"", "\"not_yet\""));
        FileChannel lock = FileChannel.open(
                manifest.resolveSibling(".recording.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        lock.lock();
        return lock;
    }

    List<String> names(Query query) throws IOException {
        return archive.search(query).recordings().stream().map(Listing::name).toList();
    }

    /** The names and contents of all files. */
    static String everythingIn(Path folder) throws IOException {
        StringBuilder all = new StringBuilder();
        for (Path file : RecordingFolders.within(folder)) {
            all.append(folder.relativize(file)).append('\n');
            all.append(Files.isRegularFile(file) ? Files.readString(file) : "");
        }
        return all.toString();
    }
}
