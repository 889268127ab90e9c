package com.ergolink.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "failed /api/subjects/Testperson",
                "failed C:\\Tests\\Erste Testperson\\bike.csv",
                "failed Testperson/bike.csv",
                "failed 'Erste Testperson'",
                "failed q=Testperson",
                "failed \nTestperson"
            })
    void namesStayOut(String message) throws IOException {
        LogRecord record = new LogRecord(Level.WARNING, message);
        record.setThrown(new IllegalStateException("Testperson", new IOException("Testperson")));
        new LogFile(folder.resolve("new")).publish(record);

        assertThat(Files.readString(folder.resolve("new/ergolink.log")))
                .contains("WARNING", "failed", "java.io.IOException", "LogFileTest.namesStayOut")
                .doesNotContain("Testperson");
    }

    @Test
    void aFullFileTakesThePlaceOfTheOlderOne() throws IOException {
        Files.writeString(folder.resolve("ergolink.1.log"), "oldest");
        Files.writeString(folder.resolve("ergolink.log"), "x".repeat((int) LogFile.LARGEST + 1));
        new LogFile(folder).publish(new LogRecord(Level.INFO, "newest"));

        assertThat(folder.resolve("ergolink.1.log")).hasSize(LogFile.LARGEST + 1);
        assertThat(Files.readAllLines(folder.resolve("ergolink.log")))
                .singleElement()
                .asString()
                .endsWith("newest");
    }
}
