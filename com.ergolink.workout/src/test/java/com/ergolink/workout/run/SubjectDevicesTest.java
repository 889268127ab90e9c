package com.ergolink.workout.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Channel;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.Event;
import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.api.Mirror;
import com.ergolink.api.Sample;
import com.ergolink.api.State;
import com.ergolink.api.Status;
import com.ergolink.api.workout.Pulse;
import com.ergolink.api.workout.Run;
import com.ergolink.api.workout.RunPlan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubjectDevicesTest {
    private static final String TWO_MINUTES = "duration,speed (m/s) / 120,2";

    @TempDir
    Path scratch;

    private final Set<SubjectDevices> room = new HashSet<>();

    private Trial belt(String pulse) {
        return new Trial("coscom4-treadmill,pulse=" + pulse, scratch);
    }

    private SubjectDevices enter(Trial trial, RunPlan plan) {
        SubjectDevices devices = new SubjectDevices(plan, trial.lab, room);
        devices.check();
        devices.enter();
        return devices;
    }

    private RunPlan onTheBike(Trial trial) {
        return RunPlan.manual(trial.lab.device("bike").orElseThrow(), scratch, ControlRequest.by("neighbour"));
    }

    private static List<String> files(Trial trial) throws IOException {
        try (Stream<Path> files = Files.list(trial.folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".csv"))
                    .toList();
        }
    }

    @Test
    void aNeighboursPulseNeitherStopsTheBeltNorStandsInForTheMissingOne() throws IOException {
        Trial trial = belt("off");
        trial.neighbour("bike", 190);
        trial.strap("far-strap", 200);
        Run run = trial.start(trial.plan(TWO_MINUTES).withMaxHeartRate(180));
        trial.pass(1);

        assertThat(run.progress().pulse())
                .isEqualTo(new Pulse(OptionalDouble.empty(), Optional.empty(), OptionalInt.of(180), true));
        assertThat(run.progress().notice()).startsWith("there is no pulse");
        assertThat(trial.finish().stop().reason()).isEqualTo("there was no pulse for a minute");
        assertThat(trial.recorded(Event.PULSE_SOURCE)).isEmpty();
        assertThat(trial.finish().toJson()).containsEntry("pulse_source", null);
        assertThat(files(trial)).contains("bike.csv");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLoneSensorStopsASingleMachineAtTheCeiling(boolean shared) throws IOException {
        Trial trial = belt("100");
        RunPlan plan = trial.plan(TWO_MINUTES).withMaxHeartRate(180);
        trial.start(shared ? plan.inSharedRoom() : plan);
        trial.strap("strap", 199);
        assertThat(trial.finish().stop().reason()).startsWith("the pulse on strap reached 199");
    }

    @Test
    void whichPulseCountsUnasked() {
        Trial trial = belt("100");
        String belt = trial.device.id();
        RunPlan plan = trial.manual();
        trial.add(
                "network",
                Identity.of(new Kind("strap"), "1").withDetail("pulse", "only when named"),
                Capabilities.sensor(Channel.HEART_RATE),
                Map.of());
        assertThat(trial.runner.pulseDevices(plan)).containsExactly(belt);
        assertThat(trial.runner.pulseDevices(plan.withPulseDevice("network"))).containsExactly("network");

        trial.strap("strap", 120);
        trial.neighbour("bike", 130);
        assertThat(trial.runner.pulseDevices(plan)).containsExactly(belt, "strap");
        assertThat(trial.runner.pulseDevices(plan.inSharedRoom())).containsExactly(belt);
        assertThat(trial.runner.pulseDevices(plan.withDevices(Set.of()))).containsExactly(belt);
        assertThat(trial.runner.pulseDevices(plan.withDevices(Set.of("network"))))
                .containsExactly(belt, "network");
        assertThat(trial.runner.pulseDevices(plan.withPulseDevice("bike"))).containsExactly("bike");

        trial.strap("second", 60);
        assertThat(trial.runner.pulseDevices(plan)).containsExactly(belt);
    }

    @Test
    void aSharedRoomsRecordingHoldsNoNeighbourAndNoStrapOfDoubtfulOwner() throws IOException {
        Trial trial = belt("off");
        trial.neighbour("bike", 190);
        trial.strap("strap", 185);
        trial.add("radar", Identity.of(Kind.RADAR, "1"), Capabilities.sensor(Channel.SPEED), Map.of("speed", 3.0));
        Run run = trial.start(trial.plan(TWO_MINUTES).withMaxHeartRate(180).inSharedRoom());
        trial.pass(5);
        assertThat(run.progress().notice()).endsWith("(not named for this test: strap)");
        run.finish("");

        assertThat(trial.finish().completed()).isTrue();
        assertThat(files(trial)).containsExactlyInAnyOrder("radar.csv", trial.device.id() + ".csv");
        assertThat(trial.folder.resolve("events.jsonl")).content().doesNotContain("\"bike\"");
    }

    @Test
    void aNamedStrapGivesThePulseAndIsRecorded() throws IOException {
        Trial trial = belt("90");
        trial.neighbour("bike", 190);
        trial.strap("mine", 140);
        trial.strap("theirs", 190);
        Run run = trial.start(trial.plan(TWO_MINUTES)
                .withMaxHeartRate(180)
                .withDevices(Set.of("mine"))
                .inSharedRoom());

        assertThat(run.progress().pulse().source()).hasValue("mine");
        assertThat(trial.finish().completed()).isTrue();
        assertThat(trial.finish().pulseSource()).hasValue("mine");
        assertThat(trial.recorded(Event.PULSE_SOURCE))
                .last()
                .matches(event -> event.text("source").equals("mine"));
        assertThat(files(trial)).containsExactlyInAnyOrder("mine.csv", trial.device.id() + ".csv");
    }

    @Test
    void aDeviceInSomeoneElsesTestCannotBeNamedUntilThatIsOver() {
        Trial trial = belt("100");
        trial.neighbour("bike", 130);
        trial.strap("strap", 120);
        SubjectDevices theirs = enter(trial, onTheBike(trial).withDevices(Set.of("strap")));

        for (String id : List.of("strap", "bike")) {
            assertThatThrownBy(() -> enter(trial, trial.manual().withPulseDevice(id)))
                    .hasMessageStartingWith(id + " is in someone else's test");
        }
        assertThatThrownBy(() -> enter(trial, trial.manual().withDevices(Set.of("stap"))))
                .hasMessageContaining("there is no device stap");
        theirs.leave();
        assertThat(enter(trial, trial.manual().withPulseDevice("strap")).givesPulse("strap"))
                .isTrue();
    }

    @Test
    void aLoneSensorServesOneTestAndGoesForGoodToOneThatNamesIt() {
        Trial trial = belt("100");
        trial.neighbour("bike", 130);
        trial.strap("strap", 120);
        SubjectDevices first = enter(trial, trial.manual());
        assertThat(first.givesPulse("strap")).isTrue();
        assertThat(new SubjectDevices(onTheBike(trial), trial.lab, room).givesPulse("strap"))
                .isFalse();

        SubjectDevices second = enter(trial, onTheBike(trial).withPulseDevice("strap"));
        assertThat(second.givesPulse("strap")).isTrue();
        assertThat(first.givesPulse("strap")).isFalse();
        second.leave();
        assertThat(first.givesPulse("strap")).isFalse();
    }

    @Test
    void aNamedMachineGivesNoPulseOnceATestRunsOnIt() {
        Trial trial = belt("off");
        trial.neighbour("bike", 130);
        SubjectDevices mine =
                enter(trial, trial.manual().withPulseDevice("bike").inSharedRoom());
        assertThat(mine.isRecorded("bike")).isTrue();

        enter(trial, onTheBike(trial));
        assertThat(mine.givesPulse("bike")).isFalse();
        assertThat(mine.isRecorded("bike")).isFalse();
    }

    @Test
    void theRecordingTellsWhenThePulsesDeviceWentToAnotherTest() throws IOException {
        Trial trial = belt("off");
        Mirror bike = trial.bench
                .lab()
                .mirror(new DeviceInfo(
                        "bike",
                        "test",
                        OptionalInt.empty(),
                        trial.device.info().driver(),
                        trial.device.info().identity(),
                        trial.device.info().capabilities()));
        Run run = trial.start(trial.manual().withPulseDevice("bike").withMaxHeartRate(180));
        bike.publish(new Sample("bike", trial.bench.now(), Map.of("heart_rate", 120.0), Optional.empty()));
        trial.pass(1);
        bike.update(bike.device().info(), new Status(State.CONTROLLED, "by a neighbour"));
        bike.publish(new Sample("bike", trial.bench.now(), Map.of("heart_rate", 199.0), Optional.empty()));
        trial.pass(3);

        assertThat(run.progress().pulse().lost()).isTrue();
        run.finish("");
        assertThat(trial.finish().completed()).isTrue();
        assertThat(trial.recorded(Event.PULSE_SOURCE))
                .extracting(event -> event.text("source"))
                .containsExactly("bike", "");
    }
}
