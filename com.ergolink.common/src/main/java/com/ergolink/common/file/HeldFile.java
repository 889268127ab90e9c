package com.ergolink.common.file;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Waits for a file that another program holds. Windows reports that as a denial, as a sharing violation in the user's
 * language, or as a file that is not found, so any such fault with a file that exists counts.
 */
public final class HeldFile {
    private static final Duration FIRST_WAIT = Duration.ofMillis(10);
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    /** Opens, reads or replaces the file. */
    @FunctionalInterface
    public interface Access<T> {
        T attempt() throws IOException;
    }

    private HeldFile() {}

    /**
     * Tries for about a second, which outlasts a virus scanner.
     *
     * @throws HeldFileException if the file is held for longer
     */
    public static <T> T patiently(Path file, Access<T> access) throws IOException {
        for (Duration wait = FIRST_WAIT; wait.compareTo(PATIENCE) < 0; wait = wait.multipliedBy(2)) {
            try {
                return once(file, access);
            } catch (HeldFileException held) {
                LockSupport.parkNanos(wait.toNanos());
            }
        }
        return once(file, access);
    }

    /**
     * Tries once.
     *
     * @throws HeldFileException if the file is held
     */
    public static <T> T once(Path file, Access<T> access) throws IOException {
        try {
            return access.attempt();
        } catch (FileSystemException | FileNotFoundException fault) {
            if (!Files.isRegularFile(file)) {
                throw fault;
            }
            throw new HeldFileException(file, fault);
        }
    }
}
