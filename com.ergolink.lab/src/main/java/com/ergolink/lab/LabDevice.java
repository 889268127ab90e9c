package com.ergolink.lab;

import com.ergolink.api.Control;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.Effect;
import com.ergolink.api.LabClock;
import com.ergolink.api.Limits;
import com.ergolink.api.Load;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Reply;
import com.ergolink.api.Status;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.Subscriber;
import com.ergolink.api.Subscription;
import com.ergolink.api.driver.ControlTerms;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/** A device on one of this lab's ports. It stays, while its attachments come and go. */
final class LabDevice implements Device {
    /** What the device is and what serves it, which change together. */
    private record Present(DeviceInfo info, Attachment attachment) {}

    private final String id;
    private final Roster roster;
    private final Supplier<Limits> limits;
    private final LabClock clock;
    private final Outbox outbox;
    private final AtomicLong skippedFrames = new AtomicLong();
    private volatile Optional<Present> present = Optional.empty();

    LabDevice(String id, Roster roster, Hub hub, Supplier<Limits> limits, LabClock clock) {
        this.id = id;
        this.roster = roster;
        this.limits = limits;
        this.clock = clock;
        this.outbox = new Outbox(id, hub, clock);
    }

    void attach(Attachment attachment, DeviceInfo info) {
        present = Optional.of(new Present(info, attachment));
    }

    void describe(DeviceInfo info) {
        attach(attachment(), info);
    }

    private Attachment attachment() {
        return present.orElseThrow().attachment();
    }

    void windDown(String reason) {
        attachment().windDown(StopCause.SHUTDOWN, reason);
    }

    Outbox outbox() {
        return outbox;
    }

    LoadCheck loadCheck() {
        return new LoadCheck(limits.get(), info());
    }

    void countSkippedFrame() {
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
        Interlock interlock = attachment().interlock();
        return interlock.get(interlock::status);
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
        return roster.subscribe(subscriber, Optional.of(id));
    }

    @Override
    public void check(Load load) {
        loadCheck().admit(load);
    }

    @Override
    public CompletableFuture<Effect> effectOf(String operation, List<String> arguments) {
        return attachment().calls().effectOf(operation, arguments);
    }

    @Override
    public CompletableFuture<Reply> call(String operation, List<String> arguments) {
        return attachment().calls().call(operation, arguments, Optional.empty());
    }

    @Override
    public Control takeControl(ControlRequest request) {
        Present now = present.orElseThrow();
        MachineTraits traits =
                now.info().capabilities().machine().orElseThrow(() -> new RefusedException(id + " is no machine"));
        if (!traits.failsafe() && !request.allowNoFailsafe()) {
            throw new RefusedException(id + " has no failsafe, so it would run on if this computer failed:"
                    + " accept that with --allow-no-failsafe");
        }
        ControlTerms terms = new ControlTerms(request.controller(), Tenure.FAILSAFE, limits.get());
        return new Lease(this, now.attachment().interlock().request(terms, traits), now.attachment(), clock);
    }

    @Override
    public CompletableFuture<StopOutcome> stop(String reason) {
        if (info().capabilities().machine().isEmpty()) {
            return CompletableFuture.completedFuture(
                    new StopOutcome(id, StopCause.REQUESTED, reason, Optional.of("it is no machine")));
        }
        return attachment().interlock().stop(StopCause.REQUESTED, reason);
    }
}
