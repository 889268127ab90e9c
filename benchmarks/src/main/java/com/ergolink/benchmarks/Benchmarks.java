package com.ergolink.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the benchmarks that are named, or all, from the root of a built checkout. */
public final class Benchmarks {
    private interface Benchmark {
        void run(Rig rig) throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        List<String> names = new ArrayList<>(List.of(arguments));
        boolean thorough = names.remove("--long");
        Map<String, Benchmark> known = new LinkedHashMap<>();
        known.put("rate", RateBenchmark::run);
        known.put("stamps", StampBenchmark::run);
        known.put("stop", StopBenchmark::run);
        known.put("lsl", LslBenchmark::run);
        known.put("start", StartBenchmark::run);
        known.put("scale", ScaleBenchmark::run);
        known.put("swaps", SwapBenchmark::run);
        known.put("export", ExportBenchmark::run);
        known.put("results", ResultsBenchmark::run);
        known.put("archive", ArchiveBenchmark::run);

        known.put("mishaps", Mishaps::run);
        known.put("soak", Soak::run);
        List<String> chosen = names.isEmpty() ? List.copyOf(known.keySet()) : names;
        if (!known.keySet().containsAll(chosen)) {
            System.err.println("benchmarks: name any of " + String.join(", ", known.keySet()));
            System.exit(2);
        }
        System.out.println("| what | measured | beside | target | met |\n|---|---|---|---|---|");
        boolean failed = false;
        for (String name : chosen) {
            long began = System.nanoTime();
            try (Rig rig = new Rig(thorough)) {
                requireNonNull(known.get(name)).run(rig);
            } catch (Exception e) {
                Table.row(name, "could not be measured", "", "", false);
                e.printStackTrace();
                failed = true;
            }
            System.err.println(Table.text("benchmarks: %s took %.0f s", name, (System.nanoTime() - began) / 1e9));
        }
        System.exit(failed ? 1 : 0);
    }
}
