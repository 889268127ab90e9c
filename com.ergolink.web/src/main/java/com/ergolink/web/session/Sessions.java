package com.ergolink.web.session;

import com.ergolink.api.Device;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.NotInControlException;
import com.ergolink.api.StopCause;
import com.ergolink.api.workout.Run;
import com.ergolink.api.workout.RunPlan;
import com.ergolink.api.workout.Runner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;

/** Starts sessions, and keeps each machine's latest. Nothing on the way to a stop takes a lock here. */
public final class Sessions implements AutoCloseable {
    private static final DateTimeFormatter FOLDER_TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd_HH-mm-ss", Locale.ROOT);
    private static final Duration CLOSING = Duration.ofSeconds(10);

    private final Lab lab;
    private final LabClock clock;
    private final Runner runner;
    private final Path folder;
    private final Map<String, Session> byMachine = new ConcurrentHashMap<>();
    /** Each machine's session before its latest, whose controller may still be asking how its recovery ended. */
    private final Map<String, Session> previous = new ConcurrentHashMap<>();

    private final AtomicLong stops = new AtomicLong();
    private volatile boolean closed;

    public Sessions(Lab lab, LabClock clock, Runner runner, Path folder) {
        this.lab = lab;
        this.clock = clock;
        this.runner = runner;
        this.folder = folder;
    }

    /** Call it before each stop, so that a start which is under way cannot slip in behind that stop. */
    public void noteStop() {
        stops.incrementAndGet();
    }

    /** Take it as a start's request arrives, and hand it to {@link #start}. */
    public long stopsSoFar() {
        return stops.get();
    }

    /** Makes the checks of a start, and nothing else. */
    public void check(Function<Path, RunPlan> plan) {
        runner.check(plan.apply(folder));
    }

    /**
     * Starts a test. The person who asked for a workout has thereby confirmed its first start.
     *
     * @param plan makes the plan, given the folder for its recording
     * @throws NotInControlException if a stop was asked for since {@code stopsBefore} was taken
     */
    public synchronized Session start(Device machine, Function<Path, RunPlan> plan, long stopsBefore)
            throws IOException {
        refuseAfterStop(stopsBefore);
        Duration lease = lab.limits().lease();
        Instant start = clock.now();
        Run run = runner.start(plan.apply(freeFolder(machine)));
        Session session = new Session(run, start, new Lease(clock, lease));
        previous.compute(machine.id(), (id, older) -> byMachine.get(id));
        byMachine.put(machine.id(), session);
        try {
            refuseAfterStop(stopsBefore);
        } catch (NotInControlException e) {
            run.stop(StopCause.REQUESTED, "stopped while it was starting");
            throw e;
        }
        if (!run.plan().isManual()) {
            run.confirmStart();
        }
        return session;
    }

    public List<Session> all() {
        return List.copyOf(new TreeMap<>(byMachine).values());
    }

    public Optional<Session> find(String id) {
        return Stream.concat(byMachine.values().stream(), previous.values().stream())
                .filter(session -> session.id().equals(id))
                .findFirst();
    }

    /** Call it often. Should the caller hang, the lab's own lease lapses half a second later. */
    public void stopLapsed() {
        byMachine.values().forEach(Session::stopIfLapsed);
    }

    @Override
    public void close() {
        closed = true;
        List<Run> runs = all().stream().map(Session::run).toList();
        runs.forEach(run -> run.stop(StopCause.SHUTDOWN, "the dashboard was closed"));
        CompletableFuture.allOf(runs.stream().map(Run::result).toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, CLOSING.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    void refuseAfterStop(long stopsBefore) {
        if (closed || stops.get() != stopsBefore) {
            throw new NotInControlException("a stop came while this was starting: start anew");
        }
    }

    private Path freeFolder(Device machine) {
        String name = FOLDER_TIME.format(clock.now().atZone(ZoneId.systemDefault())) + "_" + machine.id();
        Path free = folder.resolve(name);
        for (int number = 2; Files.exists(free); number++) {
            free = folder.resolve(name + "_" + number);
        }
        return free;
    }
}
