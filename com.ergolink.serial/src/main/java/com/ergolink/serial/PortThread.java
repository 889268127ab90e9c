package com.ergolink.serial;

import com.ergolink.api.LabClock;
import com.ergolink.serial.core.AbandonedException;
import com.ergolink.serial.core.PortLoop;
import com.ergolink.serial.core.Timing;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs a port's loop in real time, on a thread that is replaced if a driver hangs on it. */
final class PortThread implements Timing {
    private static final Duration LONGEST_PARK = Duration.ofMinutes(1);
    private static final Duration LAST_STEP = Duration.ofSeconds(5);

    private final String address;
    private final LabClock clock;
    private final PortLoop loop;
    private final CompletableFuture<Void> over = new CompletableFuture<>();
    private volatile @Nullable Thread worker;

    PortThread(String address, LabClock clock, Function<Timing, PortLoop> loops) {
        this.address = address;
        this.clock = clock;
        loop = loops.apply(this);
    }

    static Thread daemon(String name, Runnable work) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        // The default would keep the bundle of whoever happened to open the port.
        thread.setContextClassLoader(PortThread.class.getClassLoader());
        return thread;
    }

    void start() {
        Thread fresh = daemon("ergolink-port " + address, this::work);
        worker = fresh;
        fresh.start();
    }

    private void work() {
        while (!loop.isOver()) {
            try {
                await(loop.step(), loop::isRoused);
            } catch (AbandonedException e) {
                return;
            } catch (RuntimeException | Error e) {
                // A port without a thread could stop no machine, so it goes on, though not in a spin.
                System.getLogger("com.ergolink.serial").log(System.Logger.Level.ERROR, "on port " + address, e);
                await(now().plus(PortLoop.INSPECTION_INTERVAL), () -> false);
            }
        }
        over.complete(null);
    }

    @Override
    public Instant now() {
        return clock.now();
    }

    @Override
    public void await(Instant deadline, BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            Instant now = clock.now();
            if (!now.isBefore(deadline)) {
                return;
            }
            Duration left = deadline.isAfter(now.plus(LONGEST_PARK)) ? LONGEST_PARK : Duration.between(now, deadline);
            // A flag that a driver left set would turn every wait into a spin.
            Thread.interrupted();
            LockSupport.parkNanos(left.toNanos());
        }
    }

    @Override
    public void signal() {
        LockSupport.unpark(worker);
    }

    void inspect() {
        Thread watched = worker;
        if (loop.inspect(task -> daemon("ergolink-close " + address, task).start())) {
            start();
            if (watched != null) {
                watched.setName("ergolink-hung " + address);
                watched.interrupt();
            }
        }
    }

    String address() {
        return address;
    }

    PortLoop loop() {
        return loop;
    }

    CompletableFuture<Void> over() {
        return over;
    }

    boolean isCurrent() {
        return Thread.currentThread().equals(worker);
    }

    /** Waits, interrupted or not, as long as a machine is being stopped, but not for ever on a system call. */
    void awaitEnd() {
        boolean stopping = !isCurrent();
        while (stopping && !over.isDone()) {
            stopping = loop.isAttached();
            over.copy()
                    .completeOnTimeout(null, LAST_STEP.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
        }
    }
}
