package com.ergolink.cli;

import com.ergolink.api.Drivers;
import com.ergolink.api.Ports;
import com.ergolink.api.Registration;
import com.ergolink.api.launch.Host;
import com.ergolink.cli.terminal.Keyboard;
import com.ergolink.cli.terminal.Output;
import com.ergolink.cli.terminal.Screen;
import com.ergolink.cli.terminal.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Dictionary;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.osgi.framework.BundleContext;

/** What a command has to work with, and what has to be closed after it. */
final class Invocation implements AutoCloseable {
    /** Work that blocks, and ends when its thread is interrupted. */
    @FunctionalInterface
    interface Work<T> {
        T run() throws IOException, InterruptedException;
    }

    private final Host host;
    private final BundleContext context;
    private final Terminal terminal;
    private final RootCommand options;
    private final CompletableFuture<String> interruption;
    private final Deque<Registration> open = new ArrayDeque<>();

    Invocation(
            Host host,
            BundleContext context,
            Terminal terminal,
            RootCommand options,
            CompletableFuture<String> interruption) {
        this.host = host;
        this.context = context;
        this.terminal = terminal;
        this.options = options;
        this.interruption = interruption;
    }

    /** Acts on the options that every command takes. */
    void prepare() throws IOException {
        host.configure(options.settings);
        if (options.trace.isPresent()) {
            keep(service(Ports.class).trace(options.trace.get()));
        }
        for (Path folder : options.drivers) {
            keep(service(Drivers.class).watch(folder));
        }
        if (!options.drivers.isEmpty()) {
            service(Drivers.class)
                    .failures()
                    .forEach(failure -> screen().error(failure.file() + ": " + failure.reason()));
        }
    }

    <S> S service(Class<S> type) {
        return host.service(type);
    }

    void openConsole(Object commands, Dictionary<String, Object> properties) {
        keep(context.registerService(Object.class, commands, properties)::unregister);
        host.openConsole();
    }

    /** Closes it when the command is over, the last one first. */
    <R extends Registration> R keep(R registration) {
        open.push(registration);
        return registration;
    }

    boolean wantsJson() {
        return options.json;
    }

    Units units() {
        return options.mph ? Units.MILES : Units.KILOMETRES;
    }

    Output output() {
        return terminal.output();
    }

    Screen screen() {
        return terminal.screen();
    }

    Keyboard keyboard() {
        return terminal.keyboard();
    }

    /** Completes, with the reason, at Ctrl-C or another signal. */
    CompletableFuture<String> interruption() {
        return interruption;
    }

    void checkInterruption() throws InterruptedException {
        if (interruption.isDone()) {
            throw new InterruptedException(interruption.join());
        }
    }

    /** Waits for a result, or for a signal. */
    <T> T await(CompletableFuture<T> future) throws InterruptedException {
        CompletableFuture.anyOf(future, interruption).join();
        checkInterruption();
        return future.join();
    }

    /** Waits that long at most for one of these to complete, and tells whether one has. */
    static boolean awaitAny(Duration time, List<? extends CompletableFuture<?>> futures) throws InterruptedException {
        try {
            // Each anyOf stays in memory until a future completes, and the loops that last for hours wait for just one.
            CompletableFuture<?> any = futures.size() == 1
                    ? futures.get(0)
                    : CompletableFuture.anyOf(futures.toArray(CompletableFuture<?>[]::new));
            any.get(time.toNanos(), TimeUnit.NANOSECONDS);
            return true;
        } catch (ExecutionException failed) {
            return true;
        } catch (TimeoutException e) {
            return false;
        }
    }

    /** Does the work on this thread, which a signal interrupts for just that long. */
    <T> T interruptibly(Work<T> work) throws IOException, InterruptedException {
        Deque<Thread> worker = new ArrayDeque<>(List.of(Thread.currentThread()));
        interruption.thenRun(() -> {
            synchronized (worker) {
                worker.forEach(Thread::interrupt);
            }
        });
        try {
            return work.run();
        } catch (IOException | InterruptedException e) {
            checkInterruption();
            throw e;
        } finally {
            synchronized (worker) {
                worker.clear();
                Thread.interrupted();
            }
        }
    }

    @Override
    public void close() {
        if (!open.isEmpty()) {
            try {
                open.pop().close();
            } finally {
                close();
            }
        }
    }
}
