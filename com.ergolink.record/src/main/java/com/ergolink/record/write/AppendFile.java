package com.ergolink.record.write;

import com.ergolink.common.file.WholeFile;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;

/** A file that grows by whole lines. */
public interface AppendFile extends Closeable {
    /** Opens files that exist, at their end. */
    @FunctionalInterface
    interface Disk {
        Disk REAL = DiskFile::new;

        AppendFile open(Path file) throws IOException;

        /** As {@link WholeFile#write}. */
        default void replace(Path file, WholeFile.Content content) throws IOException {
            WholeFile.write(file, content);
        }
    }

    /** Hands the bytes to the system, where they outlive this process. If that fails, none of them stay. */
    void append(byte[] lines) throws IOException;

    /** Waits until they would outlive a power cut too. Another thread may call it, and delays no append. */
    void sync() throws IOException;
}
