package com.ergolink.itests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Channel;
import com.ergolink.api.Kind;
import com.ergolink.api.record.Setup;
import com.ergolink.testkit.RecordingDraft;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Our own analysis, and what a vendor's jars add to commands that know nothing of them. */
class AnalysesTest extends Room {
    @Test
    void theManualsTableGivesZonesByTheLabsMethods() throws Exception {
        String table = Files.readString(Path.of("../../docs/manual/lactate.md")).split("```(csv)?\\R", -1)[1];
        Files.writeString(folder.resolve("test.csv"), table);
        Files.writeString(folder.resolve("typo.csv"), table.replace("200,", "20,"));
        Files.writeString(
                Files.createDirectory(folder.resolve("conf")).resolve("com.ergolink.lactate.cfg"),
                "lt2 = OBLA-4.0\nreport = dmax, iat\nzones = 3\n");

        Launch chosen = start("thresholds test.csv --conf conf");
        Launch typo = start("thresholds typo.csv --json");

        assertThat(chosen.exits(0).output())
                .containsPattern("LT2 \\(OBLA 4.0 mmol/l\\) +22\\d.\\d +16\\d +4.0\\RDmax .*\\RIAT ")
                .contains("3 severe");
        assertThat(typo.exits(2).errors()).contains("typo.csv, line 6: the load '20' does not rise");
    }

    @Test
    void aVendorsAnalysisAndSimulatorAppearOnceTheirJarsAreInTheFolder() throws Exception {
        Path drivers = Files.createDirectory(folder.resolve("drivers"));
        Files.copy(Path.of("../../examples/sprint-analysis/target/com.acme.sprint.jar"), drivers.resolve("sprint.jar"));
        Files.copy(
                Path.of("../../examples/machine-driver/target/com.acme.treadmill.jar"),
                drivers.resolve("treadmill.jar"));
        RecordingDraft sprint =
                new RecordingDraft(folder.resolve("sprint")).attach("radar", Kind.RADAR, Channel.RANGE_RATE);
        for (int i = 0; i < 300; i++) {
            sprint.at(i / 50.0).sample("radar", Map.of("range_rate", -9.2 * (1 - Math.exp(-i / 50.0 / 1.3))));
        }
        sprint.finish(Setup.NONE, Map.of());

        Launch results = start("results sprint --drivers drivers");
        Launch report = start("export sprint --drivers drivers --to report.html");
        Launch models = start("simulate --drivers drivers");

        assertThat(results.exits(0).output()).containsPattern("9.2000 +1.3000 +0.0000");
        report.exits(0);
        assertThat(folder.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("Speed over time", "9.2000");
        assertThat(models.exits(0).output()).contains("acme-treadmill", "coscom4-treadmill");
    }
}
