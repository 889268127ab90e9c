package com.ergolink.serial.core;

import com.ergolink.api.Control;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One thread's calls into drivers, as the watchdog sees them. Time is counted in inspections, so a pause of the whole
 * process is not held against the driver that it happened to catch.
 */
final class DriverCalls {
    private static final long IDLE_LIMIT = Duration.ofSeconds(2).dividedBy(PortLoop.INSPECTION_INTERVAL);
    private static final long CALL_LIMIT = Duration.ofSeconds(10).dividedBy(PortLoop.INSPECTION_INTERVAL);

    interface Work<T> {
        T run() throws IOException;
    }

    interface Task {
        void run() throws IOException;
    }

    private volatile @Nullable LoadedDriver driver;
    private volatile @Nullable Thread caller;
    private volatile boolean touched;
    private volatile boolean inLink;
    private volatile boolean abandoned;
    private volatile long callLimit = CALL_LIMIT;
    private int age;
    private int idle;

    /**
     * Runs code that may enter a driver.
     *
     * @throws DriverFault for whatever it throws that is no {@link IOException}
     * @throws AbandonedException if the watchdog gave the call up
     */
    @SuppressWarnings("Finally") // However the call ends, an abandoned thread must touch nothing more.
    <T> T call(LoadedDriver callee, Work<T> work) throws IOException {
        enter(callee);
        try {
            return work.run();
        } catch (IOException e) {
            throw e;
        } catch (Throwable e) {
            throw DriverFault.thrown(callee, e);
        } finally {
            leave();
        }
    }

    void run(LoadedDriver callee, Task task) throws IOException {
        call(callee, () -> {
            task.run();
            return true;
        });
    }

    private synchronized void enter(LoadedDriver callee) {
        driver = callee;
        caller = Thread.currentThread();
        age = 0;
        idle = 0;
    }

    private synchronized void leave() {
        driver = null;
        caller = null;
        if (abandoned) {
            throw new AbandonedException();
        }
    }

    /** Notes that the driver uses its link, and says whether it may. */
    boolean touch() {
        if (abandoned || !Thread.currentThread().equals(caller)) {
            return false;
        }
        if (!touched) {
            touched = true;
        }
        return true;
    }

    /** While the link waits or writes, the driver is not idle. */
    void inLink(boolean inside) {
        inLink = inside;
        touched = true;
    }

    /** A call may take longer on a device whose every answer does. */
    void allowFor(Duration reaction) {
        callLimit = CALL_LIMIT * Math.max(1, reaction.toMillis() / Control.SLOWEST_REPLY.toMillis());
    }

    boolean isAbandoned() {
        return abandoned;
    }

    boolean isIn(long driverId) {
        LoadedDriver callee = driver;
        return callee != null && callee.id() == driverId;
    }

    /** Gives up the call under way, if it is overdue. */
    synchronized Optional<DriverFault> inspect() {
        LoadedDriver callee = driver;
        if (callee == null || abandoned) {
            return Optional.empty();
        }
        age++;
        idle = touched || inLink ? 0 : idle + 1;
        touched = false;
        if (idle < IDLE_LIMIT && age <= callLimit) {
            return Optional.empty();
        }
        abandoned = true;
        return Optional.of(DriverFault.of(
                callee,
                idle < IDLE_LIMIT
                        ? "spent "
                                + PortLoop.INSPECTION_INTERVAL
                                        .multipliedBy(callLimit)
                                        .toSeconds() + " s in one call"
                        : "hung for 2 s"));
    }
}
