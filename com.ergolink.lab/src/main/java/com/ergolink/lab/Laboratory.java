package com.ergolink.lab;

import com.ergolink.api.Device;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.DriverFailure;
import com.ergolink.api.Event;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Limits;
import com.ergolink.api.Mirror;
import com.ergolink.api.OpenPort;
import com.ergolink.api.PortSpec;
import com.ergolink.api.PortStatus;
import com.ergolink.api.RefusedException;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.Subscriber;
import com.ergolink.api.Subscription;
import com.ergolink.api.port.Transport;
import com.ergolink.lab.devices.DeviceRegistry;
import com.ergolink.lab.devices.ServedPort;
import com.ergolink.lab.messages.Hub;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The lab. It has no threads of its own and knows no framework, so that it also runs on a virtual clock. */
public final class Laboratory implements Lab, AutoCloseable {
    private final Transport transport;
    private final LabClock clock;
    private final Supplier<Limits> limits;
    private final Hub hub;
    private final DeviceRegistry registry;
    private final List<Opened> opened = new CopyOnWriteArrayList<>();
    private boolean closed;

    /**
     * Makes a lab with no port open.
     *
     * @param limits asked for each check; it throws {@link RefusedException} if the settings are faulty
     * @param deliveries runs subscribers and completes futures; it needs a thread for each one that may block
     */
    public Laboratory(Transport transport, LabClock clock, Supplier<Limits> limits, Executor deliveries) {
        this.transport = transport;
        this.clock = clock;
        this.limits = limits;
        this.hub = new Hub(deliveries);
        this.registry = new DeviceRegistry(hub, clock, limits);
    }

    private final class Opened implements OpenPort {
        private final PortSpec spec;
        private final ServedPort served = new ServedPort(registry, hub, clock);
        private final OpenPort port;

        Opened(PortSpec spec) {
            this.spec = spec;
            this.port = transport.open(spec, served);
        }

        @Override
        public CompletableFuture<List<PortStatus>> settled() {
            return port.settled();
        }

        @Override
        public void close() {
            port.close();
            opened.remove(this);
            registry.removeAllOf(served);
        }
    }

    @Override
    public synchronized OpenPort open(PortSpec port) {
        if (closed) {
            throw new RefusedException("the lab has been shut down");
        }
        for (Opened other : opened) {
            if (other.spec.address().equals(port.address())) {
                throw new RefusedException("port " + port.address() + " is given twice");
            }
            Optional<String> name = port.option("name");
            if (name.isPresent()
                    && name.get().equalsIgnoreCase(other.spec.option("name").orElse(""))) {
                throw new RefusedException("two ports have name=" + name.get() + ": give each its own");
            }
        }
        Opened added = new Opened(port);
        opened.add(added);
        return added;
    }

    @Override
    public List<PortStatus> ports() {
        return opened.stream().flatMap(port -> port.served.statuses().stream()).toList();
    }

    @Override
    public List<Device> devices() {
        return registry.devices();
    }

    void onDevicesChanged(Runnable listener) {
        registry.onChange(listener);
    }

    @Override
    public Optional<Device> device(String id) {
        return registry.device(id);
    }

    @Override
    public Subscription subscribe(Subscriber subscriber) {
        return registry.subscribe(subscriber, Optional.empty());
    }

    @Override
    public void publish(Event event) {
        hub.publish(event);
    }

    void report(DriverFailure failure) {
        Map<String, @Nullable Object> details = new LinkedHashMap<>();
        details.put("file", failure.file());
        details.put("message", failure.reason());
        publish(new Event(Event.ERROR, Optional.empty(), clock.now(), details));
    }

    @Override
    public CompletableFuture<List<StopOutcome>> stopAll(String reason) {
        List<CompletableFuture<StopOutcome>> stops = devices().stream()
                .filter(device -> device.info().capabilities().machine().isPresent())
                .map(device -> device.stop(reason))
                .toList();
        return CompletableFuture.allOf(stops.toArray(CompletableFuture<?>[]::new))
                .thenApply(all -> stops.stream().map(CompletableFuture::join).toList());
    }

    @Override
    public Limits limits() {
        return limits.get();
    }

    @Override
    public Mirror mirror(DeviceInfo info) {
        return registry.mirror(info);
    }

    /** Rule 9: stops every machine that is under control, all at once, then closes the ports and the subscriptions. */
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        registry.windDown("Ergolink is shutting down");
        opened.forEach(Opened::close);
        hub.close();
    }
}
