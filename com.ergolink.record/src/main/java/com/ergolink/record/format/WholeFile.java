package com.ergolink.record.format;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;

/** Replaces a file so that, whenever the process dies, it is either the old one or the new one. */
public final class WholeFile {
    private static final int TRIES = 10;
    private static final Duration BETWEEN_TRIES = Duration.ofMillis(20);

    /** Writes what the file is to hold. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    public static void write(Path file, Content content) throws IOException {
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
                OutputStream buffered = new BufferedOutputStream(stream, 1 << 16);
                content.writeTo(buffered);
                buffered.flush();
                stream.getFD().sync();
            }
            replace(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Windows denies the move while another program, such as a virus scanner, has either file open. */
    private static void replace(Path draft, Path file) throws IOException {
        for (int tried = 1; ; tried++) {
            try {
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
                return;
            } catch (AccessDeniedException denied) {
                if (tried == TRIES) {
                    throw denied;
                }
                LockSupport.parkNanos(BETWEEN_TRIES.toNanos());
            }
        }
    }
}
