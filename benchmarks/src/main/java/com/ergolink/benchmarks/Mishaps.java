package com.ergolink.benchmarks;

import static com.ergolink.benchmarks.Table.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a kill, or a wall clock that is set, does to a recording. */
final class Mishaps {

    private Mishaps() {}

    static void run(Rig rig) throws IOException, InterruptedException, ExecutionException {
        List<Future<Boolean>> clocks = Stream.of(-1, 1)
                .map(hours -> Rig.meanwhile(() -> {
                    setClock(rig, hours);
                    return true;
                }))
                .toList();
        kills(rig, rig.size(6, 100));
        for (Future<Boolean> clock : clocks) {
            clock.get();
        }
    }

    private static void kills(Rig rig, int kills) throws IOException, InterruptedException {
        String radar = rig.plugIn("symeo,rate=50").port() + ",driver=symeo,name=radar";
        String belt = rig.plugIn("coscom4-treadmill,manual=on").port() + ",driver=coscom4";
        Random random = new Random(1);
        int opened = 0;
        double mostMissing = 0;
        for (int i = 0; i < kills; i++) {
            Path out = rig.folder.resolve("out-" + i);
            Process monitor =
                    rig.start(rig.ergolink(List.of("monitor", "--port", radar, "--port", belt, "--out", out.toString()))
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD));
            rig.await("the recording", () -> Files.exists(out.resolve("radar.csv")));
            double begun = System.currentTimeMillis() / 1e3;
            Thread.sleep(random.nextInt(2000));
            double killed = System.currentTimeMillis() / 1e3;
            monitor.destroyForcibly().waitFor();
            mostMissing = Math.max(
                    mostMissing, killed - Rig.rowTimes(out, "radar").stream().reduce(begun, Math::max));
            Process export = rig.start(rig.ergolink(List.of("export", out.toString(), "--to", i + ".xdf"))
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD));
            opened += export.waitFor() == 0 ? 1 : 0;
        }
        Table.row(
                kills + " kills while recording",
                text("%d recordings export; at most %.2f s missing", opened, mostMissing),
                "the moment of the kill",
                "all; 1 s",
                opened == kills && mostMissing <= 1);
    }

    private static void setClock(Rig rig, int hours) throws IOException, InterruptedException {
        Path library;
        try (Stream<Path> found =
                Files.find(Path.of("/usr/lib"), 3, (file, attributes) -> file.endsWith("libfaketimeMT.so.1"))) {
            library = found.findFirst()
                    .orElseThrow(() -> new IOException("this needs libfaketime (Debian: apt-get install faketime)"));
        }
        Path offset = Files.writeString(rig.folder.resolve("offset" + hours), "+0\n");
        String table = "table" + hours + ".csv";
        Files.writeString(rig.folder.resolve(table), "duration,power (W)\n10,100\n2,120\n");
        Simulation bike = rig.plugIn("daum-bike");
        Path out = rig.folder.resolve("clock" + hours);
        ProcessBuilder command = rig.ergolink(
                List.of("run", table, "--yes", "--out", out.toString(), "--port", bike.port() + ",name=bike"));
        command.environment()
                .putAll(Map.of(
                        "LD_PRELOAD",
                        library.toString(),
                        "FAKETIME_TIMESTAMP_FILE",
                        offset.toString(),
                        "FAKETIME_CACHE_DURATION",
                        "1",
                        "FAKETIME_DONT_FAKE_MONOTONIC",
                        "1",
                        "FAKETIME_FORCE_MONOTONIC_FIX",
                        "0",
                        "ERGOLINK_CACHE",
                        "none"));
        Process run = rig.start(command.redirectOutput(ProcessBuilder.Redirect.DISCARD));
        rig.await("the first load", () -> bike.journal().count(Journal.Type.LOAD) > 0);
        Thread.sleep(3000);
        Files.writeString(offset, text("%+dh\n", hours));
        int status = run.waitFor();
        ProcessBuilder witness = new ProcessBuilder("date", "+%s");
        witness.environment().putAll(command.environment());
        long setBack = System.currentTimeMillis() / 1000
                - Long.parseLong(
                        requireNonNull(rig.start(witness).inputReader(UTF_8).readLine()));
        List<Double> rows = Rig.rowTimes(out, "bike");
        DoubleSummaryStatistics steps = IntStream.range(1, rows.size())
                .mapToDouble(i -> rows.get(i) - rows.get(i - 1))
                .summaryStatistics();
        List<Journal.Entry> loads = bike.journal().entries(Journal.Type.LOAD);
        double stage =
                Table.millis(loads.get(0).at(), loads.get(loads.size() - 1).at()) / 1e3;
        Table.row(
                "the wall clock set " + (setBack > 0 ? "back" : "forward") + " by " + Math.abs(setBack)
                        + " s in mid-run",
                text(
                        "exit status %d; rows %.2f to %.2f s apart; the stage took %.1f s",
                        status, steps.getMin(), steps.getMax(), stage),
                "a stage of 10 s",
                "nothing changes",
                -hours * setBack > 3500
                        && status == 0
                        && steps.getMin() >= 0
                        && steps.getMax() < 0.5
                        && Math.abs(stage - 10) < 0.3);
    }
}
