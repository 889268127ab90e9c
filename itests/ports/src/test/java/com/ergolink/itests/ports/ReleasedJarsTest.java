package com.ergolink.itests.ports;

import static com.ergolink.itests.ports.Site.soon;
import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Channel;
import com.ergolink.api.Control;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Drivers;
import com.ergolink.api.Load;
import com.ergolink.api.OpenPort;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.SimulatedMachine;
import com.ergolink.api.sim.Simulation;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Scanner;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The drivers and the examples as release 0.1.0 built them, in today's distribution. Never build these jars anew. */
class ReleasedJarsTest {
    private static final Path RELEASE = Path.of("src/test/releases/0.1.0").toAbsolutePath();

    @RegisterExtension
    static final Site site = new Site(withReleasedDrivers());

    /** A copy of the distribution, since beside today's drivers the older ones would get no device. */
    private static Path withReleasedDrivers() {
        try (Stream<Path> files = Files.walk(Site.DISTRIBUTION)) {
            Path copy = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "distribution");
            for (Path file : files.skip(1).toList()) {
                Path released = RELEASE.resolve(file.getFileName());
                Files.copy(Files.exists(released) ? released : file, copy.resolve(Site.DISTRIBUTION.relativize(file)));
            }
            return copy;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @BeforeAll
    static void loadTheExamples(@TempDir Path drivers) throws IOException {
        for (String example : List.of("com.acme.support.jar", "com.acme.thermometer.jar")) {
            Files.copy(RELEASE.resolve(example), drivers.resolve(example));
        }
        site.service(Drivers.class).watch(drivers);
        assertThat(site.service(Drivers.class).failures()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"coscom2-treadmill", "coscom3-treadmill", "coscom4-treadmill", "daum-run"})
    void aDriverStartsItsBeltAndStopsIt(String model) throws Exception {
        try (Simulation belt = site.simulators().serveOnTcp(model, 0);
                OpenPort port = site.open(belt.port() + ",driver=" + model.replaceFirst("-.*", ""))) {
            Device device = site.deviceOn(belt.port());
            assertThat(device.info().driver().version()).isEqualTo("0.1.0");
            try (Control control = device.takeControl(ControlRequest.by("test"))) {
                soon().until(() -> {
                    control.renew();
                    return control.granted().isDone();
                });
                control.confirmStart();
                CompletableFuture<?> step = control.step(Load.of(Target.SPEED, 0.5));
                soon().until(() -> {
                    control.renew();
                    return step.isCompletedExceptionally()
                            || belt.look(SimulatedMachine::actual)
                                            .get(Target.SPEED)
                                            .orElse(0)
                                    > 0.2;
                });
                step.join();

                assertThat(device.stop("test").join().confirmed()).isTrue();
            }
            assertThat(belt.journal().count(Journal.Type.STOP)).isPositive();
            // A resend crosses the reply whenever the build machine stalls.
            assertThat(belt.journal().entries(Journal.Type.VIOLATION))
                    .filteredOn(entry -> !entry.what().endsWith("not acknowledged"))
                    .isEmpty();
        }
    }

    @Test
    void theRadarsDriverMeasures() throws Exception {
        try (Simulation radar = site.simulators().serveOnTcp("symeo", 0);
                OpenPort port = site.open(radar.port() + ",driver=symeo")) {
            Device device = site.deviceOn(radar.port());

            assertThat(device.info().driver().version()).isEqualTo("0.1.0");
            assertThat(site.samples(device.id()))
                    .anyMatch(sample -> sample.valid(Channel.RANGE).isPresent());
        }
    }

    @Test
    void theExtensionAddsItsOperation() throws Exception {
        try (Simulation belt = site.simulators().serveOnTcp("coscom4-treadmill,support=on,serial=S1", 0);
                OpenPort port = site.open(belt.port() + ",driver=coscom4")) {
            assertThat(site.deviceOn(belt.port()).info().capabilities().operation("SetSupportedWeight"))
                    .isPresent();
        }
    }

    @Test
    void theThermometersDriverReads() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String address = "tcp://127.0.0.1:" + server.getLocalPort();
            try (OpenPort port = site.open(address + ",driver=acme");
                    Socket host = server.accept()) {
                new Thread(() -> answerAsAThermometer(host)).start();

                assertThat(site.samples(site.deviceOn(address).id()))
                        .anyMatch(sample -> sample.values().containsValue(33.4));
            }
        }
    }

    private static void answerAsAThermometer(Socket host) {
        Map<String, String> values = Map.of("ID", "TH0042", "T", "33.4", "B", "87");
        try {
            Scanner requests = new Scanner(host.getInputStream(), StandardCharsets.US_ASCII).useDelimiter("\r");
            while (requests.hasNext()) {
                String key = requests.next().replaceFirst("(?s).*\\?", "");
                String text = key + "=" + values.get(key);
                host.getOutputStream()
                        .write(String.format(
                                        Locale.ROOT,
                                        "%s*%02d\r",
                                        text,
                                        text.chars().sum() % 100)
                                .getBytes(StandardCharsets.US_ASCII));
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }

    @Test
    void theEmbeddingProgramRuns() throws Exception {
        try (Simulation bike = site.simulators().serveOnTcp("coscom4-bike,pulse=131", 0)) {
            Process program = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            Site.DISTRIBUTION.resolve("lib/ergolink.jar")
                                    + File.pathSeparator
                                    + RELEASE.resolve("com.acme.pulse.jar"),
                            "com.acme.pulse.Pulse",
                            bike.port())
                    .redirectErrorStream(true)
                    .start();

            assertThat(program.inputReader().lines()).containsExactly("131 beats a minute");
            assertThat(program.waitFor()).isZero();
        }
    }
}
