package com.ergolink.itests.ports;

import static com.ergolink.itests.ports.Site.soon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.ergolink.api.Device;
import com.ergolink.api.Event;
import com.ergolink.api.LabClock;
import com.ergolink.api.OpenPort;
import com.ergolink.api.Registration;
import com.ergolink.api.Sample;
import com.ergolink.api.Target;
import com.ergolink.api.record.Recorder;
import com.ergolink.api.record.Recordings;
import com.ergolink.api.record.Setup;
import com.ergolink.api.serve.LslOutlets;
import com.ergolink.api.sim.SimulatedMachine;
import com.ergolink.api.sim.Simulation;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Lab Streaming Layer, both ways, against liblsl itself and on loopback alone. */
class LslTest {
    @RegisterExtension
    static final Site site = new Site();

    private final LslPeer peer = new LslPeer();

    /** Other runs of the tests on this computer share the loopback. */
    private final String name = "s" + UUID.randomUUID().toString().substring(0, 8);

    @TempDir
    Path folder;

    @Test
    void anInletGetsTheRecordingsSamplesAndMarkersWithinAMillisecond() throws Exception {
        try (Simulation bike = site.simulators().serveOnTcp("daum-bike,pulse=131", 0);
                OpenPort port = site.open(bike.port() + ",driver=daum,name=" + name)) {
            site.deviceOn(bike.port());
            assertThat(peer.find(name + ".heart_rate", 0.7))
                    .as("published unasked")
                    .isEmpty();
            double offset = peer.offsetTo(site.service(LabClock.class));
            List<Double> received = new ArrayList<>();
            List<String> news = new CopyOnWriteArrayList<>();
            try (Recorder recorder = site.service(Recordings.class).start(folder, Setup.NONE);
                    Registration publishing = site.service(LslOutlets.class).publish(news::add)) {
                Pointer pulses = peer.inlet(name + ".heart_rate");
                double[] value = new double[1];
                while (received.size() < 5) {
                    received.add(offset + peer.lsl.lsl_pull_sample_d(pulses, value, 1, 30, new IntByReference()));
                    assertThat(value).containsExactly(131);
                }
                peer.lsl.lsl_destroy_inlet(pulses);

                Pointer markers = peer.inlet("markers");
                Instant noted = site.service(LabClock.class).now();
                site.lab()
                        .publish(Event.of(
                                Event.MARKER, name, noted, Map.of("kind", "note", "text", "Laktat für", "value", 2.4)));
                Pointer[] text = new Pointer[1];
                assertThat(offset + peer.lsl.lsl_pull_sample_str(markers, text, 1, 30, new IntByReference()))
                        .isCloseTo(LslPeer.seconds(noted), within(0.001));
                assertThat(text[0].getString(0, "UTF-8")).isEqualTo("Laktat für 2.4");
                peer.lsl.lsl_destroy_inlet(markers);
            }
            assertThat(news).isEmpty();
            double start = LslPeer.seconds(
                    site.service(Recordings.class).open(folder).summary().start());
            List<Double> recorded = Files.readAllLines(folder.resolve(name + ".csv")).stream()
                    .skip(1)
                    .map(row -> start + Double.parseDouble(row.substring(0, row.indexOf(','))))
                    .toList();
            assertThat(received)
                    .allSatisfy(time -> assertThat(recorded)
                            .anySatisfy(row -> assertThat(row).isCloseTo(time, within(0.001))));
        }
    }

    @Test
    void aNamedStrapStopsTheBeltAtTheCeilingAndAnotherOneDoesNot() throws Exception {
        Files.writeString(folder.resolve("walk.csv"), "duration,speed (km/h)\n10:00,3.6\n");
        try (LslPeer.Strap own = peer.new Strap(name, "own");
                LslPeer.Strap other = peer.new Strap(name + " next door", "other");
                Simulation belt = site.simulators().serveOnTcp("coscom4-treadmill,pulse=off", 0)) {
            other.pulse = 199;
            try (Command run = new Command(
                    folder,
                    "run",
                    "walk.csv",
                    "--yes",
                    "--out",
                    "test",
                    "--max-heart-rate",
                    "180",
                    "--pulse-from",
                    "strap",
                    "--port",
                    belt.port() + ",driver=coscom4",
                    "--port",
                    "lsl://" + name + ",channel=heart_rate,name=strap",
                    "--port",
                    "lsl://" + name + " next door,channel=heart_rate")) {
                soon().untilAsserted(
                                () -> assertThat(speed(belt)).as(run.output()).isPositive());

                own.pulse = 185;

                run.awaitOutput("185");
                soon().until(() -> speed(belt) == 0);
                run.end();
                assertThat(Files.readString(folder.resolve("test/recording.json")))
                        .containsPattern("\"cause\" *: *\"limit\"");
                assertThat(Files.readString(folder.resolve("test/strap.csv"))).contains(",120", ",185");
            }
        }
    }

    private static double speed(Simulation belt) {
        return belt.look(SimulatedMachine::actual).get(Target.SPEED).orElse(0);
    }

    @Test
    void twoStreamsOfOneNameAreRefused() throws Exception {
        try (LslPeer.Strap one = peer.new Strap(name + "'s", "A1");
                LslPeer.Strap two = peer.new Strap(name + "'s", "B2")) {
            assertThat(site.scan("lsl://" + name + "'s").reason()).contains("2 streams have this name", "A1", "B2");
        }
    }

    @Test
    void aStreamKeepsItsTimesAndIsTakenAgainOnlyFromTheSameSource() throws Exception {
        String address = "lsl://" + name;
        try (LslPeer.Strap first = peer.new Strap(name, "A1");
                OpenPort port = site.open(address + ",channel=heart_rate")) {
            Device strap = site.deviceOn(address);
            assertThat(strap.info().identity().pulseOnlyWhenNamed()).isTrue();
            double sent = peer.lsl.lsl_local_clock() + 0.5;
            first.send(77, sent);
            Sample marked = soon().until(
                            () -> site.samples(strap.id()).stream()
                                    .filter(sample -> sample.values().containsValue(77.0))
                                    .findFirst(),
                            Optional::isPresent)
                    .orElseThrow();
            assertThat(LslPeer.seconds(marked.time()))
                    .isCloseTo(sent + peer.offsetTo(site.service(LabClock.class)), within(0.05));
            first.close();

            try (LslPeer.Strap stranger = peer.new Strap(name, "B2")) {
                stranger.pulse = 199;
                soon().until(() -> site.reason(address).contains("another person's"));
                try (LslPeer.Strap back = peer.new Strap(name, "A1")) {
                    assertThat(site.deviceOn(address).id()).isEqualTo(strap.id());
                }
            }
            assertThat(site.samples(strap.id()))
                    .noneMatch(sample -> sample.values().containsValue(199.0));
        }
    }
}
