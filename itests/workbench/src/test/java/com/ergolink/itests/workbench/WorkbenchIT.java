package com.ergolink.itests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.results.Colour;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkbenchIT {
    @TempDir
    Path root;

    private Path recordings;
    private InstalledApplication application;

    @BeforeEach
    void record() throws IOException {
        recordings = root.resolve("lab");
        MadeUpTests.stepTest(recordings.resolve("march"), "S-017", 0, 1.1, 1.2, 1.7, 2.9, 4.8, 8.1);
        MadeUpTests.stepTest(recordings.resolve("may"), "S-017", 56, 1.0, 1.0, 1.3, 1.9, 31, 5.2, 8.6);
        MadeUpTests.sprint(recordings.resolve("sprint"), "S-021");
    }

    private void start(String installation, String... properties) throws IOException {
        Stream<String> all = Stream.concat(Stream.of("-Dergolink.recordings=" + recordings), Stream.of(properties));
        application = new InstalledApplication(
                Path.of(installation), root.resolve("application"), all.toArray(String[]::new));
    }

    @AfterEach
    void end() {
        application.close();
    }

    @Test
    void anE4ApplicationAnalysesAndRunsTests() throws IOException, InterruptedException {
        Path drivers = Files.createDirectory(root.resolve("drivers"));
        start("../../examples/workbench/target/workbench", "-Dworkbench.drivers=" + drivers);
        assertThat(application.bundles())
                .containsPattern("com.ergolink.serial,.*,3,true")
                .containsPattern("com.ergolink.daum,.*,3,true")
                .containsPattern("com.ergolink.lsl,.*,3,true")
                .containsPattern("com.ergolink.lab,.*,4,true")
                .containsPattern("com.ergolink.workout,.*,5,true");

        opensALactateTestAndCorrectsIt();
        application.awaitSeen("Selected: may, stage 5");
        application.awaitDrawn("workbench", Colour.LACTATE, Colour.PULSE, Colour.LOAD);
        zoomsAndExports();
        showsAnAnalysisThatIsDroppedIn(drivers);
        showsLiveValuesAndStopsTheMachines();
        runsATestUntilEscIsPressed();
        application.assertEndsWithItsWindow();
    }

    @Test
    void aClassicWorkbenchAnalysesWithNoLab() throws IOException, InterruptedException {
        start("target/classic");
        assertThat(application.bundles()).doesNotContain("ergolink.lab", "ergolink.serial", "jSerialComm");

        opensALactateTestAndCorrectsIt();
        application.awaitSeen("SelectedRecording\\[folder=[^|]*may");
        zoomsAndExports();
        application.awaitDrawn("classic", Colour.LACTATE, Colour.PULSE, Colour.LOAD);
        application.act("tab Test", "tab Devices", "tab Live", "tab Stop");
        application.awaitSeen("No lab is running");
        application.assertEndsWithItsWindow();
    }

    private void opensALactateTestAndCorrectsIt() throws IOException, InterruptedException {
        application.act("type Search=2026-05");
        application.awaitSeen("1 recording in");
        application.act("type Search=", "pick 2026-05", "pick 5; 3:00; 150 W", "type Lactate=99", "press Enter");
        application.awaitSeen("'99' is no lactate value");
        application.act("type Lactate=3,1", "press Enter");
        application.awaitSeen("5; 3:00; 150 W; 15\\d; 3.1;");
        application.awaitSeen("OBLA 4[^|]*; 16\\d");
        application.awaitSeen("0:00 to 21:10");
    }

    private void zoomsAndExports() throws IOException, InterruptedException {
        application.act("press Zoom in");
        application.awaitSeen("5:18 to 15:53");
        application.act("tab Export", "type Format=html", "type Language=German", "press Export");
        application.awaitSeen("Written: ");
        assertThat(recordings.resolve("may/may.html")).content().contains("S-017", "Laktat");
        application.act("tab Analyses");
    }

    private void showsAnAnalysisThatIsDroppedIn(Path drivers) throws IOException, InterruptedException {
        application.act("pick S-021");
        application.awaitSeen("Selected: subject S-021");
        application.act("type Search=sprint");
        application.awaitSeen("1 recording in");
        application.act("pick 2026-03");
        application.awaitSeen("No analysis applies");
        Files.copy(Path.of(System.getProperty("sprint")), drivers.resolve("sprint.jar"));
        application.awaitSeen("(MSS|speed)[^|]*9\\.00");
        application.awaitDrawn("sprint", Colour.LOAD, Colour.SECOND_LOAD);
    }

    private void showsLiveValuesAndStopsTheMachines() throws IOException, InterruptedException {
        application.act("tab Devices");
        application.awaitSeen("treadmill-1; daum [^|]*; [1-9][\\d.]* km/h[^|]* \\d+ bpm[^|]*idle: ready");
        application.awaitSeen("\\| distance; ; [\\d.]+ m;");
        application.awaitSeen("bike-1; daum");
        application.act("press STOP");
        application.awaitSeen("(?=.*treadmill-1: stop confirmed).*bike-1: stop confirmed");
        application.awaitSeen("treadmill-1; daum [^|]*; 0\\.0 km/h[^|]*; stopped");
    }

    private void runsATestUntilEscIsPressed() throws IOException, InterruptedException {
        application.act(
                "type Subject=S-017",
                "type Machine=treadmill-1",
                "type Protocol=step:start=4km/h,increment=90km/h,stage=1:00,top=94km/h",
                "press Check the test");
        application.awaitSeen("94 km/h");
        application.act(
                "type Protocol=step:start=4km/h,increment=1km/h,stage=1:00,top=6km/h,pause=30", "press Check the test");
        application.awaitSeen("It starts at 4 km/h[^|]*stops at a pulse of 186");
        application.act("press Start the test");
        application.awaitSeen("Coming now: 4 km/h");
        application.awaitSeen("Stage 1 of 3: 4 km/h");
        application.act("press Next stage");
        application.awaitSeen("Pause after stage 1");
        application.act("press Next stage");
        application.awaitSeen("Confirm the start when the subject is ready");
        application.act("press Confirm the start");
        application.awaitSeen("Stage 2 of 3: 5 km/h");
        application.shoot("running");
        application.act("escape");
        application.awaitSeen("Ended after.*the machine confirmed the stop");
        application.act("type Why it ended=symptoms", "press Next test", "press Check the test");
        // The part works in order, so the reason is stored once the check has answered.
        application.awaitSeen("There is no pulse ceiling");
        try (Stream<Path> folders = Files.list(recordings)) {
            assertThat(folders.filter(folder -> folder.getFileName().toString().startsWith("20")))
                    .singleElement()
                    .satisfies(test ->
                            assertThat(test.resolve("entries.jsonl")).content().contains("symptoms"));
        }
    }
}
