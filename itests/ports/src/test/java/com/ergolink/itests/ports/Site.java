package com.ergolink.itests.ports;

import static org.awaitility.Awaitility.await;

import com.ergolink.api.Device;
import com.ergolink.api.Event;
import com.ergolink.api.Lab;
import com.ergolink.api.Message;
import com.ergolink.api.OpenPort;
import com.ergolink.api.PortSpec;
import com.ergolink.api.PortStatus;
import com.ergolink.api.Ports;
import com.ergolink.api.Sample;
import com.ergolink.api.State;
import com.ergolink.api.sim.Simulators;
import com.ergolink.launcher.Ergolink;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** The distribution, embedded for one class of tests, with all that its lab has said. */
final class Site implements BeforeAllCallback, AfterAllCallback {
    static final Path DISTRIBUTION =
            Path.of("../../launcher/target/ergolink").toAbsolutePath().normalize();

    private final Queue<Message> heard = new ConcurrentLinkedQueue<>();
    private final Path distribution;
    private Ergolink ergolink;

    Site() {
        this(DISTRIBUTION);
    }

    Site(Path distribution) {
        this.distribution = distribution;
    }

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        ergolink = Ergolink.start(distribution, Path.of("src/test/conf"));
        lab().subscribe(heard::add);
    }

    @Override
    public void afterAll(ExtensionContext context) {
        ergolink.close();
    }

    static ConditionFactory soon() {
        return await().atMost(Duration.ofSeconds(40)).pollInterval(Duration.ofMillis(20));
    }

    <S> S service(Class<S> type) {
        return ergolink.service(type);
    }

    Lab lab() {
        return service(Lab.class);
    }

    Simulators simulators() {
        return service(Simulators.class);
    }

    OpenPort open(String port) {
        return lab().open(PortSpec.parse(port));
    }

    PortStatus scan(String port) throws InterruptedException {
        return service(Ports.class).scan(List.of(PortSpec.parse(port))).get(0);
    }

    /** Waits for the device on a port, and for a fresh sample of it. */
    Device deviceOn(Object port) {
        Callable<Optional<Device>> look = () -> lab().devices().stream()
                .filter(device -> device.info().port().equals(port.toString())
                        && device.status().state() != State.DETACHED)
                .findFirst();
        Device device = soon().until(look, Optional::isPresent).orElseThrow();
        int before = samples(device.id()).size();
        soon().until(() -> samples(device.id()).size() > before);
        return device;
    }

    static void awaitState(Device device, State state) {
        soon().until(() -> device.status().state(), state::equals);
    }

    /** Why there is no device on a port; empty if there is one, or if the lab does not list the port. */
    String reason(Object port) {
        return lab().ports().stream()
                .filter(status -> status.port().equals(port.toString()))
                .map(PortStatus::reason)
                .findFirst()
                .orElse("");
    }

    List<Sample> samples(String device) {
        return all(Sample.class)
                .filter(sample -> sample.device().equals(device))
                .toList();
    }

    List<Event> events(Device device, String type) {
        return all(Event.class)
                .filter(event -> event.type().equals(type) && event.device().equals(Optional.of(device.id())))
                .toList();
    }

    private <M> Stream<M> all(Class<M> type) {
        return heard.stream().filter(type::isInstance).map(type::cast);
    }
}
