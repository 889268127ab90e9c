package com.ergolink.benchmarks;

import static com.ergolink.benchmarks.Table.millis;
import static com.ergolink.benchmarks.Table.quantile;
import static com.ergolink.benchmarks.Table.text;
import static java.util.Objects.requireNonNull;

import com.ergolink.api.Device;
import com.ergolink.api.LabClock;
import com.ergolink.api.record.Recordings;
import com.ergolink.api.record.Setup;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.Simulation;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** How long a stop takes to reach the wire of belts that are polled without a pause, among 25 recorded radars. */
final class StopBenchmark {
    private static final int BELTS = 6;
    private static final double MILLIS_A_BYTE = 10_000.0 / 9600;

    /** {@code A00} and one digit, after the acknowledgement that may still be on the wire ahead of it. */
    private static final int FIRST_PACKET_BYTES = 8;

    /**
     * One stop, in milliseconds from the request.
     *
     * @param inFlight until the exchange that was under way had ended, which is the line's own time
     */
    private record Stop(Instant asked, double inFlight, double firstByte) {
        double beyond() {
            return firstByte - inFlight;
        }
    }

    private StopBenchmark() {}

    static void run(Rig rig) throws IOException, InterruptedException, ExecutionException {
        List<Future<Device>> radars = IntStream.range(0, 25)
                .mapToObj(i -> Rig.meanwhile(() -> rig.attach(rig.plugIn("symeo"), ",driver=symeo")))
                .toList();
        for (Future<Device> radar : radars) {
            radar.get();
        }
        rig.service(Recordings.class).start(rig.folder.resolve("out"), Setup.NONE);
        List<Future<List<Stop>>> belts = IntStream.range(0, BELTS)
                .mapToObj(seed -> Rig.meanwhile(() -> stops(rig, new Random(seed))))
                .toList();
        List<Stop> stops = new ArrayList<>();
        for (Future<List<Stop>> belt : belts) {
            stops.addAll(belt.get());
        }
        stops.sort(Comparator.comparing(Stop::asked));
        List<Double> beyond = stops.stream().map(Stop::beyond).toList();
        Table.row(
                "stop request to its first byte, beyond the exchange in flight, " + stops.size() + " times",
                Table.spread(beyond)
                        + text(
                                "; the program's first %.1f ms, the slowest %.1f ms",
                                beyond.get(0), quantile(beyond, 1)),
                "that exchange: "
                        + Table.spread(stops.stream().map(Stop::inFlight).toList()),
                "p99 5 ms",
                quantile(beyond, 0.99) <= 5);
    }

    private static List<Stop> stops(Rig rig, Random random) throws IOException, InterruptedException {
        LabClock clock = rig.service(LabClock.class);
        Simulation belt = rig.plugIn("daum-run");
        NavigableSet<Instant> replyEnds = new ConcurrentSkipListSet<>();
        belt.onFrame((frame, began) -> {
            if (frame.length > 1) {
                replyEnds.add(began.plusNanos((long) (frame.length * MILLIS_A_BYTE * 1e6)));
            }
        });
        Device device = rig.attach(belt, ",driver=daum,rate=max");
        Thread.sleep(2000);
        List<Stop> stops = new ArrayList<>();
        for (Instant end = clock.now().plusSeconds(rig.size(30, 120));
                clock.now().isBefore(end); ) {
            Rig.control(device);
            Thread.sleep(100 + random.nextInt(200));
            Instant asked = clock.now();
            device.stop("benchmark").join();
            Instant firstByte = belt.journal().entries(Journal.Type.SETTING).stream()
                    .filter(entry -> entry.at().isAfter(asked) && entry.what().startsWith("A00"))
                    .findFirst()
                    .orElseThrow()
                    .at()
                    .minusNanos((long) (FIRST_PACKET_BYTES * MILLIS_A_BYTE * 1e6));
            double total = millis(asked, firstByte);
            // The next request follows a reply at once, and queues behind our acknowledgement of it.
            double exchange = millis(asked, requireNonNull(replyEnds.ceiling(asked))) + MILLIS_A_BYTE;
            stops.add(new Stop(asked, Math.min(total, exchange), total));
        }
        return stops;
    }
}
