package com.ergolink.lab.messages;

import com.ergolink.api.Event;
import com.ergolink.api.LabClock;
import com.ergolink.api.Sample;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * What one device has to tell. The interlock fills it under its lock and empties it outside, so that the order holds
 * and no application's code runs under that lock.
 */
public final class Outbox {
    private final String deviceId;
    private final Hub hub;
    private final LabClock clock;
    private final Queue<Runnable> waiting = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean flushing = new AtomicBoolean();

    public Outbox(String deviceId, Hub hub, LabClock clock) {
        this.deviceId = deviceId;
        this.hub = hub;
        this.clock = clock;
    }

    public String deviceId() {
        return deviceId;
    }

    public void event(String type, Map<String, ? extends @Nullable Object> details) {
        Event event = Event.of(type, deviceId, clock.now(), details);
        waiting.add(() -> hub.publish(event));
    }

    public void sample(Sample sample) {
        waiting.add(() -> hub.publish(sample));
    }

    public <T> void complete(CompletableFuture<T> future, @Nullable T value) {
        waiting.add(() -> hub.handOff(() -> future.complete(value)));
    }

    public void fail(CompletableFuture<?> future, Exception cause) {
        waiting.add(() -> hub.handOff(() -> future.completeExceptionally(cause)));
    }

    public void flush() {
        while (!waiting.isEmpty() && flushing.compareAndSet(false, true)) {
            try {
                for (Runnable next = waiting.poll(); next != null; next = waiting.poll()) {
                    next.run();
                }
            } finally {
                flushing.set(false);
            }
        }
    }
}
