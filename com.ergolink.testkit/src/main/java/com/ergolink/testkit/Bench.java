package com.ergolink.testkit;

import com.ergolink.api.Control;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.DriverFailure;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Limits;
import com.ergolink.api.OpenPort;
import com.ergolink.api.PortSpec;
import com.ergolink.api.PortStatus;
import com.ergolink.api.Registration;
import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.SimulatedMachine;
import com.ergolink.api.sim.Simulator;
import com.ergolink.lab.Laboratory;
import com.ergolink.serial.stepped.SteppedTransport;
import com.ergolink.serial.trace.PortTrace;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The real transport and the real lab, with drivers on one side of a cable and a simulator on the other, on a virtual
 * clock. It is single-threaded and deterministic, and needs no closing.
 *
 * <pre>{@code
 * Bench bench = Bench.of(new AcmeSimulator(Bench.START), new AcmeDriver());
 * Control control = bench.takeControl();
 * bench.await(control.step(Load.of(Target.SPEED, 2)));
 * bench.after(Duration.ofMillis(3007), () -> bench.machine().pressStop());
 * assertThat(bench.await(control.ended()).cause()).isEqualTo(StopCause.STOP_KEY);
 * }</pre>
 *
 * <p>Time passes only in the methods that say that they run the bench. These never cut a driver's call or a detection
 * short, so they may return a little late; an action given to {@link #at} is always on time. Nothing may block: use
 * {@link #await} for a future, and {@link Control#stop} for {@link Control#close}.
 */
public final class Bench {
    /** When every bench begins. */
    public static final Instant START = Instant.parse("2030-01-01T00:00:00Z");

    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final Duration RENEWAL = Duration.ofMillis(250);
    private static final String VERSION = "1.0.0";

    private final VirtualTime time;
    private final @Nullable ReplayedDevice replayed;
    private final @Nullable Cable cable;
    private final SteppedTransport drivers;
    private final BenchLog log = new BenchLog();
    private final BenchTransport transport;
    private final Laboratory lab;
    private PortSpec port;
    private Limits limits = Limits.DEFAULT;
    private Instant subscribersStallUntil = START;
    private @Nullable OpenPort open;
    private @Nullable Throwable actionFailure;

    private Bench(
            VirtualTime time,
            @Nullable ReplayedDevice replayed,
            @Nullable Cable cable,
            PortSpec port,
            DeviceDriver... loaded) {
        this.time = time;
        this.replayed = replayed;
        this.cable = cable;
        this.port = port;
        drivers = new SteppedTransport(time, time::await, log::add);
        transport = new BenchTransport(
                time, spec -> replayed != null ? replayed.endpoint(spec) : cable().endpoint(spec), drivers);
        lab = new Laboratory(transport, time, () -> limits, this::deliver);
        lab.subscribe(log::add);
        for (DeviceDriver driver : loaded) {
            add(driver);
        }
    }

    /** A bench whose simulator, switched on at {@link #START}, is on a serial line. */
    public static Bench of(Simulator simulator, DeviceDriver... drivers) {
        VirtualTime time = new VirtualTime(START);
        Cable cable = new Cable(simulator, time);
        return new Bench(time, null, cable, PortSpec.parse("/dev/bench"), drivers);
    }

    /** A bench whose device is the first port of a {@code --trace} file, with the options that it was recorded with. */
    public static Bench replaying(Path trace, DeviceDriver... drivers) {
        return replaying(trace, 1, drivers);
    }

    /** As above, for the trace's port with a number. */
    public static Bench replaying(Path file, int port, DeviceDriver... drivers) {
        PortTrace trace = PortTrace.read(file).get(port - 1);
        VirtualTime time = new VirtualTime(START);
        ReplayedDevice device = new ReplayedDevice(trace, time);
        time.add(device);
        return new Bench(time, device, null, trace.port(), drivers);
    }

    /** Puts the simulator on a network, where there is no baud rate. Call it before the port is opened. */
    public Bench overTcp() {
        cable().overNetwork();
        port = new PortSpec("tcp://bench:1", port.options());
        return this;
    }

    /** Sets the port's options, such as {@code driver=daum,rate=max}. Call it before the port is opened. */
    public Bench withOptions(String options) {
        port = PortSpec.parse(options.isBlank() ? port.address() : port.address() + "," + options);
        return this;
    }

    public Bench withLimits(Limits next) {
        limits = next;
        return this;
    }

    /** Opens the port, unless that was done, and lets no time pass. Closing the result runs the bench. */
    public OpenPort open() {
        if (open == null) {
            open = lab.open(port);
        }
        return open;
    }

    /** Opens the port, and runs the bench until the first attempt on it is over. */
    public PortStatus detect() {
        return await(open().settled()).get(0);
    }

    /** As {@link #detect}, and fails unless that finds a device. */
    public Device attach() {
        PortStatus status = detect();
        if (status.found().isEmpty()) {
            throw failure("no device was found: " + status.reason());
        }
        return device();
    }

    /** Attaches, asks for control, keeps renewing its lease, and runs the bench until it is granted. */
    public Control takeControl() {
        Control control = attach().takeControl(ControlRequest.by("bench"));
        keepRenewing(control);
        await(control.granted());
        return control;
    }

    /** Renews a lease until its control ends, or the result is closed. */
    public Registration keepRenewing(Control control) {
        Registration renewals = every(RENEWAL, control::renew);
        control.ended().thenRun(renewals::close);
        return renewals;
    }

    /** Runs the bench for at least so long. */
    public void runFor(Duration duration) {
        run(duration, () -> false);
    }

    /** Runs the bench until a condition holds, and fails after three minutes of its time. */
    public void runUntil(BooleanSupplier condition) {
        runUntil(condition, PATIENCE);
    }

    public void runUntil(BooleanSupplier condition, Duration limit) {
        AtomicBoolean met = new AtomicBoolean();
        run(limit, () -> {
            met.set(met.get() || condition.getAsBoolean());
            return met.get();
        });
        if (!met.get()) {
            throw failure("the condition did not hold within " + limit.toMillis() + " ms");
        }
    }

    /**
     * Runs the bench until a future is done.
     *
     * @throws CompletionException with the cause, if it failed
     */
    public <T> T await(CompletableFuture<T> future) {
        runUntil(future::isDone);
        return future.join();
    }

    /** Runs a {@linkplain #replaying replay} to its end, and returns how many of the host's writes the trace lacks. */
    public int replayAll() {
        if (replayed == null) {
            throw new IllegalStateException("this bench replays no trace");
        }
        open();
        runUntil(replayed::isOver, Duration.ofDays(1));
        runFor(RENEWAL);
        return replayed.departures();
    }

    private void run(Duration limit, BooleanSupplier condition) {
        transport.run(now().plus(limit), () -> actionFailure != null || condition.getAsBoolean());
        Throwable failed = actionFailure;
        actionFailure = null;
        if (failed instanceof Error error) {
            throw error;
        } else if (failed instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** Does something at a time, in the middle of a driver's wait if need be. What it throws ends the run. */
    public void at(Instant moment, Runnable action) {
        time.at(moment, () -> {
            try {
                action.run();
            } catch (RuntimeException | Error e) {
                // Thrown from here, it would be held against the driver that happens to be waiting.
                actionFailure = actionFailure == null ? e : actionFailure;
            }
        });
    }

    public void after(Duration delay, Runnable action) {
        at(now().plus(delay), action);
    }

    /** Does something again and again, first after one interval. */
    public Registration every(Duration interval, Runnable action) {
        if (interval.isZero() || interval.isNegative()) {
            throw new IllegalArgumentException("an interval must be above zero");
        }
        AtomicBoolean ended = new AtomicBoolean();
        repeat(interval, action, ended);
        return () -> ended.set(true);
    }

    private void repeat(Duration interval, Runnable action, AtomicBoolean ended) {
        after(interval, () -> {
            if (!ended.get()) {
                repeat(interval, action, ended);
                action.run();
            }
        });
    }

    /** Lets time pass while the port's thread stands still. A driver calls it to hang; the watchdog goes on. */
    public void stall(Duration duration) {
        transport.stall(duration);
    }

    /** Holds up the delivery of messages to every subscriber, the bench's own log included. */
    public void stallSubscribers(Duration duration) {
        subscribersStallUntil = now().plus(duration);
    }

    private void deliver(Runnable delivery) {
        if (now().isBefore(subscribersStallUntil)) {
            at(subscribersStallUntil, delivery);
        } else {
            delivery.run();
        }
    }

    /** Loads a driver. Being the newest, it takes over from another of its name. Closing the result removes it. */
    public Registration add(DeviceDriver driver) {
        return add(driver, VERSION, 0);
    }

    /** As above, with its bundle's version and its service ranking. */
    public Registration add(DeviceDriver driver, String version, int ranking) {
        return drivers.add(driver, driver.getClass().getPackageName(), version, ranking);
    }

    /** Removes a driver, however it was loaded. */
    public void remove(DeviceDriver driver) {
        drivers.removeIf(driver::equals);
    }

    /** Removes every driver of a name. */
    public void remove(String name) {
        drivers.removeIf(driver -> driver.name().equals(name));
    }

    public List<DriverFailure> failures() {
        return drivers.failures();
    }

    public Instant now() {
        return time.now();
    }

    public LabClock clock() {
        return time;
    }

    public Lab lab() {
        return lab;
    }

    /** The device that was found last. */
    public Device device() {
        List<Device> devices = lab.devices();
        if (devices.isEmpty()) {
            throw failure("there is no device");
        }
        return devices.get(devices.size() - 1);
    }

    public Cable cable() {
        if (cable == null) {
            throw new IllegalStateException("a replay has no cable and no simulator");
        }
        return cable;
    }

    public Simulator simulator() {
        return cable().simulator();
    }

    public SimulatedMachine machine() {
        return (SimulatedMachine) simulator();
    }

    /** What the simulator has understood and done. */
    public Journal journal() {
        return simulator().journal();
    }

    public BenchLog log() {
        return log;
    }

    private AssertionError failure(String message) {
        return new AssertionError(message + "\ndriver failures: " + failures() + "\n" + log);
    }
}
