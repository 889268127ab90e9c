package com.ergolink.lab.devices;

import com.ergolink.api.Control;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.Effect;
import com.ergolink.api.LabClock;
import com.ergolink.api.Limits;
import com.ergolink.api.Load;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.PortSpec;
import com.ergolink.api.PortStatus;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Reply;
import com.ergolink.api.Status;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.Subscriber;
import com.ergolink.api.Subscription;
import com.ergolink.lab.messages.Hub;
import com.ergolink.lab.messages.Outbox;
import com.ergolink.lab.port.DeviceSupervisor;
import com.ergolink.lab.port.SupervisedDevice;
import com.ergolink.lab.safety.Controller;
import com.ergolink.lab.safety.Interlock;
import com.ergolink.lab.safety.LoadCheck;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** A device on one of this lab's ports. It stays, while its attachments come and go. */
final class LabDevice implements SupervisedDevice {
    /** What the device is and what serves it, which change together. */
    private record Present(DeviceInfo info, DeviceSupervisor supervisor) {}

    private final String id;
    private final DeviceRegistry registry;
    private final Supplier<Limits> limits;
    private final LabClock clock;
    private final Outbox outbox;
    private final AtomicLong skippedFrames = new AtomicLong();
    private volatile Optional<Present> present = Optional.empty();

    LabDevice(String id, DeviceRegistry registry, Hub hub, Supplier<Limits> limits, LabClock clock) {
        this.id = id;
        this.registry = registry;
        this.limits = limits;
        this.clock = clock;
        this.outbox = new Outbox(id, hub, clock);
    }

    /** A stop that is owed, and its alarm, pass from one supervisor to the next. */
    DeviceSupervisor supervise(PortSpec port, PortStatus.Found found, Runnable wake) {
        Interlock interlock = new Interlock(
                clock, outbox, wake, present.map(now -> now.supervisor().interlock()));
        return new DeviceSupervisor(this, interlock, port, found, clock, wake);
    }

    void servedBy(DeviceSupervisor supervisor, DeviceInfo info) {
        present = Optional.of(new Present(info, supervisor));
    }

    private DeviceSupervisor supervisor() {
        return present.orElseThrow().supervisor();
    }

    void windDown(String reason) {
        supervisor().windDown(StopCause.SHUTDOWN, reason);
    }

    @Override
    public void attached(DeviceSupervisor supervisor, DeviceInfo info) {
        registry.attach(this, supervisor, info);
    }

    @Override
    public void detached() {
        registry.release(this);
    }

    @Override
    public void describe(DeviceInfo info) {
        servedBy(supervisor(), info);
    }

    @Override
    public Outbox outbox() {
        return outbox;
    }

    @Override
    public LoadCheck loadCheck() {
        return new LoadCheck(limits.get(), info());
    }

    @Override
    public void countSkippedFrame() {
        skippedFrames.incrementAndGet();
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public DeviceInfo info() {
        return present.orElseThrow().info();
    }

    @Override
    public Status status() {
        return supervisor().interlock().status();
    }

    @Override
    public Optional<String> alarm() {
        return supervisor().interlock().alarm();
    }

    @Override
    public Optional<Duration> replyTime() {
        return supervisor().interlock().replyTime();
    }

    @Override
    public boolean mirrored() {
        return false;
    }

    @Override
    public long skippedFrames() {
        return skippedFrames.get();
    }

    @Override
    public Subscription subscribe(Subscriber subscriber) {
        return registry.subscribe(subscriber, Optional.of(id));
    }

    @Override
    public void check(Load load) {
        loadCheck().admit(load);
    }

    @Override
    public CompletableFuture<Effect> effectOf(String operation, List<String> arguments) {
        return supervisor().operations().effectOf(operation, arguments);
    }

    @Override
    public CompletableFuture<Reply> call(String operation, List<String> arguments) {
        return supervisor().operations().call(operation, arguments, Optional.empty());
    }

    @Override
    public Control takeControl(ControlRequest request) {
        Present now = present.orElseThrow();
        Controller controller = now.supervisor().interlock().request(request, traits(now.info()), limits.get());
        return new ControlLease(this, controller, now.supervisor(), clock);
    }

    @Override
    public void checkControl(ControlRequest request) {
        supervisor().interlock().checkRequest(request, traits(info()));
    }

    private MachineTraits traits(DeviceInfo info) {
        return info.capabilities().machine().orElseThrow(() -> new RefusedException(id + " is no machine"));
    }

    @Override
    public CompletableFuture<StopOutcome> stop(String reason) {
        if (info().capabilities().machine().isEmpty()) {
            return CompletableFuture.completedFuture(
                    new StopOutcome(id, StopCause.REQUESTED, reason, Optional.of("it is no machine"), false));
        }
        return supervisor().interlock().stop(StopCause.REQUESTED, reason);
    }
}
