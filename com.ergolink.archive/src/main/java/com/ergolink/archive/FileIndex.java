package com.ergolink.archive;

import com.ergolink.common.file.Faults;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What was read from each entry of a folder, kept until that entry's file changes.
 *
 * <p>Every call lists the folder and looks at each file's size, time and identity. That is far quicker than reading
 * them and, unlike a watch service, also true on a network drive. Nothing is stored, so nothing can be out of date.
 */
final class FileIndex<T> {
    private record Stamp(
            long size, FileTime changed, @Nullable Object identity) {}

    private record Known<T>(Stamp stamp, T value) {}

    private final Path folder;
    private final UnaryOperator<Path> fileOf;
    private final Function<Path, Optional<T>> reader;
    private final Predicate<T> settled;
    private Map<Path, Known<T>> known = new HashMap<>();

    /**
     * @param fileOf gives the file that stands for an entry; an entry without it is passed over
     * @param settled tells whether a value can change only with that file
     */
    FileIndex(Path folder, UnaryOperator<Path> fileOf, Function<Path, Optional<T>> reader, Predicate<T> settled) {
        this.folder = folder;
        this.fileOf = fileOf;
        this.reader = reader;
        this.settled = settled;
    }

    synchronized List<T> values() throws IOException {
        List<Path> entries = entries(folder);
        Map<Path, Known<T>> now = new HashMap<>(2 * entries.size());
        for (Path entry : entries) {
            // The stamp is taken first, so that a change during the reading is seen the next time.
            Stamp stamp = stamp(fileOf.apply(entry));
            Known<T> before = known.get(entry);
            if (before != null && before.stamp().equals(stamp) && settled.test(before.value())) {
                now.put(entry, before);
            } else if (stamp != null) {
                reader.apply(entry).ifPresent(value -> now.put(entry, new Known<>(stamp, value)));
            }
        }
        known = now;
        return now.values().stream().map(Known::value).toList();
    }

    /** For after a change of our own, which a file system with coarse times might not show. */
    synchronized void forget(Path entry) {
        known.remove(entry);
    }

    private static @Nullable Stamp stamp(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new Stamp(attributes.size(), attributes.lastModifiedTime(), attributes.fileKey());
        } catch (IOException absent) {
            return null;
        }
    }

    /** None if the folder does not exist. */
    static List<Path> entries(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> listed = Files.newDirectoryStream(folder)) {
            listed.forEach(entries::add);
        } catch (NoSuchFileException | NotDirectoryException absent) {
            return List.of();
        } catch (DirectoryIteratorException fault) {
            throw Faults.cannotRead(folder, Objects.requireNonNull(fault.getCause()));
        } catch (IOException fault) {
            throw Faults.cannotRead(folder, fault);
        }
        return entries;
    }
}
