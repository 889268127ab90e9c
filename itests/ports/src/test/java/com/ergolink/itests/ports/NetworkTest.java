package com.ergolink.itests.ports;

import static com.ergolink.itests.ports.Site.awaitState;
import static com.ergolink.itests.ports.Site.soon;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Device;
import com.ergolink.api.OpenPort;
import com.ergolink.api.PortSpec;
import com.ergolink.api.PortStatus;
import com.ergolink.api.Ports;
import com.ergolink.api.Registration;
import com.ergolink.api.Sample;
import com.ergolink.api.State;
import com.ergolink.api.sim.Simulation;
import java.io.IOException;
import java.io.OutputStream;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Devices on loopback sockets, and the traces of them. */
class NetworkTest {
    @RegisterExtension
    static final Site site = new Site();

    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, LOOPBACK)) {
            return socket.getLocalPort();
        }
    }

    /** Switches a device on and off twice, and returns the id that it had both times. */
    private static String comesBack(String port, Callable<Simulation> switchOn) throws Exception {
        try (OpenPort open = site.open(port)) {
            String address = PortSpec.parse(port).address();
            Device device;
            try (Simulation first = switchOn.call()) {
                device = site.deviceOn(address);
            }
            soon().until(() -> device.status().state() != State.IDLE);
            try (Simulation second = switchOn.call()) {
                assertThat(site.deviceOn(address)).isSameAs(device);
                awaitState(device, State.IDLE);
            }
            assertThat(device.info().baud()).isEmpty();
            return device.id();
        }
    }

    @Test
    void aDeviceThatWeDialComesBack() throws Exception {
        int port = freePort();
        assertThat(comesBack("tcp://127.0.0.1:" + port, () -> site.simulators().serveOnTcp("coscom4-bike", port)))
                .isEqualTo("bike-1");
    }

    @Test
    void aDeviceThatDialsInComesBackAndThePortIsFreed() throws Exception {
        int port = freePort();
        assertThat(comesBack(
                        "tcp-listen://127.0.0.1:" + port + ",name=caller",
                        () -> site.simulators().dial("symeo", port)))
                .isEqualTo("caller");
        new ServerSocket(port, 1, LOOPBACK).close();
    }

    @Test
    void aDeviceThatSendsDatagramsComesBackAndThePortIsFreed() throws Exception {
        int port = freePort();
        assertThat(comesBack(
                        "udp://127.0.0.1:" + port + ",name=sender,frame=87:15",
                        () -> site.simulators().sendOnUdp("symeo", port)))
                .isEqualTo("sender");
        new DatagramSocket(port, LOOPBACK).close();
    }

    @Test
    void anAddressThatIsTakenOrRefusesNamesTheCure() throws Exception {
        try (ServerSocket tcp = new ServerSocket(0, 1, LOOPBACK);
                DatagramSocket udp = new DatagramSocket(0, LOOPBACK);
                Socket deaf = new Socket()) {
            deaf.bind(new InetSocketAddress(LOOPBACK, 0));

            assertThat(site.scan("tcp-listen://127.0.0.1:" + tcp.getLocalPort()).reason())
                    .startsWith("cannot listen there");
            assertThat(site.scan("udp://127.0.0.1:" + udp.getLocalPort()).reason())
                    .startsWith("cannot listen there");
            assertThat(site.scan("tcp://127.0.0.1:" + deaf.getLocalPort()).reason())
                    .startsWith("cannot connect");
        }
    }

    @Test
    void aStrangerIsQuotedAndAScanHangsUp() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, LOOPBACK)) {
            FutureTask<PortStatus> scan = new FutureTask<>(() -> site.scan("tcp://127.0.0.1:" + server.getLocalPort()));
            new Thread(scan).start();
            try (Socket client = server.accept()) {
                OutputStream chatter = client.getOutputStream();
                soon().untilAsserted(() -> assertThatThrownBy(
                                () -> chatter.write("WHAT?\033[2J".getBytes(StandardCharsets.US_ASCII)))
                        .isInstanceOf(SocketException.class));
            }

            assertThat(scan.get().reason())
                    .startsWith("not recognised: heard WHAT?\\x1B[2J")
                    .contains("--trace");
        }
    }

    @Test
    void aTraceReplaysAsTheSameDeviceWithTheSameValues(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("lab.trace");
        List<Map<String, Double>> recorded;
        String address;
        try (Registration trace = site.service(Ports.class).trace(file);
                Simulation belt = site.simulators().serveOnTcp("coscom4-treadmill,manual=on,serial=T17", 0);
                OpenPort port = site.open(belt.port() + ",name=traced")) {
            address = belt.port();
            recorded = soon().until(() -> values("traced"), values -> values.size() >= 12)
                    .subList(0, 10);
        }
        // The trace has the other tests' ports too.
        String number = Files.readAllLines(file).stream()
                .filter(line -> line.contains(" port " + address + ","))
                .findFirst()
                .orElseThrow()
                .split(" ", -1)[1];

        try (OpenPort port = site.open("replay://" + file + "#" + number + ",name=replayed")) {
            assertThat(port.settled()
                            .get()
                            .get(0)
                            .found()
                            .orElseThrow()
                            .identity()
                            .serial())
                    .hasValue("T17");
            soon().until(() -> site.reason("replay://" + file + "#" + number).equals("the trace has ended"));
        }
        soon().untilAsserted(() -> assertThat(values("replayed")).containsSequence(recorded));
    }

    private static List<Map<String, Double>> values(String device) {
        return site.samples(device).stream().map(Sample::values).toList();
    }
}
