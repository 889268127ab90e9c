package com.ergolink.record;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * The folders that this user's processes are recording in, one small file each. A file that outlives its process tells
 * the next start where that recording is. No test depends on the journal, so its faults are passed over.
 */
final class RunningRecordings {
    private static final String SUFFIX = ".recording";

    private final Path home;

    RunningRecordings(Path home) {
        this.home = home;
    }

    /** Where this system keeps a program's state. */
    static Path usualHome() {
        return Stream.of("XDG_STATE_HOME", "LOCALAPPDATA")
                .map(System::getenv)
                .filter(value -> value != null && !value.isBlank())
                .map(Path::of)
                .findFirst()
                .orElseGet(() -> Path.of(System.getProperty("user.home"), ".local", "state"))
                .resolve("ergolink");
    }

    void add(Path folder) {
        try {
            Files.createDirectories(home);
            Files.writeString(entry(folder), folder + "\n");
        } catch (IOException readOnlyHome) {
            // The recording itself still shows that it is unfinished.
        }
    }

    /** Tells whether this call removed it, which of several processes only one does. */
    boolean remove(Path folder) {
        try {
            return Files.deleteIfExists(entry(folder));
        } catch (IOException readOnlyHome) {
            return false;
        }
    }

    List<Path> folders() {
        try (Stream<Path> entries = Files.list(home)) {
            return entries.filter(entry -> entry.toString().endsWith(SUFFIX))
                    .flatMap(RunningRecordings::folderIn)
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException noJournal) {
            return List.of();
        }
    }

    private static Stream<Path> folderIn(Path entry) {
        try {
            String line = Files.readString(entry);
            return line.endsWith("\n") ? Stream.of(Path.of(line.substring(0, line.length() - 1))) : Stream.empty();
        } catch (IOException | IllegalArgumentException goneOrSpoiled) {
            return Stream.empty();
        }
    }

    private Path entry(Path folder) {
        return home.resolve(UUID.nameUUIDFromBytes(folder.toString().getBytes(StandardCharsets.UTF_8)) + SUFFIX);
    }
}
