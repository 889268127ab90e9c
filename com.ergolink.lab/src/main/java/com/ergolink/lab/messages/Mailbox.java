package com.ergolink.lab.messages;

import com.ergolink.api.Event;
import com.ergolink.api.Message;
import com.ergolink.api.Sample;
import com.ergolink.api.Subscriber;
import com.ergolink.api.Subscription;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One subscriber's bounded queue. It borrows a thread only while there is something to deliver. */
final class Mailbox implements Subscription {
    private static final Duration LAST_DELIVERIES = Duration.ofSeconds(2);

    /** A message, and how many were dropped right before it. */
    private record Letter(long missedBefore, Message message) {}

    private final Subscriber subscriber;
    private final Optional<String> device;
    private final Executor deliveries;
    private final Consumer<Mailbox> onClose;
    private final Deque<Letter> letters = new ArrayDeque<>();
    private final AtomicLong missed = new AtomicLong();
    private final Runnable delivery = this::deliver;
    private long untold;
    private boolean delivering;
    private boolean closed;
    private @Nullable Thread deliverer;

    Mailbox(Subscriber subscriber, Optional<String> device, Executor deliveries, Consumer<Mailbox> onClose) {
        this.subscriber = subscriber;
        this.device = device;
        this.deliveries = deliveries;
        this.onClose = onClose;
    }

    void offer(Message message) {
        if (concerns(message) && enqueue(message)) {
            deliveries.execute(delivery);
        }
    }

    private boolean concerns(Message message) {
        return device.isEmpty()
                || device.equals(
                        message instanceof Sample sample ? Optional.of(sample.device()) : ((Event) message).device());
    }

    /** Returns whether a delivery has to be started. */
    private synchronized boolean enqueue(Message message) {
        if (closed) {
            return false;
        }
        if (letters.size() >= (message instanceof Sample ? Subscriber.BACKLOG : 2 * Subscriber.BACKLOG)) {
            untold++;
            missed.incrementAndGet();
            return false;
        }
        letters.add(new Letter(untold, message));
        untold = 0;
        boolean idle = !delivering;
        delivering = true;
        return idle;
    }

    private void deliver() {
        for (Runnable next = take(); next != null; next = take()) {
            try {
                next.run();
            } catch (RuntimeException | Error thrown) {
                missed.incrementAndGet();
            }
        }
    }

    private synchronized @Nullable Runnable take() {
        deliverer = Thread.currentThread();
        Letter letter = letters.poll();
        if (letter != null && letter.missedBefore() > 0) {
            letters.addFirst(new Letter(0, letter.message()));
            return () -> subscriber.missed(letter.missedBefore());
        }
        if (letter != null) {
            return () -> subscriber.accept(letter.message());
        }
        if (untold > 0) {
            long count = untold;
            untold = 0;
            return () -> subscriber.missed(count);
        }
        delivering = false;
        deliverer = null;
        notifyAll();
        return null;
    }

    @Override
    public long missed() {
        return missed.get();
    }

    @Override
    public synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        onClose.accept(this);
        if (!Thread.currentThread().equals(deliverer)) {
            awaitDeliveries();
        }
        missed.addAndGet(letters.size());
        letters.clear();
    }

    private synchronized void awaitDeliveries() {
        long deadline = System.nanoTime() + LAST_DELIVERIES.toNanos();
        try {
            while (delivering && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
