package com.ergolink.lab.messages;

import com.ergolink.api.Event;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Something that an application asked for, from then until its answer. The answer is recorded as an event. */
public final class PendingCommand<T> {
    private final String name;
    private final Object arguments;
    private final Outbox outbox;
    private final CompletableFuture<T> future = new CompletableFuture<>();
    private final AtomicBoolean answered = new AtomicBoolean();
    private volatile boolean dropped;

    public PendingCommand(String name, Object arguments, Outbox outbox) {
        this.name = name;
        this.arguments = arguments;
        this.outbox = outbox;
    }

    public CompletableFuture<T> future() {
        return future;
    }

    public boolean isWithdrawn() {
        return future.isDone();
    }

    public boolean isDropped() {
        return dropped;
    }

    public void answer(@Nullable T value, Object json) {
        if (answered.compareAndSet(false, true)) {
            outbox.event(Event.COMMAND, details("answer", json));
            outbox.complete(future, value);
        }
    }

    public void fail(Exception cause) {
        if (answered.compareAndSet(false, true)) {
            outbox.event(Event.COMMAND, details("error", String.valueOf(cause.getMessage())));
            outbox.fail(future, cause);
        }
    }

    /** Fails it, and bars its further tries if it is being sent. */
    public void drop(Exception cause) {
        dropped = true;
        fail(cause);
    }

    private Map<String, @Nullable Object> details(String key, Object result) {
        Map<String, @Nullable Object> details = new LinkedHashMap<>();
        details.put("command", name);
        details.put("arguments", arguments);
        details.put(key, result);
        return details;
    }
}
