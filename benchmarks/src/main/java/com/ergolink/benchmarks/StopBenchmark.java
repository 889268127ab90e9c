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
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.concurrent.ConcurrentSkipListSet;

/** How long a stop takes to reach the wire of a belt that is polled without a pause, among 25 other devices. */
final class StopBenchmark {
    private static final int STOPS = 100;
    private static final double MILLIS_A_BYTE = 10_000.0 / 9600;

    /** {@code A00} and one digit, after the acknowledgement that may still be on the wire ahead of it. */
    private static final int FIRST_PACKET_BYTES = 8;

    private StopBenchmark() {}

    static void run(Rig rig) throws IOException, InterruptedException {
        for (int i = 0; i < 25; i++) {
            rig.attach(rig.plugIn("symeo"), ",driver=symeo");
        }
        rig.service(Recordings.class).start(rig.folder.resolve("out"), Setup.NONE);
        LabClock clock = rig.service(LabClock.class);
        Simulation belt = rig.plugIn("daum-run");
        NavigableSet<Instant> exchangeEnds = new ConcurrentSkipListSet<>();
        belt.onFrame((frame, began) -> {
            if (frame.length > 1) {
                exchangeEnds.add(began.plusNanos((long) ((frame.length + 1) * MILLIS_A_BYTE * 1e6)));
            }
        });
        Device device = rig.attach(belt, ",driver=daum,rate=max");
        Random random = new Random(1);
        List<Double> totals = new ArrayList<>();
        List<Double> inFlight = new ArrayList<>();
        List<Double> beyond = new ArrayList<>();
        for (int i = 0; i < STOPS; i++) {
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
            // Only the one exchange that was under way is the line's own time.
            double own = Math.min(millis(asked, firstByte), millis(asked, requireNonNull(exchangeEnds.ceiling(asked))));
            totals.add(millis(asked, firstByte));
            inFlight.add(own);
            beyond.add(millis(asked, firstByte) - own);
        }
        Table.row(
                "stop request to its first byte, " + STOPS + " times",
                text(
                        "at most %.0f ms, of which %.1f ms beyond the exchange in flight",
                        quantile(totals, 1), quantile(beyond, 1)),
                text("that exchange: up to %.0f ms", quantile(inFlight, 1)),
                "5 ms beyond it",
                quantile(beyond, 1) <= 5);
    }
}
