package com.ergolink.common.file;

import com.ergolink.api.RefusedException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Faults of files, in one line for the user. */
public final class Faults {
    private Faults() {}

    public static IOException cannotWrite(Path path, IOException cause) {
        String cure = cause instanceof HeldFileException
                ? "close it there and try again"
                : "free some space or choose another folder";
        return new IOException("cannot write " + path + ": " + reason(cause) + "; " + cure, cause);
    }

    public static IOException cannotRead(Path path, IOException cause) {
        return cannot("read", path, cause);
    }

    public static IOException cannot(String verb, Path path, IOException cause) {
        return new IOException("cannot " + verb + " " + path + ": " + reason(cause), cause);
    }

    public static RefusedException badLine(Path file, long line, String reason) {
        return new RefusedException(file + ", line " + line + ": " + reason);
    }

    private static String reason(IOException fault) {
        String message = Objects.requireNonNullElse(fault.getMessage(), "the system gives no reason");
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (fault instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (fault instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        // java.io puts the reason in brackets after the path.
        if (fault instanceof FileNotFoundException && message.endsWith(")")) {
            return message.substring(message.lastIndexOf('(') + 1, message.length() - 1);
        }
        return message;
    }
}
