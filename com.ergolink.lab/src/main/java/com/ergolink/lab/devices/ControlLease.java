package com.ergolink.lab.devices;

import com.ergolink.api.Control;
import com.ergolink.api.Device;
import com.ergolink.api.LabClock;
import com.ergolink.api.Load;
import com.ergolink.api.NotInControlException;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Reply;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.Subject;
import com.ergolink.lab.messages.PendingCommand;
import com.ergolink.lab.port.DeviceSupervisor;
import com.ergolink.lab.port.OperationQueue;
import com.ergolink.lab.safety.Controller;
import com.ergolink.lab.safety.Interlock;
import com.ergolink.lab.safety.Move;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/** A controller's handle. It only queues: the port's thread sends. */
final class ControlLease implements Control {
    /** Beyond the longest stop; only a port that no longer runs makes it pass. */
    private static final Duration LONGEST_WAIT = Duration.ofMinutes(8);

    private final LabDevice device;
    private final Controller controller;
    private final Interlock interlock;
    private final OperationQueue operations;
    private final LabClock clock;

    ControlLease(LabDevice device, Controller controller, DeviceSupervisor supervisor, LabClock clock) {
        this.device = device;
        this.controller = controller;
        this.interlock = supervisor.interlock();
        this.operations = supervisor.operations();
        this.clock = clock;
    }

    @Override
    public Device device() {
        return device;
    }

    @Override
    public void renew() {
        interlock.renewed(controller);
    }

    @Override
    public CompletableFuture<Void> granted() {
        return controller.granted();
    }

    @Override
    public void confirmStart() {
        interlock.startConfirmed(controller);
    }

    @Override
    public CompletableFuture<Load> step(Load load, Instant at) {
        return queue("step", load, move -> interlock.step(controller, move, at));
    }

    @Override
    public CompletableFuture<Load> step(Load load) {
        return step(load, clock.now().plus(controller.terms().limits().warning()));
    }

    @Override
    public CompletableFuture<Load> ramp(Load load) {
        return queue("ramp", load, move -> interlock.ramp(controller, move));
    }

    private CompletableFuture<Load> queue(String name, Load load, Consumer<Move.Targets> add) {
        PendingCommand<Load> command = new PendingCommand<>(name, load.toJson(), device.outbox());
        try {
            add.accept(new Move.Targets(command, device.loadCheck().admit(load)));
        } catch (RefusedException | NotInControlException refused) {
            command.fail(refused);
            device.outbox().flush();
        }
        return command.future();
    }

    @Override
    public Duration leadTime() {
        return interlock.leadTime();
    }

    @Override
    public boolean follows() {
        return interlock.follows(controller);
    }

    @Override
    public Optional<String> waiting() {
        return interlock.waiting();
    }

    @Override
    public CompletableFuture<Boolean> tryFailsafe() {
        return interlock.tryFailsafe(controller);
    }

    @Override
    public CompletableFuture<Boolean> introduce(Subject subject) {
        return operations.introduce(subject, controller);
    }

    @Override
    public CompletableFuture<Reply> call(String operation, List<String> arguments) {
        return operations.call(operation, arguments, Optional.of(controller));
    }

    @Override
    public CompletableFuture<StopOutcome> stop(StopCause cause, String reason) {
        interlock.stop(controller, cause, reason);
        return ended();
    }

    @Override
    public CompletableFuture<StopOutcome> ended() {
        return controller.ended();
    }

    @Override
    public void close() {
        try {
            stop(StopCause.FINISHED, "finished").get(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException unended) {
            throw new IllegalStateException("the stop of " + device.id() + " did not end", unended);
        }
    }
}
