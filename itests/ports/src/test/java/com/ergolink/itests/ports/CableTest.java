package com.ergolink.itests.ports;

import static com.ergolink.itests.ports.Site.awaitState;
import static com.ergolink.itests.ports.Site.soon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Control;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Event;
import com.ergolink.api.Kind;
import com.ergolink.api.Load;
import com.ergolink.api.NotInControlException;
import com.ergolink.api.OpenPort;
import com.ergolink.api.PortStatus;
import com.ergolink.api.State;
import com.ergolink.api.StopCause;
import com.ergolink.api.Target;
import com.ergolink.api.record.Recorder;
import com.ergolink.api.record.Recordings;
import com.ergolink.api.record.Setup;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.SimulatedMachine;
import com.ergolink.api.sim.Simulation;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What happens to serial ports in a lab, on pseudo-terminals. */
@EnabledOnOs(OS.LINUX)
class CableTest {
    @RegisterExtension
    static final Site site = new Site();

    @TempDir
    Path folder;

    private Simulation plug(String name, String serial) throws IOException {
        return site.simulators().serveOnPty("coscom4-treadmill,serial=" + serial, folder.resolve(name));
    }

    @Test
    void twentyReplugsKeepTheDeviceAndItsRecordingAndLeakNothing() throws Exception {
        Path link = folder.resolve("ttyUSB0");
        Set<Device> devices = new HashSet<>();
        try (OpenPort port = site.open(link + ",name=belt,driver=coscom4");
                Recorder recorder = site.service(Recordings.class).start(folder.resolve("recording"), Setup.NONE)) {
            for (int round = 0; round < 20; round++) {
                Device device;
                try (Simulation adapter = plug("ttyUSB0", "replugged")) {
                    device = site.deviceOn(link);
                    assertThat(threadsOf(link)).hasSize(2);
                    assertThat(handlesOf(link.toRealPath())).isOne();
                }
                devices.add(device);
                awaitState(device, State.DETACHED);
                soon().untilAsserted(() -> assertThat(threadsOf(link)).hasSize(1));
            }
            soon().until(() -> site.reason(link).startsWith("no such port"));
            soon().until(() -> threadsOf(link).get(0).getState() == Thread.State.TIMED_WAITING);
        }

        assertThat(devices).extracting(Device::id).containsExactly("belt");
        soon().until(() -> threadsOf(link).isEmpty());
        soon().until(CableTest::handlesOfGoneTerminals, count -> count == 0);
        assertThat(Files.readAllLines(folder.resolve("recording/events.jsonl")))
                .filteredOn(line -> line.contains("\"attached\"") && line.contains("\"belt\""))
                .hasSize(20);
        assertThat(Files.readAllLines(folder.resolve("recording/belt.csv"))).hasSizeGreaterThan(20);
    }

    private static List<Thread> threadsOf(Path link) {
        Pattern ours = Pattern.compile("ergolink-(port|read|hung|close) " + Pattern.quote(link.toString()));
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> ours.matcher(thread.getName()).matches())
                .toList();
    }

    private static long handlesOf(Path terminal) throws IOException {
        return handles().stream().filter(terminal.toString()::equals).count();
    }

    private static long handlesOfGoneTerminals() throws IOException {
        return handles().stream()
                .filter(target -> target.matches("/dev/pts/\\d+ \\(deleted\\)"))
                .count();
    }

    private static List<String> handles() throws IOException {
        List<String> targets = new ArrayList<>();
        try (DirectoryStream<Path> handles = Files.newDirectoryStream(Path.of("/proc/self/fd"))) {
            for (Path handle : handles) {
                try {
                    targets.add(Files.readSymbolicLink(handle).toString());
                } catch (NoSuchFileException closedMeanwhile) {
                    // It is no handle any more.
                }
            }
        }
        return targets;
    }

    @Test
    void theMatchesOfAGlobComeAndGo() throws Exception {
        String glob = folder + "/by-id/usb-*";
        try (OpenPort port = site.open(glob)) {
            assertThat(port.settled().get())
                    .singleElement()
                    .extracting(PortStatus::reason)
                    .asString()
                    .startsWith("no port matches");

            Files.createDirectory(folder.resolve("by-id"));
            try (Simulation belt = plug("by-id/usb-a", "globbed");
                    Simulation other = plug("by-id/pci-a", "unmatched")) {
                try (Simulation radar = site.simulators().serveOnPty("symeo", folder.resolve("by-id/usb-b"))) {
                    assertThat(site.deviceOn(belt.port()).info().identity().kind())
                            .isEqualTo(Kind.TREADMILL);
                    assertThat(site.deviceOn(radar.port()).info().identity().kind())
                            .isEqualTo(Kind.RADAR);
                    assertThat(radar.journal().entries())
                            .as("what the radar was sent")
                            .isEmpty();
                }
                soon().untilAsserted(() -> assertThat(site.lab().ports())
                        .extracting(PortStatus::port)
                        .filteredOn(address -> address.startsWith(folder.toString()))
                        .containsExactly(belt.port()));
                assertThat(other.journal().entries()).isEmpty();
            }
            soon().until(() -> site.reason(glob).startsWith("no port matches"));
        }
    }

    @Test
    void aMachineIsKnownUnderAnotherNameAndItsOldOneLeadsNoCommandAstray() throws Exception {
        try (OpenPort port = site.open(folder + "/ttyUSB*,driver=coscom4")) {
            Device ours;
            Control control;
            try (Simulation first = plug("ttyUSB0", "ours")) {
                ours = site.deviceOn(first.port());
                control = ours.takeControl(ControlRequest.by("test"));
                control.granted().get();
            }
            try (Simulation stranger = plug("ttyUSB0", "stranger");
                    Simulation back = plug("ttyUSB1", "ours")) {
                assertThat(control.ended().get().cause()).isEqualTo(StopCause.LINK_LOST);
                assertThat(site.deviceOn(back.port())).isSameAs(ours);
                assertThat(site.deviceOn(stranger.port()).id()).isNotEqualTo(ours.id());
                assertThatThrownBy(() -> control.step(Load.of(Target.SPEED, 2)).get())
                        .hasCauseInstanceOf(NotInControlException.class);
                assertThat(back.journal().entries(Journal.Type.LOAD, Journal.Type.CONTROL_REQUEST))
                        .isEmpty();

                try (Control anew = ours.takeControl(ControlRequest.by("test"))) {
                    anew.granted().get();
                }
                assertThat(back.journal().count(Journal.Type.CONTROL_REQUEST)).isPositive();
                assertThat(stranger.journal()
                                .entries(
                                        Journal.Type.LOAD,
                                        Journal.Type.CONTROL_REQUEST,
                                        Journal.Type.STOP,
                                        Journal.Type.FAILSAFE_SET))
                        .isEmpty();
            }
        }
    }

    @Test
    void aPortUnderATestIsBusyAndOpensOnceThatIsKilledWithNothingMoving() throws Exception {
        Files.writeString(folder.resolve("walk.csv"), "duration,speed (km/h)\n10:00,4\n");
        try (Simulation belt = plug("belt", "busy");
                Command run = new Command(
                        folder,
                        "run",
                        "walk.csv",
                        "--port",
                        belt.port() + ",driver=coscom4",
                        "--out",
                        "test",
                        "--yes")) {
            soon().until(() -> speed(belt) > 0.5);
            long garbage = belt.journal().count(Journal.Type.GARBAGE);

            assertThat(site.scan(belt.port()).reason()).startsWith("busy: another program");
            try (OpenPort port = site.open(belt.port())) {
                assertThat(port.settled().get().get(0).reason()).startsWith("busy: another program");
                assertThat(belt.journal().count(Journal.Type.GARBAGE)).isEqualTo(garbage);
                assertThat(belt.journal().entries(Journal.Type.STOP, Journal.Type.FAILSAFE_FIRED))
                        .isEmpty();
                long loads = belt.journal().count(Journal.Type.LOAD);

                run.close();

                assertThat(site.deviceOn(belt.port()).status().state()).isEqualTo(State.IDLE);
                assertThat(belt.journal().count(Journal.Type.FAILSAFE_FIRED)).isOne();
                assertThat(belt.journal().count(Journal.Type.LOAD)).isEqualTo(loads);
                soon().until(() -> speed(belt) == 0);
            }
        }
    }

    @Test
    void aJarInTheDriversFolderTakesOverUnderRun() throws Exception {
        Files.writeString(folder.resolve("walk.csv"), "duration,speed (km/h)\n10:00,2\n");
        Path drivers = Files.createDirectory(folder.resolve("drivers"));
        try (Simulation belt = plug("belt", "swapped");
                Command run = new Command(
                        folder,
                        "run",
                        "walk.csv",
                        "--port",
                        belt.port(),
                        "--out",
                        "test",
                        "--yes",
                        "--drivers",
                        "drivers")) {
            soon().until(() -> speed(belt) > 0.5);

            Files.writeString(drivers.resolve("cut.jar"), "PK");
            run.awaitOutput("cut.jar.*incomplete or corrupt");
            Files.copy(Site.DISTRIBUTION.resolve("bundles/com.ergolink.coscom4.jar"), drivers.resolve("again.jar"));

            soon().untilAsserted(() ->
                    assertThat(folder.resolve("test/events.jsonl")).content().contains("\"swapped\""));
            assertThat(belt.journal().entries(Journal.Type.STOP, Journal.Type.FAILSAFE_FIRED))
                    .isEmpty();
            assertThat(run.end()).as(run.output()).isEqualTo(3);
            assertThat(belt.journal().count(Journal.Type.STOP)).isPositive();
        }
    }

    private static double speed(Simulation belt) {
        return belt.look(SimulatedMachine::actual).get(Target.SPEED).orElse(0);
    }

    @Test
    void aPortIsNotOpenedTwiceUnderTwoNames() throws Exception {
        try (Simulation belt = plug("belt", "twice");
                OpenPort port = site.open(belt.port() + ",name=twice")) {
            Device device = site.deviceOn(belt.port());
            Path alias = Files.createSymbolicLink(folder.resolve("alias"), Path.of(belt.port()));

            assertThat(site.scan(alias.toString()).reason()).startsWith("busy: this program");

            assertThat(site.deviceOn(belt.port())).isSameAs(device);
            assertThat(site.events(device, Event.DETACHED)).isEmpty();
        }
    }

    @Test
    void aForbiddenPortNamesTheCureAndAttachesOnceThatIsMended() throws Exception {
        // File permissions hold for root only without these capabilities.
        List<String> asAUser = System.getProperty("user.name").equals("root")
                ? List.of("setpriv", "--bounding-set=-dac_override,-dac_read_search", "--inh-caps=-all")
                : List.of();
        try (Simulation belt = plug("belt", "forbidden")) {
            Files.setPosixFilePermissions(Path.of(belt.port()), Set.of());
            try (Command monitor = new Command(asAUser, folder, "monitor", "--json", "--port", belt.port())) {
                monitor.awaitOutput("no permission.*dialout");

                Files.setPosixFilePermissions(Path.of(belt.port()), PosixFilePermissions.fromString("rw-------"));

                monitor.awaitOutput("\"type\":\"sample\"");
            }
        }
    }

    @Test
    void whatIsNoSerialPortIsNamedAndLeftAsItIs() throws Exception {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "keep");

        assertThat(site.scan(notes.toString()).reason()).startsWith("not a serial port");
        assertThat(site.scan(folder.toString()).reason()).startsWith("not a serial port");
        assertThat(site.scan(folder + "/absent").reason()).startsWith("no such port");
        assertThat(notes).hasContent("keep");
    }

    @Test
    void aDeviceAtAnotherBaudRateThanGivenIsReportedWithWhatWasTried() throws Exception {
        try (Simulation belt = plug("belt", "slow")) {
            assertThat(site.scan(belt.port() + ",driver=coscom4,baud=4800").reason())
                    .contains("at 4800", "tried coscom4");
            assertThat(site.scan(belt.port() + ",driver=coscom5").reason())
                    .contains("no driver is called coscom5", "coscom4");
            assertThat(site.scan(belt.port()).found().orElseThrow().baud()).hasValue(19200);
        }
    }

    @Test
    void theConsoleListsPortsDevicesAndDriversAndStopsTheMachines() throws Exception {
        try (Simulation belt = site.simulators().serveOnPty("coscom4-treadmill,manual=on", folder.resolve("belt"));
                Command serve = new Command(
                        folder, "serve", "--console", "--http", "127.0.0.1:0", "--port", belt.port() + ",name=belt")) {
            serve.awaitOutput("g! ");
            serve.awaitOutput("belt.*coscom4");

            serve.type("ergolink:devices");
            serve.awaitOutput("belt +coscom4 [\\d.]+ +\\S+/belt +0 +idle");
            serve.type("ergolink:ports");
            serve.awaitOutput("/belt +coscom4 +treadmill");
            serve.type("ergolink:drivers");
            serve.awaitOutput("symeo .*com.ergolink.symeo.jar");
            serve.type("lb");
            serve.awaitOutput("Active.*com.ergolink.lab");
            serve.type("ergolink:stopall");
            soon().until(() -> belt.journal().count(Journal.Type.STOP) > 0);

            assertThat(serve.end()).as(serve.output()).isZero();
        }
    }
}
