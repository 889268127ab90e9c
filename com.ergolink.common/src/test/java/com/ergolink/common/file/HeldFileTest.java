package com.ergolink.common.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeldFileTest {
    @TempDir
    Path folder;

    @Test
    void aSharingViolationIsWaitedOutInAnyLanguage() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "a");
        Deque<IOException> faults = new ArrayDeque<>(List.of(
                new FileSystemException("a.csv", null, "Der Prozess kann nicht auf die Datei zugreifen"),
                new AccessDeniedException("a.csv"),
                new FileNotFoundException("a.csv (The process cannot access the file)")));

        assertThat(HeldFile.<String>patiently(file, () -> {
                    if (!faults.isEmpty()) {
                        throw faults.remove();
                    }
                    return Files.readString(file);
                }))
                .isEqualTo("a");
    }

    @Test
    void aMissingFileIsNotHeld() {
        Path file = folder.resolve("none");

        assertThatThrownBy(() -> HeldFile.patiently(file, () -> Files.readString(file)))
                .isInstanceOf(NoSuchFileException.class);
    }

    @Test
    void aWriteThatFailsHalfwayLeavesNoFile() {
        assertThatThrownBy(() -> WholeFile.write(folder.resolve("a.csv"), out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(IOException.class);
        assertThat(folder).isEmptyDirectory();
    }
}
