package com.ergolink.benchmarks;

import static com.ergolink.benchmarks.Table.text;

import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.SimulatedMachine;
import com.ergolink.api.sim.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;

/** What {@code ergolink run} costs with one belt under control, among radars and bikes that give ten readings a second. */
final class ScaleBenchmark {
    private static final int EDGE_FRAMES = 5;

    private record Cost(double cores, double megabytes, long sent, long lost, long unfedMillis) {
        @Override
        public String toString() {
            return text(
                    "%.2f cores, %.0f MB, %d of %d readings lost, at most %d ms without a keep-alive",
                    cores, megabytes, lost, sent, unfedMillis);
        }
    }

    private ScaleBenchmark() {}

    static void run(Rig rig) throws IOException, InterruptedException {
        Cost few = measure(rig, 26);
        Cost many = measure(rig, 256);
        Table.row(
                "256 devices at 10 Hz, recorded, one belt under control",
                many.toString(),
                "26 devices: " + few,
                "nothing lost, a keep-alive every 400 ms, one core, 400 MB, linear",
                many.lost == 0
                        && many.unfedMillis <= 400
                        && many.cores < 1
                        && many.megabytes < 400
                        && many.cores / 256 <= 1.2 * few.cores / 26);
    }

    private static Cost measure(Rig rig, int devices) throws IOException, InterruptedException {
        int seconds = rig.size(12, 40);
        int warmUp = rig.size(6, 15);
        Path out = rig.folder.resolve("out-" + devices);
        Files.writeString(
                rig.folder.resolve("table.csv"), "duration,speed (km/h)\n" + (warmUp + seconds + 2) + ",2..3\n");
        Simulation belt = rig.plugIn("coscom2-treadmill");
        List<String> command = new ArrayList<>(List.of(
                "run",
                "table.csv",
                "--yes",
                "--out",
                out.toString(),
                "--control",
                "belt",
                "--port",
                belt.port() + ",name=belt,rate=10,driver=coscom2"));
        List<Simulation> others = new ArrayList<>();
        List<Queue<Double>> sent = new ArrayList<>();
        for (int i = 1; i < devices; i++) {
            boolean bike = i % 4 == 0;
            Simulation simulation = rig.plugIn(bike ? "daum-bike,manual=on" : "symeo");
            Queue<Double> times = new ConcurrentLinkedQueue<>();
            simulation.onFrame((frame, began) -> {
                if (frame.length > 1 && frame[1] == (bike ? 'X' : 0)) {
                    times.add(began.toEpochMilli() / 1e3);
                }
            });
            command.addAll(List.of(
                    "--port",
                    simulation.port() + ",name=d" + others.size() + (bike ? ",driver=daum,rate=10" : ",driver=symeo")));
            others.add(simulation);
            sent.add(times);
        }
        Process process = rig.start(rig.ergolink(command).redirectOutput(ProcessBuilder.Redirect.DISCARD));
        rig.await("the first load", () -> belt.journal().count(Journal.Type.LOAD) > 0);
        Thread.sleep(warmUp * 1000L);
        Duration before = process.info().totalCpuDuration().orElseThrow();
        double from = System.currentTimeMillis() / 1e3;
        Thread.sleep(seconds * 1000L);
        double cores =
                process.info().totalCpuDuration().orElseThrow().minus(before).toMillis() / 1e3 / seconds;
        double megabytes = Rig.peakMegabytes(process);
        if (process.waitFor() != 0) {
            throw new IOException("the run ended early: " + Files.readString(rig.folder.resolve("errors.txt")));
        }
        long total = 0;
        long lost = 0;
        for (int i = 0; i < others.size(); i++) {
            others.get(i).close();
            List<Double> frames = sent.get(i).stream()
                    .filter(time -> time > from && time < from + seconds)
                    .toList();
            total += frames.size();
            lost += missing(frames, Rig.rowTimes(out, "d" + i));
        }
        return new Cost(
                cores,
                megabytes,
                total,
                lost,
                belt.look(SimulatedMachine::longestUnfed).toMillis());
    }

    /** A stall makes rows late and a loss leaves them behind for good, so each end is judged by its best moment. */
    private static long missing(List<Double> frames, List<Double> rows) {
        return Math.max(0, leastBehind(frames, frames.size() - 1 - EDGE_FRAMES, rows) - leastBehind(frames, 0, rows));
    }

    /** A frame's row is nearer to that frame than to the next, unless it is late. */
    private static long leastBehind(List<Double> frames, int from, List<Double> rows) {
        return IntStream.range(from, from + EDGE_FRAMES)
                .mapToLong(frame -> frame
                        - rows.stream()
                                .filter(time -> time < (frames.get(frame) + frames.get(frame + 1)) / 2)
                                .count())
                .min()
                .orElseThrow();
    }
}
