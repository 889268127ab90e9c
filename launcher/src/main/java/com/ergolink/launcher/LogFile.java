package com.ergolink.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.temporal.ChronoUnit;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.regex.Pattern;

/**
 * The log that a lab can send us. A subject's name may be in any path, address or quotation, so a message is cut off
 * at the first of those, and of an exception only the type and the place in the code are kept.
 *
 * <p>Several processes share the file, and so each entry is appended by itself.
 */
final class LogFile extends Handler {
    static final long LARGEST = 500_000;

    private static final Pattern PRIVATE = Pattern.compile("(?s)\\S*[/\\\\'\"?=@{\\[\\v].*");
    private static final int LONGEST_MESSAGE = 300;
    private static final int MOST_FRAMES = 25;
    private static final int MOST_CAUSES = 5;

    private final Path folder;
    private final Path file;
    private final Path older;

    LogFile(Path folder) {
        this.folder = folder;
        file = folder.resolve("ergolink.log");
        older = folder.resolve("ergolink.1.log");
    }

    @Override
    public void publish(LogRecord record) {
        String message = String.valueOf(record.getMessage());
        StringBuilder entry = new StringBuilder()
                .append(record.getInstant().truncatedTo(ChronoUnit.MILLIS))
                .append(' ')
                .append(ProcessHandle.current().pid())
                .append(' ')
                .append(record.getLevel().getName())
                .append(' ')
                .append(record.getLoggerName())
                .append(": ")
                .append(PRIVATE.matcher(message.length() > LONGEST_MESSAGE ? "..." : message)
                        .replaceFirst("..."))
                .append(System.lineSeparator());
        Throwable thrown = record.getThrown();
        for (int depth = 0; thrown != null && depth < MOST_CAUSES; depth++, thrown = thrown.getCause()) {
            entry.append("  ").append(thrown.getClass().getName()).append(System.lineSeparator());
            StackTraceElement[] frames = thrown.getStackTrace();
            for (int i = 0; i < Math.min(frames.length, MOST_FRAMES); i++) {
                entry.append("    at ").append(frames[i]).append(System.lineSeparator());
            }
        }
        append(entry);
    }

    private synchronized void append(CharSequence entry) {
        try {
            Files.createDirectories(folder);
            if (file.toFile().length() > LARGEST) {
                Files.move(file, older, StandardCopyOption.REPLACE_EXISTING);
            }
            Files.writeString(file, entry, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException unwritable) {
            // A test does not fail for want of a log.
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
