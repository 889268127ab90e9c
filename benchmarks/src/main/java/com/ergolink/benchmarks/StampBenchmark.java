package com.ergolink.benchmarks;

import static com.ergolink.benchmarks.Table.millis;
import static com.ergolink.benchmarks.Table.quantile;
import static com.ergolink.benchmarks.Table.text;
import static java.util.Objects.requireNonNull;

import com.ergolink.api.Device;
import com.ergolink.api.LabClock;
import com.ergolink.api.Sample;
import com.ergolink.api.Subscription;
import com.ergolink.api.sim.Simulation;
import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;

/** How near a time stamp is to when a radar began to send, and how soon the sample reaches a subscriber. */
final class StampBenchmark {
    private static final long WARM_UP_MILLIS = 5000;
    private static final long MILLIS = 30_000;
    private static final int DISTANCE_RECORD = 0;
    private static final int END = 0x7F;

    /** When each distance record began, and when its last byte was due. */
    private static NavigableMap<Instant, Instant> framesOf(Simulation radar, int baud) {
        NavigableMap<Instant, Instant> frames = new ConcurrentSkipListMap<>();
        radar.onFrame((frame, began) -> {
            if (frame.length > 1 && frame[1] == DISTANCE_RECORD) {
                frames.put(began, began.plusNanos(frame.length * 10_000_000_000L / baud));
            }
        });
        return frames;
    }

    private StampBenchmark() {}

    static void run(Rig rig) throws IOException, InterruptedException {
        List<Double> delays = new ArrayList<>();
        for (int baud : List.of(9600, 115_200)) {
            List<Double> errors = new ArrayList<>();
            delays.clear();
            measure(rig, baud, errors, delays);
            Table.row(
                    "time stamp error at " + baud + " baud",
                    summary(errors),
                    "when the simulator began to send",
                    "median 0.5 ms, p99 2 ms",
                    quantile(errors, 0.5) < 0.5 && quantile(errors, 0.99) < 2);
        }
        Table.row(
                "last byte to subscriber",
                summary(delays),
                "a bare jSerialComm loop: " + summary(bareLoop(rig)),
                "p99 1 ms",
                quantile(delays, 0.99) < 1);
    }

    private static String summary(List<Double> millis) {
        return text("median %.2f ms, p99 %.2f ms", quantile(millis, 0.5), quantile(millis, 0.99));
    }

    private static String radar(int baud) {
        return "symeo,baud=" + baud + ",rate=" + (baud == 9600 ? 25 : 50);
    }

    private static void measure(Rig rig, int baud, List<Double> errors, List<Double> delays)
            throws IOException, InterruptedException {
        LabClock clock = rig.service(LabClock.class);
        try (Simulation radar = rig.plugIn(radar(baud))) {
            NavigableMap<Instant, Instant> frames = framesOf(radar, baud);
            Device device = rig.attach(radar, ",driver=symeo,baud=" + baud);
            Thread.sleep(WARM_UP_MILLIS);
            Queue<Map.Entry<Instant, Instant>> heard = new ConcurrentLinkedQueue<>();
            try (Subscription subscription = device.subscribe(message -> {
                if (message instanceof Sample) {
                    heard.add(Map.entry(message.time(), clock.now()));
                }
            })) {
                Thread.sleep(MILLIS);
            }
            Thread.sleep(100);
            for (Map.Entry<Instant, Instant> sample : heard) {
                Map.Entry<Instant, Instant> frame =
                        requireNonNull(frames.floorEntry(sample.getKey().plusMillis(5)));
                errors.add(Math.abs(millis(frame.getKey(), sample.getKey())));
                delays.add(millis(frame.getValue(), sample.getValue()));
            }
        }
    }

    private static List<Double> bareLoop(Rig rig) throws IOException {
        int baud = 115_200;
        LabClock clock = rig.service(LabClock.class);
        try (Simulation radar = rig.plugIn(radar(baud))) {
            NavigableMap<Instant, Instant> frames = framesOf(radar, baud);
            SerialPort port = SerialPort.getCommPort(radar.port());
            port.setBaudRate(baud);
            port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, 0, 0);
            port.openPort();
            List<Instant> ends = new ArrayList<>();
            byte[] buffer = new byte[256];
            Instant from = clock.now().plusMillis(WARM_UP_MILLIS);
            int length = 0;
            for (Instant now = clock.now(); now.isBefore(from.plusMillis(MILLIS)); ) {
                int count = port.readBytes(buffer, buffer.length);
                now = clock.now();
                for (int i = 0; i < count; i++) {
                    // A send request has five bytes, and a distance record more.
                    if (buffer[i] == END && length > 5 && now.isAfter(from)) {
                        ends.add(now);
                    }
                    length = buffer[i] == END ? 0 : length + 1;
                }
            }
            port.closePort();
            return ends.stream()
                    .map(end -> millis(requireNonNull(frames.floorEntry(end)).getValue(), end))
                    .toList();
        }
    }
}
