package com.ergolink.loader;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Tells which jars of a folder have changed and come to rest, and which have gone. It polls, as shares need. */
final class FolderWatch {
    /** A jar that is deleted and written anew, or renamed, is not gone. */
    private static final int LOOKS_UNTIL_GONE = 3;

    /** Nor is one whose successor is still being copied, within reason. */
    private static final int MOST_LOOKS_UNTIL_GONE = 50;

    record Changes(List<Path> ready, List<Path> gone) {}

    private record Stamp(long size, Instant modified, String key, boolean readable) {}

    private final Path folder;
    private final Map<Path, Stamp> told = new HashMap<>();
    private final Map<Path, Integer> absences = new HashMap<>();
    private Map<Path, Stamp> seen;

    /** What is there already counts as being at rest. */
    FolderWatch(Path folder) throws IOException {
        this.folder = folder;
        seen = list();
    }

    Changes look() throws IOException {
        Map<Path, Stamp> before = seen;
        seen = list();
        List<Path> ready = new ArrayList<>();
        seen.forEach((jar, stamp) -> {
            if (stamp.equals(before.get(jar)) && !stamp.equals(told.put(jar, stamp))) {
                ready.add(jar);
            }
        });
        boolean copying =
                seen.entrySet().stream().anyMatch(jar -> !jar.getValue().equals(told.get(jar.getKey())));
        absences.keySet().removeAll(seen.keySet());
        List<Path> gone = new ArrayList<>();
        for (Path jar : List.copyOf(told.keySet())) {
            if (!seen.containsKey(jar)
                    && absences.merge(jar, 1, Integer::sum) >= (copying ? MOST_LOOKS_UNTIL_GONE : LOOKS_UNTIL_GONE)) {
                told.remove(jar);
                absences.remove(jar);
                gone.add(jar);
            }
        }
        return new Changes(ready, gone);
    }

    /** Whether a jar is as it was at the last look. */
    boolean isAtRest(Path jar) {
        return stamp(jar).equals(Optional.ofNullable(seen.get(jar)));
    }

    private Map<Path, Stamp> list() throws IOException {
        Map<Path, Stamp> jars = new TreeMap<>();
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, FolderWatch::isJar)) {
            files.forEach(file -> stamp(file).ifPresent(stamp -> jars.put(file, stamp)));
        } catch (NoSuchFileException ignored) {
            // Its jars have gone with it.
        } catch (DirectoryIteratorException e) {
            throw new IOException(e.getMessage(), e);
        }
        return jars;
    }

    /** Hidden files are what copying tools and macOS leave beside a jar. */
    private static boolean isJar(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.endsWith(".jar") && !name.startsWith(".");
    }

    private static Optional<Stamp> stamp(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            Instant modified = facts.lastModifiedTime().toInstant();
            return facts.isRegularFile()
                    ? Optional.of(
                            new Stamp(facts.size(), modified, String.valueOf(facts.fileKey()), Files.isReadable(file)))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
