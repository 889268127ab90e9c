package com.ergolink.archive;

import com.ergolink.api.RefusedException;
import com.ergolink.api.archive.NotInArchiveException;
import com.ergolink.api.record.RecordingStore;
import com.ergolink.api.record.Summary;
import com.ergolink.common.file.Faults;
import com.ergolink.common.text.PlainText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** The recordings directly within one folder: an archive's, or its bin. */
final class RecordingFolders {
    private final Path parent;
    private final RecordingStore recordings;
    private final ZoneId zone;
    private final FileIndex<IndexedRecording> index;
    private List<IndexedRecording> listed = List.of();
    private List<IndexedRecording> newestFirst = List.of();

    RecordingFolders(Path parent, RecordingStore recordings, ZoneId zone) {
        this.parent = parent;
        this.recordings = recordings;
        this.zone = zone;
        index = new FileIndex<>(
                parent,
                folder -> folder.resolve(Filing.MANIFEST),
                this::read,
                recording -> recording.condition() == Summary.Condition.FINISHED
                        || recording.condition() == Summary.Condition.UNFINISHED);
    }

    /** The newest first. */
    synchronized List<IndexedRecording> all() throws IOException {
        List<IndexedRecording> now = index.values();
        if (!now.equals(listed)) {
            listed = now;
            newestFirst = now.stream().sorted(IndexedRecording.NEWEST_FIRST).toList();
        }
        return newestFirst;
    }

    /** The name is looked for among the folder's entries. No path is ever made from it. */
    IndexedRecording get(String name) throws IOException {
        return FileIndex.entries(parent).stream()
                .filter(entry -> name.equals(String.valueOf(entry.getFileName())))
                .findFirst()
                .flatMap(this::read)
                .orElseThrow(() -> new NotInArchiveException("there is no recording " + PlainText.quoted(name)
                        + (parent.endsWith(FolderArchive.BIN) ? " in the bin" : "")));
    }

    private Optional<IndexedRecording> read(Path folder) {
        if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS) || !Files.exists(folder.resolve(Filing.MANIFEST))) {
            return Optional.empty();
        }
        return Optional.of(IndexedRecording.of(folder, recordings.summary(folder), zone));
    }

    void changed(Path folder) {
        index.forget(folder);
    }

    /** Moves a recording here in one step, and gives its new name. */
    String takeIn(IndexedRecording recording) throws IOException {
        Path source = recording.atRest().folder();
        try {
            Files.createDirectories(parent);
            Path target = parent.resolve(Objects.requireNonNull(source.getFileName()));
            for (int number = 2; Files.exists(target, LinkOption.NOFOLLOW_LINKS); number++) {
                target = parent.resolve(recording.name() + "_" + number);
            }
            Files.move(source, target, StandardCopyOption.ATOMIC_MOVE);
            return String.valueOf(target.getFileName());
        } catch (IOException fault) {
            throw Faults.cannot("move", source, fault);
        }
    }

    /** Refuses a recording that cannot be deleted without harm to something else. */
    static void checkDeletable(IndexedRecording recording) throws IOException {
        Path folder = recording.atRest().folder();
        for (Path file : within(folder)) {
            if (file.endsWith(Filing.MANIFEST) && !folder.equals(file.getParent())) {
                throw new RefusedException(
                        file.getParent() + " is another recording within one that is to be deleted: move it out first");
            }
        }
    }

    /** The manifest goes last, so that what an interrupted deletion leaves can still be found. */
    static void delete(IndexedRecording recording) throws IOException {
        Path folder = recording.folder();
        Path manifest = folder.resolve(Filing.MANIFEST);
        List<Path> files = new ArrayList<>(within(folder));
        files.sort(Comparator.comparing(folder::equals)
                .thenComparing(manifest::equals)
                .thenComparing(file -> (Path) file, Comparator.reverseOrder()));
        for (Path file : files) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException fault) {
                throw Faults.cannot("delete", file, fault);
            }
        }
    }

    /** The folder and all that is in it, without following links. */
    static List<Path> within(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted().toList();
        } catch (UncheckedIOException fault) {
            throw Faults.cannotRead(folder, Objects.requireNonNull(fault.getCause()));
        }
    }
}
