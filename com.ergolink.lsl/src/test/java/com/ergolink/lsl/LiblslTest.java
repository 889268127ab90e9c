package com.ergolink.lsl;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LiblslTest {
    @Test
    void withoutTheLibraryTheMessageSaysHowToGetIt(@TempDir Path folder) throws IOException {
        Path text = Files.writeString(folder.resolve("liblsl.so"), "no library");

        assertThatThrownBy(() -> Liblsl.load(folder.resolve("absent.so").toString()))
                .isInstanceOf(IOException.class)
                .hasMessageContainingAll("absent.so", "conda-forge", "ERGOLINK_LIBLSL");
        assertThatThrownBy(() -> Liblsl.load(text.toString())).hasMessageContaining("is no liblsl");
    }
}
