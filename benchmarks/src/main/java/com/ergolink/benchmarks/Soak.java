package com.ergolink.benchmarks;

import static com.ergolink.benchmarks.Table.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.ergolink.api.ControlRequest;
import com.ergolink.api.Drivers;
import com.ergolink.api.Lab;
import com.ergolink.api.OpenPort;
import com.ergolink.api.PortSpec;
import com.ergolink.api.sim.Simulation;
import com.ergolink.api.sim.Simulators;
import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Run;
import com.ergolink.api.workout.RunPlan;
import com.ergolink.api.workout.RunResult;
import com.ergolink.api.workout.Runner;
import com.ergolink.api.workout.Workout;
import com.ergolink.api.workout.Workouts;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Devices that come and go, recorded tests, replugs and driver swaps in one process. */
final class Soak {

    private static final List<String> BELTS =
            List.of("coscom2-treadmill", "coscom3-treadmill", "coscom4-treadmill", "daum-run");

    private record Use(double heap, int threads, long handles) {
        static Use now() throws IOException, InterruptedException {
            Thread.sleep(1000);
            ManagementFactory.getMemoryMXBean().gc();
            try (Stream<Path> files = Files.list(Path.of("/proc/self/fd"))) {
                return new Use(
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6,
                        ManagementFactory.getThreadMXBean().getThreadCount(),
                        files.count());
            }
        }

        @Override
        public String toString() {
            return text("heap %.1f MB, %d threads, %d handles", heap, threads, handles);
        }
    }

    private Soak() {}

    static void run(Rig rig) throws IOException, InterruptedException {
        Path drivers = Files.createDirectory(rig.folder.resolve("drivers"));
        rig.service(Drivers.class).watch(drivers);
        int seconds = rig.size(45, 1200);
        int warmUp = rig.size(2, 8);
        long end = System.nanoTime() + Duration.ofSeconds(seconds).toNanos();
        Use early = Use.now();
        int rounds = 0;
        int completed = 0;
        while (System.nanoTime() < end) {
            completed += round(rig, BELTS.get(rounds % BELTS.size()), drivers) ? 1 : 0;
            early = ++rounds == warmUp ? Use.now() : early;
        }
        Use late = Use.now();
        Table.row(
                "a soak of " + seconds + " s",
                text("%d of %d tests completed; then %s", completed, rounds, late),
                "after " + warmUp + " tests: " + early,
                "flat",
                completed == rounds
                        && late.heap < early.heap + 3
                        && late.threads <= early.threads + 2
                        && late.handles <= early.handles + 2);
    }

    /** One test on a belt, during which its driver is swapped and a radar is replugged. */
    private static boolean round(Rig rig, String model, Path drivers) throws IOException, InterruptedException {
        Lab lab = rig.service(Lab.class);
        Simulators simulators = rig.service(Simulators.class);
        Path radarLink = rig.folder.resolve("radar");
        Path out = rig.folder.resolve("out");
        String jar = "com.ergolink." + model.substring(0, model.indexOf('-')) + ".jar";
        Workout workout = rig.service(Workouts.class)
                .read("soak", "duration,speed (km/h)\n3,2\n5,2..4\n".getBytes(UTF_8), ReadOptions.NONE);
        Simulation radar = simulators.serveOnPty("symeo,rate=50", radarLink);
        try (Simulation belt = rig.plugIn(model);
                OpenPort beltPort = lab.open(PortSpec.parse(belt.port() + ",name=belt"));
                OpenPort radarPort = lab.open(PortSpec.parse(radar.port()))) {
            rig.await("the devices", () -> lab.devices().size() == 2);
            Run run = rig.service(Runner.class)
                    .start(RunPlan.of(workout, lab.device("belt").orElseThrow(), out, ControlRequest.by("soak")));
            run.confirmStart();
            for (int tick = 0; !run.result().isDone(); tick++) {
                run.renew();
                if (tick == 12) {
                    Files.copy(Rig.DISTRIBUTION.resolve("bundles").resolve(jar), drivers.resolve(jar));
                    radar.close();
                    radar = simulators.serveOnPty("symeo,rate=50", radarLink);
                }
                Thread.sleep(250);
            }
            RunResult result = run.result().join();
            boolean swapped = Files.readString(out.resolve("events.jsonl")).contains("\"swapped\"");
            if (!swapped || !result.completed()) {
                System.err.println(model
                        + (swapped ? ": " : ", not swapped: ")
                        + result.stop().describe());
            }
            return swapped && result.completed();
        } finally {
            radar.close();
            Files.deleteIfExists(drivers.resolve(jar));
            Rig.delete(out);
        }
    }
}
