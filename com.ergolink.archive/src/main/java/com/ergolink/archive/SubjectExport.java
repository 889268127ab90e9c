package com.ergolink.archive;

import com.ergolink.api.archive.Profile;
import com.ergolink.common.json.JsonCodec;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;

/** A subject's profile and tests as a ZIP file that is laid out as an archive. */
final class SubjectExport {
    private static final List<String> MANIFESTS = List.of(Filing.MANIFEST, Filing.NEWER_MANIFEST);

    private final ZipOutputStream zip;
    private final NameStriker striker;
    private final String id;

    private SubjectExport(OutputStream out, NameStriker striker, String id) {
        zip = new ZipOutputStream(out, StandardCharsets.UTF_8);
        this.striker = striker;
        this.id = id;
    }

    static void write(KnownSubject subject, boolean withName, OutputStream out) throws IOException {
        Profile profile = subject.profile();
        NameStriker striker = new NameStriker(profile.name().filter(name -> !withName));
        OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
        SubjectExport export = new SubjectExport(buffered, striker, profile.id());
        export.add(
                withName
                        ? profile
                        : new Profile(
                                striker.text(profile.id()),
                                Optional.empty(),
                                Optional.empty(),
                                profile.sex(),
                                profile.height(),
                                profile.weight()));
        int number = subject.recordings().size();
        for (IndexedRecording test : subject.recordings()) {
            // A folder may be named after its subject in ways that no search finds, such as by initials.
            export.add(test.folder(), withName ? test.name() : "test-" + number--, withName);
        }
        export.zip.finish();
        buffered.flush();
    }

    private void add(Profile profile) throws IOException {
        zip.putNextEntry(new ZipEntry(ProfileFolder.NAME + "/" + ProfileFolder.fileName(profile.id())));
        zip.write(ProfileFolder.bytes(profile));
    }

    private void add(Path folder, String name, boolean withOtherFiles) throws IOException {
        Set<Object> readings = new HashSet<>();
        for (String path : MANIFESTS) {
            if (Files.exists(folder.resolve(path))) {
                Map<Object, @Nullable Object> manifest = Filing.read(folder.resolve(path));
                manifest.remove(Filing.FILED_BEFORE);
                if (manifest.get("devices") instanceof List<?> devices) {
                    devices.forEach(device ->
                            readings.add(device instanceof Map<?, ?> map ? String.valueOf(map.get("file")) : ""));
                }
                begin(name, path);
                write(JsonCodec.EXACT.document(Objects.requireNonNull(striker.json(manifest))));
            }
        }
        for (Path file : RecordingFolders.within(folder)) {
            String path = folder.relativize(file).toString().replace(File.separatorChar, '/');
            if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    || path.startsWith(".")
                    || MANIFESTS.contains(path)) {
                continue;
            }
            if (Filing.LOGS.contains(path)) {
                begin(name, path);
                copyLines(file);
            } else if (withOtherFiles || readings.contains(path)) {
                begin(name, striker.text(path));
                Files.copy(file, zip);
            }
        }
    }

    /** On Linux a name may hold a backslash, which an unpacker on Windows would take for a separator. */
    private void begin(String folder, String path) throws IOException {
        zip.putNextEntry(new ZipEntry((folder + "/" + path).replace('\\', '_')));
    }

    private void copyLines(Path file) throws IOException {
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        for (String line : text.split("(?<=\n)", -1)) {
            Object event;
            try {
                event = JsonCodec.EXACT.read(line);
            } catch (IOException cutShort) {
                write(striker.text(line));
                continue;
            }
            boolean someoneElse = Filing.dropIntroduction(event, person -> !id.equals(person));
            Object struck = striker.json(event);
            write(
                    struck == null || (struck.equals(event) && !someoneElse)
                            ? line
                            : JsonCodec.EXACT.line(struck) + "\n");
        }
    }

    private void write(String text) throws IOException {
        zip.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
