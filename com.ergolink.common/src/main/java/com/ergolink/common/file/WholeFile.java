package com.ergolink.common.file;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Replaces a file so that, whenever the process dies, it is either the old one or the new one. */
public final class WholeFile {

    /** Writes what the file is to hold. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private WholeFile() {}

    /**
     * Waits a moment for another program that holds the file.
     *
     * @throws HeldFileException if that does not let go; the file is then as it was
     */
    public static void write(Path file, Content content) throws IOException {
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".part");
        try {
            try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
                OutputStream buffered = new BufferedOutputStream(stream, 1 << 16);
                content.writeTo(buffered);
                buffered.flush();
                stream.getFD().sync();
            }
            // Windows refuses the move while another program has either file open.
            HeldFile.patiently(draft, () -> Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE));
        } finally {
            discard(draft);
        }
    }

    /** Deletes what writes to this folder left behind when their process was killed. */
    public static void deleteDrafts(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, ".*.part")) {
                for (Path draft : drafts) {
                    Files.deleteIfExists(draft);
                }
            }
        }
    }

    /** Deletes a file that nothing depends on, unless another program holds it. */
    public static void discard(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException held) {
            // It stays behind, and does no harm.
        }
    }
}
