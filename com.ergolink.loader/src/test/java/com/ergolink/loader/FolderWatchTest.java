package com.ergolink.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderWatchTest {
    @TempDir
    Path folder;

    private FolderWatch watch;
    private Path jar;

    @BeforeEach
    void start() throws IOException {
        jar = Files.writeString(folder.resolve("acme-1.jar"), "one");
        watch = new FolderWatch(folder);
        assertThat(watch.look().ready()).containsExactly(jar);
    }

    @Test
    void aJarIsToldOfOnceAndOnlyWhenItHasStoppedGrowing() throws IOException {
        for (int part = 0; part < 5; part++) {
            Files.writeString(jar, "more", StandardOpenOption.APPEND);
            assertThat(watch.look().ready()).isEmpty();
        }
        assertThat(watch.look().ready()).containsExactly(jar);
        assertThat(watch.look().ready()).isEmpty();
    }

    @Test
    void aDeletedJarStaysUntilItsSuccessorIsWhole() throws IOException {
        Files.delete(jar);
        Path next = Files.createFile(folder.resolve("acme-2.jar"));
        for (int part = 0; part < 10; part++) {
            Files.writeString(next, "more", StandardOpenOption.APPEND);
            assertThat(watch.look().gone()).isEmpty();
        }
        assertThat(watch.look()).isEqualTo(new FolderWatch.Changes(List.of(next), List.of(jar)));
    }

    @Test
    void whatCopyingToolsLeaveIsNoJar() throws IOException {
        for (String name : List.of("._acme-1.jar", "acme-2.jar.part", "README.md")) {
            Files.writeString(folder.resolve(name), "x");
        }
        Files.createDirectory(folder.resolve("old.jar"));
        watch.look();

        assertThat(watch.look().ready()).isEmpty();
    }
}
