package com.ergolink.itests.ports;

import static com.ergolink.itests.ports.Site.soon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Control;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Drivers;
import com.ergolink.api.OpenPort;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Registration;
import com.ergolink.api.record.Recorder;
import com.ergolink.api.record.Recordings;
import com.ergolink.api.record.Setup;
import com.ergolink.api.sim.Simulation;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The vendors' examples, as jars in a distribution that knows nothing of them. */
class ExamplesTest {
    @RegisterExtension
    static final Site site = new Site();

    private static final Path EXAMPLES = Path.of("../../examples").toAbsolutePath();
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    Path folder;

    @Test
    void aDriverThatIsDroppedInFindsTheDeviceThatNobodyKnew() throws Exception {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Path drivers = Files.createDirectory(folder.resolve("drivers"));
        Process device = java(
                "com.ergolink.api.jar",
                "sensor-driver/target/test-classes",
                "com.acme.thermometer.ThermometerSimulator",
                "" + port);
        try (Command monitor = new Command(
                folder,
                "monitor",
                "--json",
                "--drivers",
                "drivers",
                "--out",
                "test",
                "--port",
                "tcp://127.0.0.1:" + port)) {
            monitor.awaitOutput("no answer");

            Files.copy(EXAMPLES.resolve("sensor-driver/target/com.acme.thermometer.jar"), drivers.resolve("acme.jar"));

            monitor.awaitOutput("\"device\":\"thermometer-1\".*\"skin_temp\":33.4");
            assertThat(monitor.end()).isZero();
            assertThat(folder.resolve("test/thermometer-1.csv"))
                    .content()
                    .startsWith("t,skin_temp")
                    .contains(",33.4");
        } finally {
            device.destroy();
        }
    }

    @Test
    void anExtensionComesAndGoesWithItsChannelAndItsOperations() throws Exception {
        Path drivers = Files.createDirectory(folder.resolve("drivers"));
        try (Registration watch = site.service(Drivers.class).watch(drivers);
                Simulation belt = site.simulators().serveOnTcp("coscom4-treadmill,support=on", 0);
                OpenPort port = site.open(belt.port() + ",name=belt");
                Recorder recorder = site.service(Recordings.class).start(folder.resolve("test"), Setup.NONE)) {
            Device device = site.deviceOn(belt.port());
            Callable<Boolean> offered = () ->
                    device.info().capabilities().operation("SetSupportedWeight").isPresent();
            assertThat(offered.call()).isFalse();

            Path jar = Files.copy(
                    EXAMPLES.resolve("coscom4-extension/target/com.acme.support.jar"), drivers.resolve("acme.jar"));
            soon().until(offered);

            assertThatThrownBy(() ->
                            device.call("SetSupportedWeight", List.of("20")).get())
                    .hasCauseInstanceOf(RefusedException.class);
            try (Control control = device.takeControl(ControlRequest.by("test"))) {
                assertThatThrownBy(() -> control.call("SetSupportedWeight", List.of("81"))
                                .get())
                        .hasMessageContaining("80");
                control.call("SetSupportedWeight", List.of("22.5"));
                soon().until(() -> {
                    control.renew();
                    return site.samples("belt").stream()
                            .anyMatch(sample -> sample.values().getOrDefault("supported_weight", 0.0) == 22.5);
                });

                Files.delete(jar);
                soon().until(() -> {
                    control.renew();
                    return !offered.call();
                });
                assertThat(control.ended()).isNotDone();
            }
        }
        assertThat(folder.resolve("test/belt.csv")).content().contains("supported_weight", ",22.5");
    }

    @Test
    void aPlainProgramEmbedsTheLab() throws Exception {
        try (Simulation bike = site.simulators().serveOnTcp("coscom4-bike,pulse=131", 0)) {
            Process program =
                    java("ergolink.jar", "embedding/target/com.acme.pulse.jar", "com.acme.pulse.Pulse", bike.port());

            assertThat(program.inputReader().lines()).containsExactly("131 beats a minute");
            assertThat(program.waitFor()).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pom.xml",
                "src/main/java/com/acme/thermometer/ThermometerDriver.java",
                "src/test/java/com/acme/thermometer/ThermometerSimulator.java",
                "src/test/java/com/acme/thermometer/ThermometerTest.java"
            })
    void theGuidePrintsTheDriverAsItIsBuilt(String file) throws IOException {
        assertThat(Path.of("../../docs/write-a-driver.md"))
                .content(StandardCharsets.UTF_8)
                .contains(
                        file, Files.readString(EXAMPLES.resolve("sensor-driver").resolve(file)));
    }

    private static Process java(String library, String example, String main, String argument) throws IOException {
        String path =
                Site.DISTRIBUTION.resolve("lib").resolve(library) + File.pathSeparator + EXAMPLES.resolve(example);
        return new ProcessBuilder(JAVA, "-XX:TieredStopAtLevel=1", "-cp", path, main, argument)
                .redirectErrorStream(true)
                .start();
    }
}
