package com.ergolink.benchmarks;

import static com.ergolink.benchmarks.Table.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.ergolink.api.Control;
import com.ergolink.api.Device;
import com.ergolink.api.Load;
import com.ergolink.api.Sample;
import com.ergolink.api.Subscription;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.Simulation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** How many readings a daum bike gives at 9600 baud, on a clean line and a bad one, beside incyclist-devices. */
final class RateBenchmark {
    private static final String BIKE = "daum-bike,pulse=120";
    private static final String SPOILING = ",spoil=5";
    private static final Path PEER = Path.of("benchmarks/target/peer/poll.cjs").toAbsolutePath();

    /** An exchange takes the reply, the request's seven bytes and two acknowledgements. */
    private static final int OVERHEAD_BYTES = 9;

    private static final double BYTES_A_SECOND = 960;

    /** The readings of one client within a window, and the X70 replies that the bike sent meanwhile. */
    private static final class Window {
        private final Queue<Long> readings = new ConcurrentLinkedQueue<>();
        private final Queue<Integer> replyBytes = new ConcurrentLinkedQueue<>();
        private final int seconds;
        private volatile boolean open;

        Window(Simulation bike, int seconds) {
            this.seconds = seconds;
            bike.onFrame((frame, began) -> {
                if (open && frame.length > 3 && frame[1] == 'X') {
                    replyBytes.add(frame.length);
                }
            });
        }

        void note() {
            if (open) {
                readings.add(System.nanoTime());
            }
        }

        Window watch() throws InterruptedException {
            Thread.sleep(5000);
            readings.add(System.nanoTime());
            open = true;
            Thread.sleep(seconds * 1000L);
            open = false;
            readings.add(System.nanoTime());
            return this;
        }

        double rate() {
            return (readings.size() - 2.0) / seconds;
        }

        double percentOfLine() {
            return 100
                    * rate()
                    * (replyBytes.stream().mapToInt(bytes -> bytes).average().orElse(0) + OVERHEAD_BYTES)
                    / BYTES_A_SECOND;
        }

        double longestGap() {
            List<Long> times = List.copyOf(readings);
            return IntStream.range(1, times.size())
                            .mapToLong(i -> times.get(i) - times.get(i - 1))
                            .max()
                            .orElse(0)
                    / 1e9;
        }
    }

    private RateBenchmark() {}

    /** All five at once, so that they meet the same disturbances. */
    static void run(Rig rig) throws ExecutionException, InterruptedException {
        int seconds = rig.size(25, 60);
        AtomicInteger wrong = new AtomicInteger();
        List<Future<Window>> windows = List.of(
                Rig.meanwhile(() -> peer(rig, BIKE + ",manual=on", seconds)),
                Rig.meanwhile(() -> own(rig, BIKE + ",manual=on", seconds, false, new AtomicInteger())),
                Rig.meanwhile(() -> own(rig, BIKE, seconds, true, new AtomicInteger())),
                Rig.meanwhile(() -> own(rig, BIKE + SPOILING, seconds, true, wrong)),
                Rig.meanwhile(() -> peer(rig, BIKE + SPOILING + ",manual=on", seconds)));
        Window peer = windows.get(0).get();
        Window looking = windows.get(1).get();
        Table.row(
                "daum at 9600 baud, `rate=max`",
                text("%.1f samples/s, %.1f %% of the line", looking.rate(), looking.percentOfLine()),
                text("peer's bare loop: %.1f %%", peer.percentOfLine()),
                "97 %, and no slower than the peer",
                looking.percentOfLine() >= 97 && looking.percentOfLine() >= peer.percentOfLine());
        Window driving = windows.get(2).get();
        double share = 100 * driving.percentOfLine() / looking.percentOfLine();
        Table.row("the same under control", text("%.1f %% of that", share), "the row above", "90 %", share >= 90);

        Window spoiled = windows.get(3).get();
        Window spoiledPeer = windows.get(4).get();
        Table.row(
                "the same with 5 % of frames spoiled, for " + seconds + " s",
                text(
                        "%.1f samples/s, longest gap %.2f s, %d false values or stops",
                        spoiled.rate(), spoiled.longestGap(), wrong.get()),
                text("peer: %.1f samples/s, longest gap %.1f s", spoiledPeer.rate(), spoiledPeer.longestGap()),
                "no gap over 0.6 s, nothing false",
                spoiled.longestGap() <= 0.6 && wrong.get() == 0);
    }

    private static Window own(Rig rig, String model, int seconds, boolean controlled, AtomicInteger wrong)
            throws IOException, InterruptedException {
        try (Simulation bike = rig.plugIn(model)) {
            Window window = new Window(bike, seconds);
            Device device = rig.attach(bike, ",rate=max,driver=daum");
            Optional<Control> control = controlled ? Optional.of(Rig.control(device)) : Optional.empty();
            control.ifPresent(held -> held.step(Load.of(Target.POWER, 120)).join());
            try (Subscription subscription = device.subscribe(message -> {
                if (message instanceof Sample sample && sample.values().containsKey("gear")) {
                    window.note();
                    wrong.addAndGet(isAsSimulated(sample.values()) ? 0 : 1);
                }
            })) {
                window.watch();
            }
            wrong.addAndGet(control.filter(held -> held.ended().isDone()).isPresent() ? 1 : 0);
            control.ifPresent(Control::close);
            return window;
        }
    }

    private static boolean isAsSimulated(Map<String, Double> values) {
        return values.entrySet()
                        .containsAll(Map.of("heart_rate", 120.0, "gear", 10.0, "grade", 0.0)
                                .entrySet())
                && values.getOrDefault("power", 0.0) <= 120
                && values.getOrDefault("cadence", 0.0) <= 70;
    }

    private static Window peer(Rig rig, String model, int seconds) throws IOException, InterruptedException {
        try (Simulation bike = rig.plugIn(model)) {
            Window window = new Window(bike, seconds);
            Process node = rig.start(new ProcessBuilder("node", PEER.toString(), bike.port()));
            new Thread(() -> {
                        try {
                            node.inputReader(UTF_8).lines().forEach(line -> window.note());
                        } catch (UncheckedIOException killed) {
                            // Its window is over.
                        }
                    })
                    .start();
            rig.await("the peer", () -> bike.journal().count(Journal.Type.QUERY) > 0);
            window.watch();
            node.destroyForcibly();
            return window;
        }
    }
}
