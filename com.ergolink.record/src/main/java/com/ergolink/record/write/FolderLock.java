package com.ergolink.record.write;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Random;

/**
 * Shows other processes that a recording is being written; the system lets go of it when this process dies. Its file
 * also holds back some space, so that the end of a test can be recorded on a full disk.
 */
public final class FolderLock implements Closeable {
    static final String FILE = ".recording.lock";

    /** Windows bars reading what is locked, which would keep a live folder from being copied. */
    private static final long BEYOND_CONTENT = Integer.MAX_VALUE - 1;

    private final Path path;
    private final RandomAccessFile file;

    FolderLock(Path folder) throws IOException {
        path = folder.resolve(FILE);
        file = new RandomAccessFile(path.toFile(), "rw");
        try {
            file.getChannel().tryLock(BEYOND_CONTENT, 1, false);
        } catch (IOException unsupported) {
            // Some network drives have no locks. The recording then looks unfinished to others until it ends.
        }
    }

    /** Whether another process is writing there. Never ask of a folder of this one: on POSIX, asking unlocks it. */
    public static boolean isHeld(Path folder) {
        try (FileChannel channel = FileChannel.open(folder.resolve(FILE), StandardOpenOption.READ)) {
            return channel.tryLock(BEYOND_CONTENT, 1, true) == null;
        } catch (OverlappingFileLockException heldInThisProcess) {
            return true;
        } catch (IOException noLock) {
            return false;
        }
    }

    void reserve(int bytes) throws IOException {
        // A file system that compresses would keep no room for zeros.
        byte[] filling = new byte[bytes];
        new Random(bytes).nextBytes(filling);
        file.write(filling);
    }

    void freeReserve() throws IOException {
        file.setLength(0);
    }

    @Override
    public void close() throws IOException {
        file.close();
        Files.deleteIfExists(path);
    }
}
