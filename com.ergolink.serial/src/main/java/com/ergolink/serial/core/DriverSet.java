package com.ergolink.serial.core;

import com.ergolink.api.DriverInfo;
import com.ergolink.api.Registration;
import com.ergolink.api.driver.DeviceDriver;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The drivers that are loaded. Any thread may call it. */
public final class DriverSet {
    private static final Pattern NAME = Pattern.compile("[\\w.-]{1,64}");

    private final Failures failures = new Failures();
    private final AtomicLong ids = new AtomicLong();
    private final AtomicLong generation = new AtomicLong();
    private final Set<Runnable> listeners = ConcurrentHashMap.newKeySet();
    private final Map<Long, List<Long>> replacing = new HashMap<>();
    private volatile List<LoadedDriver> candidates = List.of();

    /**
     * Takes a driver in, or reports why it cannot.
     *
     * @return its id, in either case
     */
    public long add(DeviceDriver driver, String bundle, String version, String file, int ranking) {
        long id = ids.incrementAndGet();
        LoadedDriver candidate;
        try {
            DriverInfo info = new DriverInfo(driver.name(), bundle, version, file);
            candidate =
                    new LoadedDriver(id, driver, info, Objects.requireNonNull(driver.probing(), "probing()"), ranking);
            check(candidate);
        } catch (RuntimeException | Error e) {
            failures.report(id, file, "its driver cannot say what it is: " + Failures.describe(e));
            return id;
        }
        change(all -> Stream.concat(all, Stream.of(candidate)));
        return id;
    }

    private static void check(LoadedDriver candidate) {
        if (!NAME.matcher(candidate.name()).matches()) {
            throw new IllegalArgumentException("name() must be one word");
        }
        if (candidate.probing().baudRates().stream().anyMatch(baud -> baud <= 0)) {
            throw new IllegalArgumentException("a baud rate must be above zero");
        }
    }

    /** Reports a driver that could not even be made, and returns an id to {@link #remove} the failure by. */
    public long addFailed(String file, String reason) {
        long id = ids.incrementAndGet();
        failures.report(id, file, reason);
        return id;
    }

    public void rank(long id, int ranking) {
        change(all -> all.map(each ->
                each.id() == id ? new LoadedDriver(id, each.driver(), each.info(), each.probing(), ranking) : each));
    }

    /** Puts drivers ahead of others of their name that they are to replace, for as long as those are loaded. */
    public void preferTo(List<Long> successors, List<Long> outgoing) {
        change(all -> {
            successors.forEach(successor -> replacing.put(successor, List.copyOf(outgoing)));
            return all;
        });
    }

    /** The ports let go of it soon after; see {@link PortLoop#uses}. */
    public void remove(long id) {
        change(all -> all.filter(each -> each.id() != id));
        failures.clear(id);
    }

    private void change(UnaryOperator<Stream<LoadedDriver>> edit) {
        synchronized (this) {
            candidates = inOrder(edit.apply(candidates.stream()));
            replacing.keySet().removeIf(id -> !has(id));
            generation.incrementAndGet();
        }
        listeners.forEach(Runnable::run);
    }

    private List<LoadedDriver> inOrder(Stream<LoadedDriver> all) {
        List<LoadedDriver> ordered = new ArrayList<>();
        all.sorted(Comparator.comparing(LoadedDriver::name).thenComparing(LoadedDriver.PREFERRED_FIRST))
                .forEachOrdered(next -> {
                    int place = 0;
                    while (place < ordered.size() && !replaces(next, ordered.get(place))) {
                        place++;
                    }
                    ordered.add(place, next);
                });
        return List.copyOf(ordered);
    }

    private boolean replaces(LoadedDriver successor, LoadedDriver other) {
        return successor.name().equals(other.name())
                && replacing.getOrDefault(successor.id(), List.of()).contains(other.id());
    }

    /** By name, and within a name the preferred one first. */
    public List<LoadedDriver> all() {
        return candidates;
    }

    public Failures failures() {
        return failures;
    }

    boolean has(long id) {
        return candidates.stream().anyMatch(each -> each.id() == id);
    }

    /** Rises with every change. Read it before {@link #all}. */
    long generation() {
        return generation.get();
    }

    Registration onChange(Runnable listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }
}
