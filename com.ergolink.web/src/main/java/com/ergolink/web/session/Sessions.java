package com.ergolink.web.session;

import com.ergolink.api.Device;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.NotInControlException;
import com.ergolink.api.StopCause;
import com.ergolink.api.record.Recordings;
import com.ergolink.api.workout.RunPlan;
import com.ergolink.api.workout.Runner;
import com.ergolink.api.workout.Workout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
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

/** Starts sessions, and keeps each machine's latest. Nothing on the way to a stop takes a lock here. */
public final class Sessions implements AutoCloseable {
    private static final DateTimeFormatter FOLDER_TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd_HH-mm-ss", Locale.ROOT);
    private static final Duration CLOSING = Duration.ofSeconds(10);

    private final Lab lab;
    private final LabClock clock;
    private final Runner runner;
    private final Recordings recordings;
    private final Path folder;
    private final Map<String, Session> byMachine = new ConcurrentHashMap<>();
    private final AtomicLong stops = new AtomicLong();
    private volatile boolean closed;

    public Sessions(Lab lab, LabClock clock, Runner runner, Recordings recordings, Path folder) {
        this.lab = lab;
        this.clock = clock;
        this.runner = runner;
        this.recordings = recordings;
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
    public void check(Order order, Workout workout) {
        runner.check(plan(order, workout, folder));
    }

    /**
     * Starts a workout, on the word of the person who asked, or manual control if there is none.
     *
     * @throws NotInControlException if a stop was asked for since {@code stopsBefore} was taken
     */
    public synchronized Session start(Order order, Optional<Workout> workout, long stopsBefore) throws IOException {
        refuseAfterStop(stopsBefore);
        Duration lease = lab.limits().lease();
        Path recording = freeFolder(order.machine());
        Drive drive = workout.isPresent()
                ? new WorkoutDrive(runner.start(plan(order, workout.get(), recording)))
                : ManualDrive.start(lab, clock, recordings, recording, order);
        Session session = new Session(drive, order, new Lease(clock, lease));
        byMachine.put(order.machine().id(), session);
        try {
            refuseAfterStop(stopsBefore);
        } catch (NotInControlException e) {
            drive.stop(StopCause.REQUESTED, "stopped while it was starting");
            throw e;
        }
        if (workout.isPresent()) {
            drive.confirmStart();
        }
        return session;
    }

    public List<Session> all() {
        return List.copyOf(new TreeMap<>(byMachine).values());
    }

    public Optional<Session> find(String id) {
        return byMachine.values().stream()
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
        List<Drive> drives = all().stream().map(Session::drive).toList();
        drives.forEach(drive -> drive.stop(StopCause.SHUTDOWN, "the dashboard was closed"));
        CompletableFuture.allOf(drives.stream().map(Drive::result).toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, CLOSING.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    private void refuseAfterStop(long stopsBefore) {
        if (closed || stops.get() != stopsBefore) {
            throw new NotInControlException("a stop came while this was starting: start anew");
        }
    }

    private static RunPlan plan(Order order, Workout workout, Path recording) {
        RunPlan plan =
                RunPlan.of(workout, order.machine(), recording, order.request()).withSubject(order.subject());
        if (order.maxHeartRate().isPresent()) {
            plan = plan.withMaxHeartRate(order.maxHeartRate().getAsInt());
        }
        return order.pulseDevice().map(plan::withPulseDevice).orElse(plan);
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
