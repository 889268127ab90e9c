package com.ergolink.record;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Event;
import com.ergolink.record.format.Manifest;
import com.ergolink.record.read.EntriesFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EntriesFileTest {
    @TempDir
    Path folder;

    private static Event numbered(String writer, int number) {
        return new Event(
                "entry",
                Optional.empty(),
                Scene.START,
                Map.of("note", writer + number, "filler", "ü}".repeat(number % 7)));
    }

    /** Appends until it is killed, and prints each entry once it is confirmed. */
    static final class Typist {
        private Typist() {}

        public static void main(String[] arguments) throws IOException {
            EntriesFile file = new EntriesFile();
            for (int number = 0; number < 5_000; number++) {
                file.append(Path.of(arguments[0]), numbered(arguments[1], number));
                System.out.println(arguments[1] + number);
            }
        }
    }

    @Test
    void severalProcessesThatAreKilledLoseNothingThatWasConfirmed() throws Exception {
        List<Process> typists = new ArrayList<>();
        List<String> confirmed = new ArrayList<>();
        try {
            for (String name : List.of("a", "b")) {
                String java =
                        Path.of(System.getProperty("java.home"), "bin", "java").toString();
                typists.add(new ProcessBuilder(
                                java,
                                "-XX:TieredStopAtLevel=1",
                                "-cp",
                                System.getProperty("java.class.path"),
                                Typist.class.getName(),
                                folder.toString(),
                                name)
                        .start());
            }
            for (Process typist : typists) {
                typist.inputReader().lines().limit(50).forEach(confirmed::add);
            }
            for (Process typist : typists) {
                // Unlike the process's own method, this leaves its output to be read.
                typist.toHandle().destroyForcibly();
                typist.inputReader().lines().forEach(confirmed::add);
            }
        } finally {
            for (Process typist : typists) {
                typist.destroyForcibly().waitFor();
            }
        }

        assertThat(confirmed).hasSizeGreaterThanOrEqualTo(100);
        assertThat(new HashSet<>(new EntriesFile()
                                .read(folder).stream()
                                        .map(event -> event.text("note"))
                                        .toList())
                        .containsAll(confirmed))
                .isTrue();
    }

    @Test
    void aLineThatWasCutAtAnyByteSpoilsNeitherTheOnesBeforeNorAfter() throws IOException {
        EntriesFile entries = new EntriesFile();
        Path file = folder.resolve(Manifest.ENTRIES);
        entries.append(folder, numbered("a", 1));
        int first = (int) Files.size(file);
        entries.append(folder, numbered("a", 2));
        byte[] whole = Files.readAllBytes(file);

        for (int length = first; length < whole.length - 1; length++) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThat(entries.read(folder)).containsExactly(numbered("a", 1));
            entries.append(folder, numbered("a", 3));
            assertThat(entries.read(folder)).containsExactly(numbered("a", 1), numbered("a", 3));
        }
    }

    @Test
    void aLineThatWasSpoiledByHandIsNamed() throws IOException {
        Files.writeString(folder.resolve(Manifest.ENTRIES), "\n{\"type\":\"entry\",\n");

        assertThatThrownBy(() -> new EntriesFile().read(folder)).hasMessageContaining("entries.jsonl, line 2");
    }
}
