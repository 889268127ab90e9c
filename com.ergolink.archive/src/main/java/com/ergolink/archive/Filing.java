package com.ergolink.archive;

import com.ergolink.api.Subject;
import com.ergolink.common.file.Faults;
import com.ergolink.common.file.WholeFile;
import com.ergolink.common.json.JsonCodec;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Whose test a recording is, as its files say. All else in them is kept as it is, unknown members too. */
final class Filing {
    static final String MANIFEST = "recording.json";

    /** Holds the devices and the outcome that the manifest lacks, if another program kept that from being replaced. */
    static final String NEWER_MANIFEST = "recording.newer.json";

    static final String EVENTS = "events.jsonl";

    /** The files of a recording that have a JSON object on each line. */
    static final Set<String> LOGS = Set.of(EVENTS, "entries.jsonl");

    /** The ids of those under whom the test was filed before, so that erasing one of them finds it. */
    static final String FILED_BEFORE = "filed_before";

    private static final Pattern SUBJECT_ID =
            Pattern.compile("\"subject\"\\s*:\\s*\\{\\s*\"id\"\\s*:\\s*(\"(?:[^\"\\\\]++|\\\\.)*+\")");

    private Filing() {}

    static void move(IndexedRecording recording, Subject subject) throws IOException {
        Map<Object, @Nullable Object> manifest = read(recording.folder().resolve(MANIFEST));
        Set<Object> before = filedBefore(manifest);
        recording.subject().id().ifPresent(before::add);
        subject.id().ifPresent(before::remove);
        manifest.put("subject", subject.toJson());
        Path newer = recording.folder().resolve(NEWER_MANIFEST);
        if (Files.exists(newer)) {
            Map<Object, @Nullable Object> rest = read(newer);
            rest.put("subject", subject.toJson());
            write(newer, rest, Set.of());
        }
        write(recording.folder().resolve(MANIFEST), manifest, before);
    }

    /** Whether a recording that cannot be opened still shows this subject's id. */
    static boolean damagedIsOf(Path folder, String id) {
        try (InputStream in = Files.newInputStream(folder.resolve(MANIFEST))) {
            Matcher found = SUBJECT_ID.matcher(new String(in.readNBytes(1 << 20), StandardCharsets.UTF_8));
            return found.find() && id.equals(JsonCodec.FILES.read(found.group(1)));
        } catch (IOException cannotTell) {
            return false;
        }
    }

    /** Removes an earlier subject from a test that was moved, and tells whether it was theirs once. */
    static boolean forget(Path folder, String id) throws IOException {
        Map<Object, @Nullable Object> manifest = read(folder.resolve(MANIFEST));
        Set<Object> before = filedBefore(manifest);
        if (!before.remove(id)) {
            return false;
        }
        Path events = folder.resolve(EVENTS);
        try {
            if (Files.exists(events)) {
                // Latin-1 carries every other line over byte for byte, even a damaged one.
                String[] lines =
                        Files.readString(events, StandardCharsets.ISO_8859_1).split("(?<=\n)", -1);
                WholeFile.write(events, out -> {
                    for (String line : lines) {
                        out.write(withoutIntroduction(line.getBytes(StandardCharsets.ISO_8859_1), id));
                    }
                });
            }
        } catch (IOException fault) {
            throw Faults.cannotWrite(events, fault);
        }
        WholeFile.deleteDrafts(folder);
        write(folder.resolve(MANIFEST), manifest, before);
        return true;
    }

    private static byte[] withoutIntroduction(byte[] line, String id) throws IOException {
        Object event;
        try {
            event = JsonCodec.EXACT.read(line);
        } catch (IOException cutShort) {
            return line;
        }
        return event != null && dropIntroduction(event, id::equals)
                ? (JsonCodec.EXACT.line(event) + "\n").getBytes(StandardCharsets.UTF_8)
                : line;
    }

    /**
     * A machine is told the subject's id, sex, age, height and weight, and that command is recorded. This empties it,
     * if the event is such a command and the id is one of those meant.
     */
    static boolean dropIntroduction(@Nullable Object event, Predicate<String> meant) {
        if (event instanceof Map<?, ?> members
                && "introduce".equals(members.get("command"))
                && members.get("arguments") instanceof Map<?, ?> person
                && person.get("id") instanceof String id
                && meant.test(id)) {
            person.clear();
            return true;
        }
        return false;
    }

    static Map<Object, @Nullable Object> read(Path file) throws IOException {
        try {
            if (JsonCodec.EXACT.read(Files.readAllBytes(file)) instanceof Map<?, ?> json) {
                return new LinkedHashMap<>(json);
            }
            throw new IOException("it is no JSON object");
        } catch (IOException fault) {
            throw Faults.cannotRead(file, fault);
        }
    }

    private static Set<Object> filedBefore(Map<Object, @Nullable Object> manifest) {
        return manifest.get(FILED_BEFORE) instanceof List<?> ids ? new LinkedHashSet<>(ids) : new LinkedHashSet<>();
    }

    private static void write(Path file, Map<Object, @Nullable Object> manifest, Set<Object> before)
            throws IOException {
        manifest.remove(FILED_BEFORE);
        if (!before.isEmpty()) {
            manifest.put(FILED_BEFORE, new ArrayList<>(before));
        }
        byte[] bytes = JsonCodec.EXACT.document(manifest).getBytes(StandardCharsets.UTF_8);
        try {
            WholeFile.write(file, out -> out.write(bytes));
        } catch (IOException fault) {
            throw Faults.cannotWrite(file, fault);
        }
    }
}
