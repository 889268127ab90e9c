package com.ergolink.itests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.SimulatedMachine;
import com.ergolink.api.sim.Simulation;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests that run to their end. */
class RunTest extends Room {
    @Test
    void runsOnASimulatorInAnotherProcessAndRecordsEveryBeat() throws Exception {
        Launch simulator = start("simulate coscom4-treadmill --pty belt --json");
        Launch.until(() -> !simulator.lines("ready").isEmpty());
        Files.writeString(folder.resolve("table.csv"), "duration,speed (km/h),grade (%)\n3,4.5,1\n3,4.5..6,1\n");
        Launch run = start("run table.csv --port ./belt --out out --yes --json").exits(0);
        assertThat(run.lines("attached"))
                .singleElement()
                .satisfies(line -> assertThat(line).containsEntry("driver", "coscom4"));
        assertThat(run.lines("step")).hasSize(2);
        assertThat(run.lines("end")).hasSize(1);
        assertThat(simulator.lines("violation")).isEmpty();
        assertThat(simulator.lines("failsafe_fired")).isEmpty();
        Map<String, Object> request = simulator.lines("control_request").get(0);
        Map<String, Object> stop = simulator.lines("stop").get(0);
        List<Double> sent = simulator.lines("beat").stream()
                .filter(line -> time(line) > time(request) && time(line) < time(stop))
                .map(line -> ((Number) line.get("value")).doubleValue())
                .toList();
        assertThat(sent).hasSizeGreaterThan(5);

        assertThat(recorded("treadmill-1", "rr_interval")).containsSequence(sent);
        assertThat(start("run table.csv --port ./belt --out out --yes").exits(2).errors())
                .contains("out");
    }

    @Test
    void runsOnABikeWithRestAndRecovery() throws Exception {
        Simulation bike = plugIn("daum-bike");
        Launch run = run("duration,power (W) / 3,87.5 / 2,100", bike, " --rest 0:03 --recovery 1")
                .exits(0);

        List<Map<String, Object>> phases = run.lines("phase");
        assertThat(phases).extracting(line -> line.get("phase")).containsExactly("rest", "recovery");
        assertThat(time(run.lines("step").get(0)) - time(phases.get(0))).isGreaterThan(2.9);
        assertThat(time(run.lines("end").get(0)) - time(phases.get(1))).isGreaterThan(0.9);
        assertThat(recorded("machine", "power")).contains(88.0, 100.0);
        assertThat(faults(bike)).isEmpty();
        assertThat(bike.look(SimulatedMachine::failsafe)).isEqualTo(SimulatedMachine.Failsafe.OFF);
    }

    @ParameterizedTest
    @ValueSource(strings = {"coscom2-treadmill", "coscom3-treadmill", "coscom4-treadmill", "daum-run"})
    void runsOneSpeedTableOnEveryTreadmillBesideARadar(String model) throws Exception {
        Simulation belt = plugIn(model);
        Simulation radar = plugIn("symeo");
        run("duration,speed (km/h) / 3,1.8 / 2,3.6", belt, " --port " + radar.port())
                .exits(0);
        assertThat(belt.journal().entries(Journal.Type.LOAD).stream()
                        .map(entry -> entry.load().get(Target.SPEED).orElseThrow())
                        .distinct())
                .containsExactly(0.5, 1.0);
        assertThat(faults(belt)).isEmpty();
        assertThat(aim(belt)).isZero();
        assertThat(recorded("radar-1", "range")).hasSizeGreaterThan(50);
        assertThat(radar.journal().entries()).isEmpty();
    }

    @Test
    void theUnpackedArchiveRunsTheDemoFromAReadOnlyPathWithSpaces() throws Exception {
        Path place = Files.createDirectory(folder.resolve("Program Files"));
        try (DirectoryStream<Path> archives = Files.newDirectoryStream(Launch.DISTRIBUTION.getParent(), "*.tar.gz")) {
            String archive = archives.iterator().next().toString();
            assertThat(new ProcessBuilder("tar", "xzf", archive, "--strip-components=1", "-C", place.toString())
                            .inheritIO()
                            .start()
                            .waitFor())
                    .isZero();
        }
        List<Path> unpacked = files(place);
        unpacked.forEach(file -> file.toFile().setReadOnly());
        assertThat(start(place, "demo --out out").exits(0).output()).contains("out");
        assertThat(files(place))
                .isEqualTo(unpacked)
                .contains(place.resolve("LICENSE"), place.resolve("NOTICE"), place.resolve("bin/ergolink.cmd"));
        assertThat(Collections.max(recorded("treadmill-1", "speed"))).isEqualTo(2.5);
    }

    private static double time(Map<String, Object> line) {
        return ((Number) line.get("t")).doubleValue();
    }

    private static List<Path> files(Path top) throws IOException {
        try (Stream<Path> files = Files.walk(top)) {
            return files.sorted().toList();
        }
    }
}
