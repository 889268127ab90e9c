package com.ergolink.lab;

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
final class Lease implements Control {
    /** Beyond the longest stop; only a port that no longer runs makes it pass. */
    private static final Duration LONGEST_WAIT = Stopping.LONGEST_BRAKING.plusSeconds(20);

    private final LabDevice device;
    private final Tenure tenure;
    private final Interlock interlock;
    private final Calls calls;
    private final LabClock clock;

    Lease(LabDevice device, Tenure tenure, Attachment attachment, LabClock clock) {
        this.device = device;
        this.tenure = tenure;
        this.interlock = attachment.interlock();
        this.calls = attachment.calls();
        this.clock = clock;
    }

    @Override
    public Device device() {
        return device;
    }

    @Override
    public void renew() {
        interlock.renew(tenure);
    }

    @Override
    public CompletableFuture<Void> granted() {
        return tenure.request.future().copy();
    }

    @Override
    public void confirmStart() {
        interlock.takeWord(tenure);
    }

    @Override
    public CompletableFuture<Load> step(Load load, Instant at) {
        return queue("step", load, move -> tenure.steps.addStep(move, at));
    }

    @Override
    public CompletableFuture<Load> step(Load load) {
        return step(load, clock.now().plus(tenure.terms.limits().warning()));
    }

    @Override
    public CompletableFuture<Load> ramp(Load load) {
        return queue("ramp", load, move -> tenure.steps.addRamp(move, clock.now()));
    }

    private CompletableFuture<Load> queue(String name, Load load, Consumer<Move.Targets> add) {
        Command<Load> command = new Command<>(name, load.toJson(), device.outbox());
        try {
            Move.Targets move = new Move.Targets(command, device.loadCheck().admit(load));
            interlock.asController(tenure, () -> add.accept(move));
        } catch (RefusedException | NotInControlException refused) {
            interlock.run(() -> command.fail(refused));
        }
        return command.future();
    }

    @Override
    public CompletableFuture<Boolean> introduce(Subject subject) {
        return calls.introduce(subject, tenure);
    }

    @Override
    public CompletableFuture<Reply> call(String operation, List<String> arguments) {
        return calls.call(operation, arguments, Optional.of(tenure));
    }

    @Override
    public CompletableFuture<StopOutcome> stop(StopCause cause, String reason) {
        interlock.stop(tenure, cause, reason);
        return ended();
    }

    @Override
    public CompletableFuture<StopOutcome> ended() {
        return tenure.ended.copy();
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
