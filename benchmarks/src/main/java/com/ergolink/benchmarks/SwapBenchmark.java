package com.ergolink.benchmarks;

import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Drivers;
import com.ergolink.api.Event;
import com.ergolink.api.Lab;
import com.ergolink.api.Message;
import com.ergolink.api.PortSpec;
import com.ergolink.api.Sample;
import com.ergolink.api.Subscription;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.SimulatedMachine;
import com.ergolink.api.sim.Simulation;
import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Run;
import com.ergolink.api.workout.RunPlan;
import com.ergolink.api.workout.Runner;
import com.ergolink.api.workout.Workout;
import com.ergolink.api.workout.Workouts;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.management.ManagementFactory;
import java.lang.runtime.ObjectMethods;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.management.JMException;
import javax.management.ObjectName;

/**
 * Swaps drivers 200 times, while four simulated belts run a recorded workout each and a radar measures. All five drivers' jars change at once: they are added, overwritten and removed in turn.
 */
final class SwapBenchmark {
    private static final int SWAPS = 200;
    private static final double SPEED = 10 / 3.6;
    private static final byte[] WORKOUT = "duration,speed (km/h)\n30:00,10\n".getBytes(StandardCharsets.UTF_8);
    private static final Duration CALM = Duration.ofSeconds(4);
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final List<String> MODELS =
            List.of("coscom2-treadmill", "coscom3-treadmill", "coscom4-treadmill", "daum-run", "symeo");

    @SuppressWarnings("unused") // Its part is read through a method handle.
    private record Evictor(Evictor part) {}

    private final Path jars;
    private final Rig rig;
    private final Lab lab;
    private final List<Simulation> belts = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();
    private final Map<String, Instant> lastSamples = new HashMap<>();
    private final AtomicLong longestGap = new AtomicLong();
    private final AtomicInteger swapped = new AtomicInteger();

    private SwapBenchmark(Rig rig) throws IOException {
        this.rig = rig;
        jars = Files.createDirectory(rig.folder.resolve("drivers"));
        lab = rig.service(Lab.class);
    }

    static void run(Rig rig) throws IOException, InterruptedException, JMException {
        new SwapBenchmark(rig).measure();
    }

    private void measure() throws IOException, InterruptedException, JMException {
        Subscription hearing = lab.subscribe(this::hear);
        Map<String, Simulation> simulations = attach();
        long loadersBefore = driverClassLoaders();
        getGoing(simulations);
        longestGap.set(0);
        pass(CALM);
        long calmGap = longestGap.getAndSet(0);
        long calmUnfed = longestUnfed();

        long slowest = 0;
        long threadsBefore = 0;
        for (int number = 0; number < SWAPS; number += MODELS.size()) {
            slowest = Math.max(slowest, swap(number));
            // The JDK and the framework each start a timer in the first round of adding, overwriting and removing.
            threadsBefore = number == 3 * MODELS.size() ? threads() : threadsBefore;
        }
        for (String model : MODELS) {
            Files.deleteIfExists(jars.resolve(driverOf(model) + ".jar"));
        }
        pass(CALM);
        hearing.close();
        long gap = longestGap.get();
        long unfed = longestUnfed();
        long stops = belts.stream()
                .mapToLong(belt ->
                        belt.journal().count(Journal.Type.STOP) + belt.journal().count(Journal.Type.FAILSAFE_FIRED))
                .sum();
        long running = belts.stream().filter(SwapBenchmark::isAtSpeed).count();
        long threads = threads();
        long loaders = driverClassLoaders();

        Table.row(
                "longest gap in a device's samples, " + SWAPS + " swaps under load",
                gap + " ms",
                calmGap + " ms without swaps",
                "< 500 ms",
                gap < 500);
        Table.row(
                "longest time without a keep-alive in those swaps",
                unfed + " ms",
                calmUnfed + " ms without swaps",
                "≤ 400 ms",
                unfed <= 400);
        Table.row(
                "stops in those swaps",
                String.valueOf(stops),
                running + " of " + belts.size() + " belts still at 10 km/h",
                "0",
                stops == 0 && running == belts.size());
        Table.row(
                "longest time from a jar's change to its swap",
                slowest + " ms",
                "the folder is read every 200 ms",
                "< 2000 ms",
                slowest < 2000);
        Table.row(
                "drivers' class loaders after those swaps",
                String.valueOf(loaders),
                loadersBefore + " before",
                "no more",
                loaders <= loadersBefore);
        Table.row(
                "threads after those swaps, without idle pool threads",
                String.valueOf(threads),
                threadsBefore + " after the first round",
                "no more",
                threads <= threadsBefore);
    }

    private Map<String, Simulation> attach() throws IOException, InterruptedException {
        rig.service(Drivers.class).watch(jars);
        Map<String, Simulation> simulations = new HashMap<>();
        for (String model : MODELS) {
            Simulation simulation = rig.plugIn(model);
            simulations.put(model, simulation);
            lab.open(PortSpec.parse(simulation.port() + ",name=" + driverOf(model)));
        }
        await("the devices to attach", () -> lab.devices().size() == MODELS.size());
        return simulations;
    }

    private void getGoing(Map<String, Simulation> simulations) throws IOException, InterruptedException {
        for (Map.Entry<String, Simulation> each : simulations.entrySet()) {
            String model = each.getKey();
            Simulation simulation = each.getValue();
            if (simulation.isMachine()) {
                Workout workout = rig.service(Workouts.class).read("run.csv", WORKOUT, ReadOptions.NONE);
                Device machine = lab.device(driverOf(model)).orElseThrow();
                Run run = rig.service(Runner.class)
                        .start(RunPlan.of(
                                workout, machine, rig.folder.resolve("test-" + model), ControlRequest.by("benchmark")));
                run.confirmStart();
                runs.add(run);
                belts.add(simulation);
            }
        }
        await("the belts to reach their speed", () -> belts.stream().allMatch(SwapBenchmark::isAtSpeed));
    }

    private static String driverOf(String model) {
        return model.replaceFirst("-.*", "");
    }

    private static boolean isAtSpeed(Simulation belt) {
        return Math.abs(belt.look(SimulatedMachine::actual).get(Target.SPEED).orElse(0) - SPEED) < 0.02;
    }

    private void hear(Message message) {
        if (message instanceof Sample sample) {
            Instant last = lastSamples.put(sample.device(), sample.time());
            if (last != null) {
                longestGap.accumulateAndGet(
                        Duration.between(last, sample.time()).toMillis(), Math::max);
            }
        } else if (message.type().equals(Event.SWAPPED)) {
            swapped.incrementAndGet();
        } else if (List.of(Event.ERROR, Event.DETACHED, Event.END).contains(message.type())) {
            System.err.println("after " + swapped + " swaps: " + message.toJson());
        }
    }

    /** Swaps each driver once, and returns the milliseconds from the change in the folder to the last swap. */
    private long swap(int number) throws IOException, InterruptedException {
        boolean removes = number / MODELS.size() % 3 == 2;
        Map<Path, byte[]> releases = new HashMap<>();
        for (String model : MODELS) {
            releases.put(jars.resolve(driverOf(model) + ".jar"), release(driverOf(model), "1." + number + ".0"));
            runs.forEach(Run::renew);
        }
        long start = System.nanoTime();
        for (Map.Entry<Path, byte[]> jar : releases.entrySet()) {
            if (removes) {
                Files.delete(jar.getKey());
            } else {
                Files.write(jar.getKey(), jar.getValue());
            }
        }
        await("the swaps after " + number, () -> swapped.get() >= number + MODELS.size());
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }

    private byte[] release(String driver, String version) throws IOException {
        Path copy = Files.copy(
                Rig.DISTRIBUTION.resolve("bundles/com.ergolink." + driver + ".jar"),
                rig.folder.resolve("next.jar"),
                StandardCopyOption.REPLACE_EXISTING);
        try (FileSystem jar = FileSystems.newFileSystem(copy)) {
            Path file = jar.getPath("META-INF/MANIFEST.MF");
            Manifest manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(file)));
            manifest.getMainAttributes().putValue("Bundle-Version", version);
            try (OutputStream out = Files.newOutputStream(file)) {
                manifest.write(out);
            }
        }
        return Files.readAllBytes(copy);
    }

    private long longestUnfed() {
        return belts.stream()
                .mapToLong(belt -> belt.look(SimulatedMachine::longestUnfed).toMillis())
                .max()
                .orElseThrow();
    }

    /** How many copies of the drivers' classes a full collection leaves. */
    private static long driverClassLoaders() throws JMException {
        evictRecordCaches();
        System.gc();
        Object classes = ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "vmClassHierarchy",
                        new Object[] {new String[0]},
                        new String[] {String[].class.getName()});
        long count = Pattern.compile("--com\\.ergolink\\.\\w+\\.\\w+Driver/")
                .matcher(classes.toString())
                .results()
                .count();
        if (count < MODELS.size()) {
            throw new IllegalStateException("the JVM's list of classes lacks the drivers in use");
        }
        return count;
    }

    /** JDK 17 caches the last type that any record's methods were linked for. That holds one loader, however many come. */
    private static void evictRecordCaches() {
        try {
            MethodHandles.Lookup lookup = MethodHandles.lookup();
            MethodHandle part = lookup.findGetter(Evictor.class, "part", Evictor.class);
            for (String method : List.of("equals", "hashCode", "toString")) {
                ObjectMethods.bootstrap(lookup, method, MethodHandle.class, Evictor.class, "part", part);
            }
        } catch (Throwable e) {
            throw new IllegalStateException(e);
        }
    }

    private static long threads() {
        return Thread.getAllStackTraces().values().stream()
                .filter(stack -> !isIdleInAPool(stack))
                .count();
    }

    /** A cached pool's spare threads come and go with the moment's work. */
    private static boolean isIdleInAPool(StackTraceElement[] stack) {
        return Stream.of(stack)
                .anyMatch(frame -> frame.getClassName().equals(SynchronousQueue.class.getName())
                        && frame.getMethodName().equals("poll"));
    }

    private void pass(Duration time) throws InterruptedException {
        long end = System.nanoTime() + time.toNanos();
        await("time to pass", () -> System.nanoTime() - end > 0);
    }

    /** Renews the leases meanwhile, as an operator's program does. */
    private void await(String what, BooleanSupplier condition) throws InterruptedException {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - start > PATIENCE.toNanos()) {
                throw new IllegalStateException("waited in vain for " + what + ": "
                        + lab.devices().stream().map(Device::status).toList());
            }
            runs.forEach(Run::renew);
            Thread.sleep(10);
        }
    }
}
