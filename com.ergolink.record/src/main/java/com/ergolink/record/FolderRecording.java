package com.ergolink.record;

import com.ergolink.api.Event;
import com.ergolink.api.Message;
import com.ergolink.api.RefusedException;
import com.ergolink.api.record.Export;
import com.ergolink.api.record.Recording;
import com.ergolink.common.file.Faults;
import com.ergolink.common.file.WholeFile;
import com.ergolink.record.format.Manifest;
import com.ergolink.record.read.FolderReplay;
import com.ergolink.record.read.FolderSummary;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** A recording that was opened. */
record FolderRecording(FolderSummary summary, FolderStore store) implements Recording {
    @Override
    public void read(Consumer<? super Message> reader) throws IOException {
        replay().read(reader);
    }

    @Override
    public void export(Export export, Path file) throws IOException {
        Path target = checked(file);
        WholeFile.Content content = prepare(export);
        try {
            if (Files.exists(target) && !Files.isRegularFile(target)) {
                // A pipe or a terminal must be written to, not replaced.
                try (OutputStream out = Files.newOutputStream(target)) {
                    write(content, out);
                }
            } else {
                WholeFile.write(target, content);
            }
        } catch (IOException fault) {
            throw Faults.cannotWrite(file, fault);
        }
    }

    @Override
    public void export(Export export, OutputStream out) throws IOException {
        write(prepare(export), out);
    }

    private static void write(WholeFile.Content content, OutputStream out) throws IOException {
        OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
        content.writeTo(buffered);
        buffered.flush();
    }

    private WholeFile.Content prepare(Export export) throws IOException {
        return store.exports().prepare(this, export)::writeTo;
    }

    /** An unfinished recording may have gained devices and channels since it was opened. */
    @Override
    public FolderReplay replay() throws IOException {
        return new FolderReplay(summary.manifest().ending().isPresent() ? summary : store.read(summary.folder()));
    }

    @Override
    public void append(Event event) throws IOException {
        store.entries().append(summary.folder(), event);
    }

    @Override
    public List<Event> appended() throws IOException {
        return store.entries().read(summary.folder());
    }

    private static Path checked(Path file) throws IOException {
        Path target = Files.isRegularFile(file) ? file.toRealPath() : file.toAbsolutePath();
        Path parent = target.getParent();
        if (parent == null || Files.isDirectory(target)) {
            throw new RefusedException(file + " is a folder: name the file to write");
        }
        if (!Files.isDirectory(parent)) {
            throw new RefusedException("there is no folder " + parent + " to write to: make it first");
        }
        if (isRecorded(parent, target.getFileName().toString())) {
            throw new RefusedException(file + " is part of a recording, which is never overwritten: name another file");
        }
        return target;
    }

    private static boolean isRecorded(Path folder, String name) throws IOException {
        try {
            return Files.exists(folder.resolve(Manifest.FILE))
                    && Manifest.read(folder).owns(name);
        } catch (RefusedException cannotTell) {
            return Files.exists(folder.resolve(name));
        }
    }
}
