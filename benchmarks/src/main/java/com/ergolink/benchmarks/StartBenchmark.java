package com.ergolink.benchmarks;

import static com.ergolink.benchmarks.Table.quantile;
import static com.ergolink.benchmarks.Table.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The time from the command to its first sample, and the memory by then. */
final class StartBenchmark {

    private record Starts(List<Double> millis, List<Double> megabytes) {
        Starts() {
            this(new ArrayList<>(), new ArrayList<>());
        }

        void add(Rig rig, ProcessBuilder command) throws IOException, InterruptedException {
            long start = System.nanoTime();
            Process process = rig.start(command);
            if (process.inputReader(UTF_8).lines().noneMatch(line -> line.contains("sample"))) {
                throw new IOException(command.command() + " gave no sample");
            }
            millis.add((System.nanoTime() - start) / 1e6);
            megabytes.add(Rig.peakMegabytes(process));
            process.destroy();
            process.waitFor();
        }

        double time() {
            return quantile(millis, 0.5);
        }

        double memory() {
            return quantile(megabytes, 0.5);
        }
    }

    private StartBenchmark() {}

    static void run(Rig rig) throws IOException, InterruptedException {
        List<String> monitor =
                List.of("monitor", "--json", "--port", rig.plugIn("daum-bike").port() + ",driver=daum");
        Path cache = rig.folder.resolve("cache");
        ProcessBuilder usual = rig.ergolink(monitor);
        usual.environment().put("ERGOLINK_CACHE", cache.toString());
        ProcessBuilder first = rig.ergolink(monitor);
        first.environment().put("ERGOLINK_CACHE", "none");
        ProcessBuilder bare = new ProcessBuilder(
                "java",
                "-cp",
                "benchmarks/target/classes:" + Rig.DISTRIBUTION.resolve("lib/org.apache.felix.framework.jar"),
                BareFelix.class.getName(),
                Rig.DISTRIBUTION.toString(),
                rig.folder.resolve("felix").toString());
        new Starts().add(rig, usual);
        rig.await(
                "the class archive",
                () -> Stream.of(requireNonNull(cache.toFile().list())).anyMatch(name -> name.endsWith(".jsa")));
        Starts archived = new Starts();
        Starts plain = new Starts();
        Starts felix = new Starts();
        for (int i = 0; i < rig.size(5, 9); i++) {
            archived.add(rig, usual);
            plain.add(rig, first);
            felix.add(rig, bare);
        }
        row("start to first sample, driver named", archived, felix);
        row("the same before the class archive is made", plain, felix);
    }

    private static void row(String what, Starts own, Starts felix) {
        double ratio = own.time() / felix.time();
        Table.row(
                what,
                text("%.0f ms, %.1f times; %.0f MB", own.time(), ratio, own.memory()),
                text("Felix with one component: %.0f ms, %.0f MB", felix.time(), felix.memory()),
                "2.5 times; 120 MB",
                ratio <= 2.5 && own.memory() < 120);
    }
}
