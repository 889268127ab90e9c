package com.acme.thermometer;

import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.Simulator;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The device's side of the protocol. */
final class ThermometerSimulator implements Simulator {
    private static final Map<String, String> VALUES = Map.of("ID", "TH0042", "T", "33.4", "B", "87");

    private final Journal journal = new Journal();
    private final StringBuilder line = new StringBuilder();
    private final List<byte[]> answers = new ArrayList<>();

    @Override
    public void receive(byte[] bytes, Instant at) {
        for (byte each : bytes) {
            if (each != '\r') {
                line.append((char) each);
                continue;
            }
            String key = line.substring(line.lastIndexOf("?") + 1);
            boolean known = VALUES.containsKey(key);
            journal.add(new Journal.Entry(at, known ? Journal.Type.QUERY : Journal.Type.GARBAGE, key));
            if (known) {
                String text = key + "=" + VALUES.get(key);
                answers.add(String.format(
                                Locale.ROOT, "%s*%02d\r", text, text.chars().sum() % 100)
                        .getBytes(StandardCharsets.US_ASCII));
            }
            line.setLength(0);
        }
    }

    @Override
    public List<byte[]> advance(Instant now) {
        List<byte[]> sent = List.copyOf(answers);
        answers.clear();
        return sent;
    }

    @Override
    public Instant due() {
        return answers.isEmpty() ? Instant.MAX : Instant.MIN;
    }

    @Override
    public Map<String, Double> readings() {
        return Map.of("skin_temp", 33.4);
    }

    @Override
    public int baud() {
        return 9600;
    }

    @Override
    public Journal journal() {
        return journal;
    }

    /** Serves one connection on a loopback port, for a trial without the device. */
    public static void main(String[] arguments) throws IOException {
        ThermometerSimulator device = new ThermometerSimulator();
        // A cold JVM's first answer would come too late for a probe.
        device.receive("?ID\r".getBytes(StandardCharsets.US_ASCII), Instant.now());
        device.advance(Instant.now());
        try (ServerSocket server =
                        new ServerSocket(Integer.parseInt(arguments[0]), 1, InetAddress.getLoopbackAddress());
                Socket host = server.accept()) {
            InputStream in = host.getInputStream();
            for (int next = in.read(); next >= 0; next = in.read()) {
                device.receive(new byte[] {(byte) next}, Instant.now());
                for (byte[] answer : device.advance(Instant.now())) {
                    host.getOutputStream().write(answer);
                }
            }
        }
    }
}
