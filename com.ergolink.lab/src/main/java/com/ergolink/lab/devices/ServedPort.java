package com.ergolink.lab.devices;

import com.ergolink.api.Event;
import com.ergolink.api.LabClock;
import com.ergolink.api.PortSpec;
import com.ergolink.api.PortStatus;
import com.ergolink.api.port.PortUser;
import com.ergolink.api.port.Supervisor;
import com.ergolink.lab.messages.Hub;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One port or glob that an application opened: takes in what the transport finds there. */
public final class ServedPort implements PortUser {
    private final DeviceRegistry registry;
    private final Hub hub;
    private final LabClock clock;
    private final Map<String, PortStatus> statuses = new LinkedHashMap<>();

    public ServedPort(DeviceRegistry registry, Hub hub, LabClock clock) {
        this.registry = registry;
        this.hub = hub;
        this.clock = clock;
    }

    public synchronized List<PortStatus> statuses() {
        return List.copyOf(statuses.values());
    }

    @Override
    public void changed(PortStatus status) {
        if (remember(status) && status.found().isEmpty()) {
            Map<String, @Nullable Object> details = new LinkedHashMap<>();
            details.put("port", status.port());
            details.put("message", status.reason());
            hub.publish(new Event(Event.ERROR, Optional.empty(), clock.now(), details));
        }
    }

    /** Returns whether this is news. */
    private synchronized boolean remember(PortStatus status) {
        return !status.equals(statuses.put(status.port(), status));
    }

    @Override
    public synchronized void vanished(String port) {
        statuses.remove(port);
    }

    @Override
    public Supervisor supervise(PortSpec port, PortStatus.Found found, Runnable wake) {
        return registry.claim(port, found, this).supervise(port, found, wake);
    }
}
