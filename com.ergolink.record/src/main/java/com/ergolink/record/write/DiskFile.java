package com.ergolink.record.write;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;

/** A real file. It uses no channel, since an interrupt would close that. */
final class DiskFile implements AppendFile {
    private final RandomAccessFile file;
    private final AtomicBoolean unsynced = new AtomicBoolean();
    private long length;
    private boolean closed;

    DiskFile(Path path) throws IOException {
        file = new RandomAccessFile(path.toFile(), "rw");
        length = file.length();
        file.seek(length);
    }

    @Override
    public void append(byte[] lines) throws IOException {
        try {
            file.write(lines);
        } catch (IOException fault) {
            try {
                file.setLength(length);
            } catch (IOException uncut) {
                fault.addSuppressed(uncut);
            }
            throw fault;
        }
        length += lines.length;
        unsynced.set(true);
    }

    @Override
    public synchronized void sync() throws IOException {
        if (!closed && unsynced.getAndSet(false)) {
            file.getFD().sync();
        }
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        file.close();
    }
}
