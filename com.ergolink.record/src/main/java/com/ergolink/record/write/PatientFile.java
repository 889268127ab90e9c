package com.ergolink.record.write;

import com.ergolink.common.file.HeldFile;
import com.ergolink.common.file.HeldFileException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file that another program may hold for a while. Its lines wait in memory until it can be opened. */
final class PatientFile implements AppendFile {
    private static final int MOST_WAITING = 16 << 20;

    private final Path path;
    private final Disk disk;
    private final ByteArrayOutputStream waiting = new ByteArrayOutputStream();
    private volatile @Nullable AppendFile file;

    PatientFile(Path path, Disk disk) throws IOException {
        this.path = path;
        this.disk = disk;
        append(new byte[0]);
    }

    @Override
    public void append(byte[] lines) throws IOException {
        AppendFile open = file;
        if (open != null) {
            open.append(lines);
            return;
        }
        waiting.write(lines);
        try {
            catchUp(HeldFile.once(path, () -> disk.open(path)));
        } catch (HeldFileException held) {
            if (waiting.size() > MOST_WAITING) {
                throw held;
            }
        }
    }

    private void catchUp(AppendFile opened) throws IOException {
        file = opened;
        byte[] lines = waiting.toByteArray();
        waiting.reset();
        if (lines.length > 0) {
            opened.append(lines);
        }
    }

    /** Whether it was opened, so that no line waits. */
    boolean isOpen() {
        return file != null;
    }

    @Override
    public void sync() throws IOException {
        AppendFile open = file;
        if (open != null) {
            open.sync();
        }
    }

    /** Syncs it first. */
    @Override
    public void close() throws IOException {
        if (waiting.size() > 0) {
            catchUp(HeldFile.patiently(path, () -> disk.open(path)));
        }
        try (AppendFile open = file) {
            sync();
        }
    }
}
