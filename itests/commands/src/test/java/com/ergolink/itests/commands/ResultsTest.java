package com.ergolink.itests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** From a recording of release 0.1.0 to its report, as a lab types it. */
class ResultsTest extends Room {
    static final Path OF_FIRST_RELEASE =
            Path.of("../../com.ergolink.record/src/test/resources/releases/0.1.0/finished");

    @Test
    void entriesReachTheResultsAndTheLabsReport() throws Exception {
        Path test = Files.createDirectory(folder.resolve("test"));
        for (String name : OF_FIRST_RELEASE.toFile().list()) {
            Files.copy(OF_FIRST_RELEASE.resolve(name), test.resolve(name));
        }
        Path settings = Files.createDirectory(folder.resolve("conf")).resolve("com.ergolink.report.cfg");
        Files.writeString(settings, "lab.name = Example Lab\nlanguage = de\n");

        Launch refused = start("enter test --stage 1 rpe=99");
        start("enter test --stage 2 lactate=2,4 bp=180/95 --end-reason symptoms")
                .exits(0);
        Launch results = start("results test --json");
        Launch report = start("export test --conf conf --to report.html");

        assertThat(refused.exits(2).errors()).contains("'99' is no RPE");
        assertThat(results.exits(0).output())
                .contains("\"lactate\":2.4,\"bp\":\"180/95\"}", "\"thresholds\":[{", "\"zones\":")
                .doesNotContain("\"rpe\"");
        report.exits(0);
        assertThat(folder.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Example Lab", "Abbruchgrund: Beschwerden", ">2,4<");
    }
}
