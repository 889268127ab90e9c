package com.ergolink.cli.terminal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;

/** A stream that is written on a thread of its own, so that a reader who stalls or leaves holds nobody up. */
final class Outlet {
    static final int CAPACITY = 1 << 20;

    private final OutputStream out;
    private final CompletableFuture<String> broken = new CompletableFuture<>();
    private final ByteArrayOutputStream waiting = new ByteArrayOutputStream();
    private boolean writing;
    private long writingSince;

    private Outlet(OutputStream out) {
        this.out = out;
    }

    static Outlet to(OutputStream out, String name) {
        Outlet outlet = new Outlet(out);
        Thread thread = new Thread(outlet::pump, "ergolink-" + name);
        thread.setDaemon(true);
        thread.start();
        return outlet;
    }

    /** Never blocks, and never drops: a caller that may write without end looks at {@link #isFull} first. */
    synchronized void write(byte[] bytes) {
        if (!broken.isDone()) {
            waiting.writeBytes(bytes);
            notifyAll();
        }
    }

    synchronized boolean isFull() {
        return waiting.size() >= CAPACITY;
    }

    synchronized void awaitRoom() throws InterruptedException {
        while (isFull()) {
            wait();
        }
    }

    /** How long the write in progress has taken so far. */
    synchronized Duration stalledFor() {
        return writing ? Duration.ofNanos(System.nanoTime() - writingSince) : Duration.ZERO;
    }

    /** Completes with the system's reason once a write has failed. */
    CompletableFuture<String> broken() {
        return broken;
    }

    /** Waits until all is written, or the user is in a hurry and the reader has stalled for a second. */
    synchronized void drain(BooleanSupplier hurried) throws InterruptedException {
        while ((writing || waiting.size() > 0)
                && !(hurried.getAsBoolean() && stalledFor().toSeconds() >= 1)) {
            wait(100);
        }
    }

    private void pump() {
        try {
            while (true) {
                out.write(next());
                out.flush();
            }
        } catch (IOException | InterruptedException e) {
            broken.complete(Objects.toString(e.getMessage(), "it was closed"));
            synchronized (this) {
                writing = false;
                waiting.reset();
                notifyAll();
            }
        }
    }

    private synchronized byte[] next() throws InterruptedException {
        writing = false;
        notifyAll();
        while (waiting.size() == 0) {
            wait();
        }
        byte[] bytes = waiting.toByteArray();
        waiting.reset();
        writing = true;
        writingSince = System.nanoTime();
        notifyAll();
        return bytes;
    }
}
