package com.ergolink.itests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A run in a pseudo-terminal, with a person at the keys. */
class TerminalTest extends Room {
    private Simulation belt;

    private Launch underLoad(Map<String, String> environment) throws IOException {
        belt = plugIn("coscom4-treadmill");
        Files.writeString(folder.resolve("table.csv"), "duration,speed (km/h)\n600,2\n600,12");
        Launch run = startInTerminal("run table.csv --out out --port " + belt.port(), environment);
        Launch.until(() -> run.output().contains("[y/N]"));
        run.type("y\n");
        Launch.until(() -> aim(belt) > 0);
        return run;
    }

    private void assertStoppedInTheFirstStage() throws IOException {
        Launch.until(() -> belt.journal().count(Journal.Type.STOP) > 0);
        Launch.until(
                () -> Files.readString(folder.resolve("out/recording.json")).contains("outcome"));
        assertThat(belt.journal().count(Journal.Type.LOAD)).isOne();
        assertThat(Files.readString(folder.resolve("out/events.jsonl"))).doesNotContain("\"stage\":2");
    }

    @Test
    void withoutSttySpaceStopsAtOnceAndANoteChangesNoLoad() throws Exception {
        Path stty =
                Files.writeString(Files.createDirectory(folder.resolve("bin")).resolve("stty"), "#!/bin/sh\nexit 1");
        Files.setPosixFilePermissions(stty, PosixFilePermissions.fromString("rwx------"));
        Launch run = underLoad(Map.of("PATH", stty.getParent() + ":" + System.getenv("PATH")));

        run.type("mpain in the chest\n");
        Launch.until(() -> run.output().contains("Marker: pain in the chest"));
        run.type(" ");

        assertStoppedInTheFirstStage();
        assertThat(run.status()).isEqualTo(3);
    }

    @Test
    void whereKeysComeOnlyWithEnterThatIsSaidAndEnterStops() throws Exception {
        Launch run = underLoad(Map.of("ERGOLINK_JAVA_OPTS", "-Djline.tmpdir=" + folder.resolve("table.csv/none")));
        assertThat(run.output()).contains("only with Enter");

        run.type("m\npain\nmark knee\n");
        Launch.until(() -> run.output().contains("Marker: knee"));
        run.type("\n");

        assertStoppedInTheFirstStage();
        assertThat(run.status()).isEqualTo(3);
    }

    @Test
    void closingTheTerminalSendsTheStop() throws Exception {
        underLoad(Map.of()).close();

        assertStoppedInTheFirstStage();
        assertThat(faults(belt)).isEmpty();
        // It outlives its terminal, and must be gone before its folder is.
        Launch.until(() -> ProcessHandle.allProcesses()
                .noneMatch(process -> process.info().commandLine().orElse("").contains(belt.port())));
    }

    @Test
    void umlautsAreWrittenInTheEncodingOfStandardOutput() throws Exception {
        Files.writeString(folder.resolve("table.csv"), "duration,speed (km/h),label\n60,2,Erwärmung");
        Launch show = start("workout show table.csv", Map.of("ERGOLINK_JAVA_OPTS", "-Dstdout.encoding=IBM850"));
        assertThat(new String(show.exits(0).outputBytes(), "IBM850")).contains("Erwärmung");
    }
}
