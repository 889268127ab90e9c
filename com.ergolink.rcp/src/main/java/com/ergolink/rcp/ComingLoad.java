package com.ergolink.rcp;

import com.ergolink.api.Device;
import com.ergolink.api.Event;
import com.ergolink.api.Load;
import com.ergolink.api.Message;
import com.ergolink.api.Subscription;
import com.ergolink.api.Target;
import java.util.Map;
import java.util.Optional;

/** The load that a machine has announced and not yet set. Make it before the test starts, or the first warning is missed. */
final class ComingLoad implements AutoCloseable {
    private final Subscription subscription;
    private Load load = Load.NONE;
    private long dueNanos = System.nanoTime();

    ComingLoad(Device machine) {
        subscription = machine.subscribe(this::hear);
    }

    private synchronized void hear(Message message) {
        if (message instanceof Event event
                && event.type().equals(Event.WARNING)
                && event.details().get("in") instanceof Number seconds
                && event.details().get("load") instanceof Map<?, ?> values) {
            dueNanos = System.nanoTime() + (long) (seconds.doubleValue() * 1e9);
            load = Load.NONE;
            for (Target target : Target.values()) {
                if (values.get(target.measured().name()) instanceof Number value) {
                    load = load.with(target, value.doubleValue());
                }
            }
        }
    }

    synchronized Optional<Load> now() {
        return dueNanos - System.nanoTime() > 0 ? Optional.of(load) : Optional.empty();
    }

    @Override
    public void close() {
        subscription.close();
    }
}
