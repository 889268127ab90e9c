package com.ergolink.benchmarks;

import com.ergolink.api.Control;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Lab;
import com.ergolink.api.PortSpec;
import com.ergolink.api.sim.Simulation;
import com.ergolink.api.sim.Simulators;
import com.ergolink.launcher.Ergolink;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An embedded Ergolink with its simulators, a scratch folder, and the processes that a benchmark starts. */
final class Rig implements AutoCloseable {
    static final Path DISTRIBUTION = Path.of("launcher/target/ergolink").toAbsolutePath();

    private static final Duration PATIENCE = Duration.ofMinutes(3);

    final Path folder = Files.createTempDirectory("ergolink-benchmark");
    private final List<Process> processes = new CopyOnWriteArrayList<>();
    private final AtomicInteger ports = new AtomicInteger();
    private @Nullable Ergolink ergolink;

    private final boolean thorough;

    Rig(boolean thorough) throws IOException {
        this.thorough = thorough;
    }

    /** A length or a count: the usual one, or that for {@code --long}. */
    int size(int usual, int longer) {
        return thorough ? longer : usual;
    }

    /** Starts work that mostly waits, beside other such work. */
    static <T> Future<T> meanwhile(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task, "benchmark");
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    synchronized <S> S service(Class<S> type) throws IOException {
        if (ergolink == null) {
            ergolink = Ergolink.start(DISTRIBUTION);
        }
        return ergolink.service(type);
    }

    Simulation plugIn(String model) throws IOException {
        return service(Simulators.class).serveOnPty(model, folder.resolve("port-" + ports.incrementAndGet()));
    }

    /** Opens a simulator's port in the embedded lab, and waits for its device. */
    Device attach(Simulation simulation, String options) throws IOException {
        String name = "device-" + ports.incrementAndGet();
        Lab lab = service(Lab.class);
        lab.open(PortSpec.parse(simulation.port() + ",name=" + name + options))
                .settled()
                .join();
        return lab.device(name).orElseThrow(() -> new IOException("no device on " + simulation.port()));
    }

    /** The start script with arguments, in the scratch folder. */
    ProcessBuilder ergolink(List<String> arguments) {
        return new ProcessBuilder(Stream.concat(
                                Stream.of(DISTRIBUTION.resolve("bin/ergolink").toString()), arguments.stream())
                        .toList())
                .directory(folder.toFile());
    }

    Process start(ProcessBuilder builder) throws IOException {
        Process process = builder.redirectError(ProcessBuilder.Redirect.appendTo(
                        folder.resolve("errors.txt").toFile()))
                .start();
        processes.add(process);
        return process;
    }

    void await(String what, BooleanSupplier condition) throws IOException, InterruptedException {
        for (long waited = 0; !condition.getAsBoolean(); waited += 10) {
            if (waited > PATIENCE.toMillis()) {
                Path errors = folder.resolve("errors.txt");
                throw new IOException(
                        "gave up waiting for " + what + (Files.exists(errors) ? "\n" + Files.readString(errors) : ""));
            }
            Thread.sleep(10);
        }
    }

    /** Takes control, and renews the lease until it ends. */
    static Control control(Device machine) {
        Control control = machine.takeControl(ControlRequest.by("benchmark"));
        renew(control);
        control.granted().join();
        return control;
    }

    private static void renew(Control control) {
        if (!control.ended().isDone()) {
            control.renew();
            CompletableFuture.delayedExecutor(250, TimeUnit.MILLISECONDS, Runnable::run)
                    .execute(() -> renew(control));
        }
    }

    /** The most memory that a process has had resident, in MB. */
    static double peakMegabytes(Process process) throws IOException {
        return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                .filter(line -> line.startsWith("VmHWM"))
                .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                .sum();
    }

    /** The times of a recorded device's rows, in Unix seconds. A last row that was cut off is left out. */
    static List<Double> rowTimes(Path recording, String device) throws IOException {
        Matcher start = Pattern.compile("\"start\"\\s*:\\s*([\\d.]+)")
                .matcher(Files.readString(recording.resolve("recording.json")));
        double origin = start.find() ? Double.parseDouble(start.group(1)) : Double.NaN;
        return Files.readAllLines(recording.resolve(device + ".csv")).stream()
                .skip(1)
                .filter(row -> row.contains(","))
                .map(row -> origin + Double.parseDouble(row.substring(0, row.indexOf(','))))
                .toList();
    }

    static void delete(Path top) throws IOException {
        try (Stream<Path> files = Files.walk(top)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    @Override
    public synchronized void close() throws IOException {
        processes.forEach(process -> process.destroyForcibly().onExit().join());
        if (ergolink != null) {
            ergolink.close();
        }
        delete(folder);
    }
}
