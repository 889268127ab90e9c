package com.ergolink.lab.devices;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Control;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.Effect;
import com.ergolink.api.Event;
import com.ergolink.api.Load;
import com.ergolink.api.Message;
import com.ergolink.api.Mirror;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Reply;
import com.ergolink.api.Sample;
import com.ergolink.api.State;
import com.ergolink.api.Status;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.Subscriber;
import com.ergolink.api.Subscription;
import com.ergolink.lab.messages.Hub;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A device of another process. Nothing that is asked of it goes anywhere. */
final class MirroredDevice implements Device, Mirror {
    private final String id;
    private final DeviceRegistry registry;
    private final Hub hub;
    private volatile DeviceInfo info;
    private volatile Status status = new Status(State.IDLE, "in another room");

    MirroredDevice(DeviceInfo info, DeviceRegistry registry, Hub hub) {
        this.id = info.id();
        this.registry = registry;
        this.hub = hub;
        this.info = readOnly(id, info);
    }

    private static DeviceInfo readOnly(String id, DeviceInfo info) {
        Capabilities channelsOnly = new Capabilities(info.capabilities().channels(), List.of(), Optional.empty());
        return new DeviceInfo(id, info.port(), info.baud(), info.driver(), info.identity(), channelsOnly);
    }

    @Override
    public Device device() {
        return this;
    }

    @Override
    public void update(DeviceInfo newInfo, Status newStatus) {
        info = readOnly(id, newInfo);
        status = newStatus;
    }

    @Override
    public void publish(Message message) {
        if (message instanceof Sample sample) {
            hub.publish(new Sample(id, sample.time(), sample.values(), sample.source()));
        } else if (message instanceof Event event) {
            hub.publish(Event.of(event.type(), id, event.time(), event.details()));
        }
    }

    @Override
    public void close() {
        registry.remove(this);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public DeviceInfo info() {
        return info;
    }

    @Override
    public Status status() {
        return status;
    }

    @Override
    public boolean mirrored() {
        return true;
    }

    @Override
    public long skippedFrames() {
        return 0;
    }

    @Override
    public Subscription subscribe(Subscriber subscriber) {
        return registry.subscribe(subscriber, Optional.of(id));
    }

    @Override
    public void check(Load load) {
        throw refusal();
    }

    @Override
    public CompletableFuture<Effect> effectOf(String operation, List<String> arguments) {
        return CompletableFuture.failedFuture(refusal());
    }

    @Override
    public CompletableFuture<Reply> call(String operation, List<String> arguments) {
        return CompletableFuture.failedFuture(refusal());
    }

    @Override
    public Control takeControl(ControlRequest request) {
        throw refusal();
    }

    @Override
    public void checkControl(ControlRequest request) {
        throw refusal();
    }

    @Override
    public CompletableFuture<StopOutcome> stop(String reason) {
        return CompletableFuture.completedFuture(
                new StopOutcome(id, StopCause.REQUESTED, reason, Optional.of(refusalText()), false));
    }

    private RefusedException refusal() {
        return new RefusedException(refusalText());
    }

    private String refusalText() {
        return id + " is in another room, and can only be watched from here";
    }
}
