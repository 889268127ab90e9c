package com.ergolink.benchmarks;

import static com.ergolink.benchmarks.Table.millis;
import static com.ergolink.benchmarks.Table.quantile;
import static com.ergolink.benchmarks.Table.text;
import static java.util.Objects.requireNonNull;

import com.ergolink.api.LabClock;
import com.ergolink.api.Sample;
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
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;

/**
 * How near a time stamp is to when a radar began to send, and how soon the sample reaches a subscriber. The radar that a
 * bare loop reads sends at the same time, between the frames of the others.
 */
final class StampBenchmark {
    private static final int FAST = 115_200;
    private static final int SLOW = 9600;
    private static final int PERIOD_MILLIS = 20;
    private static final int WARM_UP_MILLIS = 8000;
    private static final int DISTANCE_RECORD = 0;
    private static final int END = 0x7F;

    private final Rig rig;
    private final LabClock clock;

    private final class Radar {
        final Simulation simulation;
        final int baud;

        /** When each distance record began, and when its last byte was due. */
        private final NavigableMap<Instant, Instant> frames = new ConcurrentSkipListMap<>();

        /** A time within each record that was heard, and when it was heard. */
        private final Queue<Map.Entry<Instant, Instant>> heard = new ConcurrentLinkedQueue<>();

        /** Switches it on so many milliseconds into a period. */
        Radar(int baud, int phase) throws IOException {
            this.baud = baud;
            while (clock.now().toEpochMilli() % PERIOD_MILLIS != phase) {
                Thread.onSpinWait();
            }
            simulation = rig.plugIn("symeo,baud=" + baud + ",rate=" + (baud == SLOW ? 25 : 1000 / PERIOD_MILLIS));
            simulation.onFrame((frame, began) -> {
                if (frame.length > 1 && frame[1] == DISTANCE_RECORD) {
                    frames.put(began, began.plusNanos(frame.length * 10_000_000_000L / baud));
                }
            });
        }

        void attach() throws IOException {
            rig.attach(simulation, ",driver=symeo,baud=" + baud).subscribe(message -> {
                Instant now = clock.now();
                if (message instanceof Sample) {
                    heard.add(Map.entry(message.time(), now));
                }
            });
        }

        Radar readBare(Instant until) {
            SerialPort port = SerialPort.getCommPort(simulation.port());
            port.setBaudRate(baud);
            port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, 0, 0);
            port.openPort();
            byte[] buffer = new byte[256];
            int length = 0;
            for (Instant now = clock.now(); now.isBefore(until); ) {
                int count = port.readBytes(buffer, buffer.length);
                now = clock.now();
                for (int i = 0; i < count; i++) {
                    // A send request has five bytes, and a distance record more.
                    if (buffer[i] == END && length > 5) {
                        heard.add(Map.entry(now.minusNanos((length + 1) * 10_000_000_000L / baud), now));
                    }
                    length = buffer[i] == END ? 0 : length + 1;
                }
            }
            port.closePort();
            return this;
        }

        private Stream<Map.Entry<Instant, Instant>> within(Instant from, Instant until) {
            return heard.stream()
                    .filter(each -> each.getKey().isAfter(from) && each.getKey().isBefore(until));
        }

        private Map.Entry<Instant, Instant> frameAt(Instant stamp) {
            return requireNonNull(frames.floorEntry(stamp.plusMillis(2)));
        }

        List<Double> errors(Instant from, Instant until) {
            return within(from, until)
                    .map(each -> Math.abs(millis(frameAt(each.getKey()).getKey(), each.getKey())))
                    .toList();
        }

        List<Double> delays(Instant from, Instant until) {
            return within(from, until)
                    .map(each -> millis(frameAt(each.getKey()).getValue(), each.getValue()))
                    .toList();
        }
    }

    private StampBenchmark(Rig rig) throws IOException {
        this.rig = rig;
        clock = rig.service(LabClock.class);
    }

    static void run(Rig rig) throws IOException, InterruptedException, ExecutionException {
        new StampBenchmark(rig).measure();
    }

    private void measure() throws IOException, InterruptedException, ExecutionException {
        Radar slow = new Radar(SLOW, 0);
        slow.attach();
        List<Double> slowErrors = new ArrayList<>();
        List<Double> errors = new ArrayList<>();
        List<Double> delays = new ArrayList<>();
        List<Double> least = new ArrayList<>();
        // The two trade places in the period, so that whatever else recurs at that moment troubles both alike.
        for (int phase : List.of(0, PERIOD_MILLIS / 2)) {
            Radar fast = new Radar(FAST, phase);
            Radar bare = new Radar(FAST, PERIOD_MILLIS / 2 - phase);
            fast.attach();
            Instant from = clock.now().plusMillis(phase == 0 ? WARM_UP_MILLIS : WARM_UP_MILLIS / 8);
            Instant until = from.plusSeconds(rig.size(15, 60));
            Rig.meanwhile(() -> bare.readBare(until.plusMillis(200))).get();
            fast.simulation.close();
            bare.simulation.close();
            slowErrors.addAll(slow.errors(from, until));
            errors.addAll(fast.errors(from, until));
            delays.addAll(fast.delays(from, until));
            least.addAll(bare.delays(from, until));
        }
        errorRow(SLOW, slowErrors, least);
        errorRow(FAST, errors, least);
        double ratio = quantile(delays, 0.99) / quantile(least, 0.99);
        Table.row(
                "last byte to subscriber",
                Table.spread(delays) + text(", %.1f times", ratio),
                "that loop: " + Table.spread(least),
                "p99 within 1.5 times",
                ratio <= 1.5);
    }

    /** No stamp can be better than the moment at which a bare loop gets the bytes. */
    private static void errorRow(int baud, List<Double> errors, List<Double> least) {
        Table.row(
                "time stamp error at " + baud + " baud",
                Table.spread(errors),
                "a bare jSerialComm loop: " + Table.spread(least),
                "median 0.5 ms, p99 2 ms",
                quantile(errors, 0.5) < 0.5 && quantile(errors, 0.99) < 2);
    }
}
