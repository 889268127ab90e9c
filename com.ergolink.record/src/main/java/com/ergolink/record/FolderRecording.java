package com.ergolink.record;

import com.ergolink.api.Message;
import com.ergolink.api.RefusedException;
import com.ergolink.api.record.Export;
import com.ergolink.api.record.Recording;
import com.ergolink.api.record.Summary;
import com.ergolink.common.file.Faults;
import com.ergolink.common.file.WholeFile;
import com.ergolink.record.export.Exports;
import com.ergolink.record.format.Manifest;
import com.ergolink.record.read.FolderSummary;
import com.ergolink.record.read.Note;
import com.ergolink.record.read.Replay;
import com.ergolink.record.read.Row;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.function.Consumer;

/** A recording that was opened. */
record FolderRecording(FolderSummary summary, ZoneId zone) implements Recording {
    @Override
    public void read(Consumer<? super Message> reader) throws IOException {
        replay().play(line ->
                reader.accept(line instanceof Row row ? row.toSample(summary.start()) : ((Note) line).event()));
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
        return Exports.prepare(replay(), export, summary.condition() == Summary.Condition.RECORDING, zone);
    }

    /** An unfinished recording may have gained devices and channels since it was opened. */
    private Replay replay() throws IOException {
        Manifest opened = summary.manifest();
        return new Replay(summary.folder(), opened.ending().isPresent() ? opened : Manifest.read(summary.folder()));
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
        if (Files.exists(target) && isRecorded(parent, target.getFileName().toString())) {
            throw new RefusedException(file + " is part of a recording, which is never overwritten: name another file");
        }
        return target;
    }

    private static boolean isRecorded(Path folder, String name) throws IOException {
        try {
            return Files.exists(folder.resolve(Manifest.FILE))
                    && Manifest.read(folder).owns(name);
        } catch (RefusedException cannotTell) {
            return true;
        }
    }
}
