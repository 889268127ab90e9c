package com.ergolink.serial;

import com.ergolink.api.LabClock;
import com.ergolink.api.OpenPort;
import com.ergolink.api.PortSpec;
import com.ergolink.api.PortStatus;
import com.ergolink.api.Ports;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Registration;
import com.ergolink.api.port.PortUser;
import com.ergolink.api.port.Supervisor;
import com.ergolink.api.port.Transport;
import com.ergolink.api.scheme.Endpoint;
import com.ergolink.api.scheme.PortScheme;
import com.ergolink.serial.core.DriverSet;
import com.ergolink.serial.core.PortLoop;
import com.ergolink.serial.core.PortLoop.Purpose;
import com.ergolink.serial.core.PortTimes;
import com.ergolink.serial.core.TransportContext;
import com.ergolink.serial.source.SourceEndpoint;
import com.ergolink.serial.trace.Tap;
import com.ergolink.serial.trace.TraceEntry;
import com.ergolink.serial.trace.TraceWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The transport in real time: a thread for each port, and a watchdog over them all. It needs no framework. */
final class ThreadedTransport implements Transport, Ports, AutoCloseable {
    private static final Duration GLOB_INTERVAL = Duration.ofMillis(250);

    /** At the JVM's exit, how long the application gets to stop its machines in its own words. */
    private static final Duration EXIT_GRACE = Duration.ofMillis(500);

    /** A swap waits for a stop that is under way, and a stop from full speed takes some 15 s. */
    private static final Duration LONGEST_SWAP = Duration.ofSeconds(60);

    private static final Duration GLANCE = Duration.ofMillis(2);

    private final LabClock clock;
    private final TransportContext shared;
    private final Schemes schemes = new Schemes();
    private final Set<PortGroup> groups = ConcurrentHashMap.newKeySet();
    private final Set<PortThread> threads = ConcurrentHashMap.newKeySet();
    private final List<TraceWriter> traces = new CopyOnWriteArrayList<>();
    private final ScheduledExecutorService watchdog = timer("ergolink-watchdog");
    private final ScheduledExecutorService globs = timer("ergolink-globs");
    private boolean closed;

    ThreadedTransport(LabClock clock, DriverSet drivers, Supplier<PortTimes> settings) {
        this.clock = clock;
        shared = new TransportContext(drivers, settings, this::record);

        repeat(watchdog, PortLoop.INSPECTION_INTERVAL, threads, PortThread::inspect);
        if (clock instanceof MonotonicClock own) {
            own.neverJumpWhile(
                    () -> threads.stream().anyMatch(thread -> thread.loop().needsSteadyTime()));
            repeat(watchdog, PortLoop.INSPECTION_INTERVAL, Set.of(own), MonotonicClock::catchUpIfIdle);
        }
        repeat(globs, GLOB_INTERVAL, groups, PortGroup::refresh);
    }

    private static ScheduledExecutorService timer(String name) {
        return Executors.newSingleThreadScheduledExecutor(work -> PortThread.daemon(name, work));
    }

    private static <T> void repeat(ScheduledExecutorService timer, Duration pause, Set<T> subjects, Consumer<T> task) {
        Runnable round = () -> {
            for (T subject : subjects) {
                try {
                    task.accept(subject);
                } catch (RuntimeException | Error e) {
                    // The timer would silently end, for all ports.
                    System.getLogger("com.ergolink.serial").log(System.Logger.Level.ERROR, "watching a port", e);
                }
            }
        };
        timer.scheduleWithFixedDelay(round, pause.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS);
    }

    void add(PortScheme scheme, int ranking) {
        schemes.add(scheme, ranking);
    }

    /** Stops the machines on a scheme's ports, and waits until those are closed. */
    void remove(PortScheme scheme) {
        schemes.remove(scheme);
        groups.stream()
                .flatMap(group -> group.release(scheme).stream())
                .toList()
                .forEach(PortThread::awaitEnd);
    }

    @Override
    public OpenPort open(PortSpec port, PortUser user) {
        return open(port, schemes.resolve(port), user, Purpose.SERVE);
    }

    private PortGroup open(PortSpec port, Schemes.Resolved resolved, PortUser user, Purpose purpose) {
        PortGroup group =
                new PortGroup(port, schemes, user, endpoint -> start(endpoint, user, purpose), groups::remove);
        synchronized (this) {
            if (closed) {
                throw new RefusedException("port " + port.address() + " cannot be opened: Ergolink is shutting down");
            }
            groups.add(group);
        }
        group.begin(resolved);
        return group;
    }

    private PortThread start(Endpoint endpoint, PortUser user, Purpose purpose) {
        PortThread thread = new PortThread(
                endpoint.port().address(),
                clock,
                timing -> new PortLoop(
                        new GuardedEndpoint(endpoint.port(), endpoint), user, purpose, timing, contextOf(endpoint)));
        threads.add(thread);
        thread.over().thenRun(() -> threads.remove(thread));
        thread.start();
        return thread;
    }

    /** A source of samples brings the one driver that its port may use, and has no bytes to trace. */
    private TransportContext contextOf(Endpoint endpoint) {
        return endpoint instanceof SourceEndpoint source
                ? new TransportContext(source.drivers(), () -> PortTimes.DEFAULT, Tap.NONE)
                : shared;
    }

    @Override
    public List<PortSpec> system() {
        try {
            List<PortSpec> ports = new ArrayList<>();
            for (PortScheme scheme : schemes.preferred().values()) {
                scheme.list().forEach(address -> ports.add(new PortSpec(address, Map.of())));
            }
            return List.copyOf(ports);
        } catch (IOException e) {
            throw new UncheckedIOException(e.getMessage(), e);
        }
    }

    @Override
    public List<PortStatus> scan(List<PortSpec> ports) throws InterruptedException {
        List<Schemes.Resolved> resolved = ports.stream().map(schemes::resolve).toList();
        List<PortGroup> scans = new ArrayList<>();
        try {
            for (int at = 0; at < ports.size(); at++) {
                Schemes.Resolved found = resolved.get(at);
                Schemes.Resolved once = new Schemes.Resolved(found.scheme(), found.endpoints(), false);
                scans.add(open(ports.get(at), once, new Bystander(), Purpose.SCAN));
            }
            List<PortStatus> statuses = new ArrayList<>();
            for (PortGroup scan : scans) {
                statuses.addAll(scan.settled().get());
            }
            return List.copyOf(statuses);
        } catch (ExecutionException e) {
            throw new IllegalStateException("a first attempt never fails", e);
        } finally {
            close(scans);
        }
    }

    @Override
    public Registration trace(Path file) throws IOException {
        TraceWriter writer = new TraceWriter(file);
        traces.add(writer);
        return () -> {
            traces.remove(writer);
            writer.close();
        };
    }

    private void record(PortSpec port, TraceEntry entry) {
        for (TraceWriter trace : traces) {
            trace.record(port, entry);
        }
    }

    /** Waits until every port has swapped away from a driver that was removed, or has wound down. */
    void awaitReleased(long driverId) {
        awaitAll(LONGEST_SWAP, thread -> !thread.loop().uses(driverId));
    }

    boolean isControlling() {
        return threads.stream().anyMatch(thread -> thread.loop().isControlling());
    }

    /** Waits until every port has swapped to its preferred driver, or has found that it cannot. */
    void awaitSwaps() {
        awaitAll(LONGEST_SWAP, thread -> thread.loop().hasTheRightDriver());
    }

    private void awaitAll(Duration limit, Predicate<PortThread> done) {
        long start = System.nanoTime();
        boolean interrupted = false;
        while (!threads.stream().allMatch(done.or(PortThread::isCurrent))
                && System.nanoTime() - start < limit.toNanos()) {
            interrupted |= Thread.interrupted();
            LockSupport.parkNanos(GLANCE.toNanos());
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** For the exit of the JVM. */
    void exit() {
        awaitAll(EXIT_GRACE, thread -> false);
        closePorts();
    }

    /** Stops every machine that is under control, waits for those stops, and opens no port again. */
    void closePorts() {
        synchronized (this) {
            closed = true;
        }
        close(List.copyOf(groups));
    }

    private static void close(List<PortGroup> closing) {
        closing.forEach(PortGroup::windDown);
        closing.forEach(PortGroup::close);
    }

    @Override
    public void close() {
        closePorts();
        watchdog.shutdownNow();
        globs.shutdownNow();
        traces.forEach(TraceWriter::close);
        traces.clear();
    }

    /** The user of a scan, which wants only the first status. */
    private static final class Bystander implements PortUser {
        @Override
        public void changed(PortStatus status) {}

        @Override
        public void vanished(String port) {}

        @Override
        public Supervisor supervise(PortSpec port, PortStatus.Found found, Runnable wake) {
            throw new IllegalStateException("a scan attaches nothing");
        }
    }
}
