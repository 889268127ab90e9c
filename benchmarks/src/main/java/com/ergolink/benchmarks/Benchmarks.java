package com.ergolink.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the benchmarks that are named, or all that are short, from the root of a built checkout. */
public final class Benchmarks {
    private interface Benchmark {
        void run(Rig rig) throws Exception;
    }

    private Benchmarks() {}

    public static void main(String[] names) throws Exception {
        Map<String, Benchmark> known = new LinkedHashMap<>();
        known.put("rate", RateBenchmark::run);
        known.put("stamps", StampBenchmark::run);
        known.put("stop", StopBenchmark::run);
        known.put("start", StartBenchmark::run);
        known.put("scale", ScaleBenchmark::run);
        known.put("swaps", SwapBenchmark::run);
        known.put("export", ExportBenchmark::run);
        known.put("results", ResultsBenchmark::run);
        List<String> chosen = names.length > 0 ? List.of(names) : List.copyOf(known.keySet());
        known.put("kills", Mishaps::kills);
        known.put("clock", Mishaps::clockSetBack);
        known.put("soak", Soak::run);
        if (!known.keySet().containsAll(chosen)) {
            System.err.println("benchmarks: name any of " + String.join(", ", known.keySet()));
            System.exit(2);
        }
        System.out.println("| what | measured | beside | target | met |\n|---|---|---|---|---|");
        for (String name : chosen) {
            try (Rig rig = new Rig()) {
                requireNonNull(known.get(name)).run(rig);
            }
        }
    }
}
