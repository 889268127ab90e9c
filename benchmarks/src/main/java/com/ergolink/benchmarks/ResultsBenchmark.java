package com.ergolink.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times {@code ergolink results} on an hour of four devices at 10 Hz, beside the same on a few seconds. */
final class ResultsBenchmark {
    private static final int ROUNDS = 5;

    private ResultsBenchmark() {}

    static void run(Rig rig) throws IOException, InterruptedException {
        Path brief = ExportBenchmark.record(rig.folder.resolve("brief"), 3);
        Path hour = ExportBenchmark.record(rig.folder.resolve("hour"), 3600);
        for (int stage = 1; stage <= 10; stage++) {
            seconds(
                    "enter",
                    hour.toString(),
                    "--stage",
                    Integer.toString(stage),
                    "lactate=" + Table.text("%.1f", 0.8 + 0.2 * Math.exp(0.37 * stage)));
        }
        List<Double> starts = new ArrayList<>();
        List<Double> hours = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            starts.add(seconds("results", brief.toString(), "--json"));
            hours.add(seconds("results", hour.toString(), "--json"));
        }
        double start = Table.quantile(starts, 0.5);
        double beyond = Table.quantile(hours, 0.5) - start;
        Table.row(
                "results of 1 h, four devices at 10 Hz, with thresholds",
                Table.text("%.2f s beyond the start", beyond),
                Table.text("of 3 s, which is the start: %.2f s", start),
                "under 1 s",
                beyond < 1);
    }

    private static double seconds(String... arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(Rig.DISTRIBUTION.resolve("bin/ergolink").toString()));
        command.addAll(List.of(arguments));
        long began = System.nanoTime();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command + " failed: " + said);
        }
        return (System.nanoTime() - began) / 1e9;
    }
}
