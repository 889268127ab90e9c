package com.ergolink.lab.port;

import com.ergolink.api.Effect;
import com.ergolink.api.LabClock;
import com.ergolink.api.NotInControlException;
import com.ergolink.api.Operation;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Reply;
import com.ergolink.api.Subject;
import com.ergolink.api.driver.Call;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.api.driver.PreemptedException;
import com.ergolink.lab.messages.Outbox;
import com.ergolink.lab.messages.PendingCommand;
import com.ergolink.lab.safety.Controller;
import com.ergolink.lab.safety.Interlock;
import com.ergolink.lab.safety.Move;
import com.ergolink.lab.safety.OperationCall;
import com.ergolink.lab.safety.Permit;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Operations that wait for the port's thread, and the rules for raw operations (rules 3 and 6). */
public final class OperationQueue {
    private static final int MOST_WAITING = 256;

    /** An errand, and who is told if it fails. */
    private record Job(DriverGate.Errand errand, Consumer<Exception> onFailure, Optional<Controller> caller) {}

    private final Interlock interlock;
    private final DriverGate gate;
    private final SupervisedDevice device;
    private final LabClock clock;
    private final Outbox outbox;
    private final Runnable wake;

    /** Guarded by itself. A job stays here while it runs, so that a loss can still fail it. */
    private final List<Job> jobs = new ArrayList<>();

    private Optional<IOException> gone = Optional.empty();

    OperationQueue(
            Interlock interlock,
            DriverGate gate,
            SupervisedDevice device,
            LabClock clock,
            Outbox outbox,
            Runnable wake) {
        this.interlock = interlock;
        this.gate = gate;
        this.device = device;
        this.clock = clock;
        this.outbox = outbox;
        this.wake = wake;
    }

    public CompletableFuture<Reply> call(String operation, List<String> arguments, Optional<Controller> caller) {
        OperationCall request = OperationCall.of(operation, arguments, caller, outbox);
        submit(new Job(() -> dispatch(request), request.command()::fail, caller));
        return request.command().future();
    }

    public CompletableFuture<Effect> effectOf(String operation, List<String> arguments) {
        CompletableFuture<Effect> effect = new CompletableFuture<>();
        List<String> copy = List.copyOf(arguments);
        submit(new Job(
                () -> outbox.complete(effect, prepare(find(operation), copy).effect()),
                failure -> outbox.fail(effect, failure),
                Optional.empty()));
        return effect;
    }

    public CompletableFuture<Boolean> introduce(Subject subject, Controller caller) {
        PendingCommand<Boolean> command = new PendingCommand<>("introduce", subject.toJson(), outbox);
        DriverGate.Errand errand = () -> {
            interlock.requireControl(caller);
            boolean taken =
                    gate.under(Permit.forCommand(command), () -> gate.machine().introduce(subject));
            command.answer(taken, taken);
        };
        submit(new Job(errand, command::fail, Optional.of(caller)));
        return command.future();
    }

    private void submit(Job job) {
        synchronized (jobs) {
            if (gone.isPresent()) {
                job.onFailure().accept(gone.get());
            } else if (jobs.size() >= MOST_WAITING) {
                job.onFailure().accept(new RefusedException(MOST_WAITING + " calls are waiting already"));
            } else {
                jobs.add(job);
            }
        }
        outbox.flush();
        wake.run();
    }

    /** Runs the next job, and returns whether there was one. A controller's jobs wait for its grant. */
    boolean turn() throws IOException {
        boolean pending = interlock.awaitsGrant();
        Optional<Job> next;
        synchronized (jobs) {
            next = jobs.stream()
                    .filter(job -> job.caller().isEmpty() || !pending)
                    .findFirst();
        }
        if (next.isEmpty()) {
            return false;
        }
        attempt(next.get().errand(), next.get().onFailure());
        synchronized (jobs) {
            jobs.remove(next.get());
        }
        return true;
    }

    private static void attempt(DriverGate.Errand errand, Consumer<Exception> onFailure) throws IOException {
        try {
            errand.run();
        } catch (RefusedException | NotInControlException | NoAnswerException | DeviceException failure) {
            onFailure.accept(failure);
        } catch (PreemptedException preempted) {
            onFailure.accept(new NotInControlException("it was not sent: " + preempted.getMessage()));
        }
    }

    private void dispatch(OperationCall request) throws IOException {
        if (request.command().isWithdrawn()) {
            return;
        }
        Operation operation = find(request.operation());
        Call call = prepare(operation, request.arguments());
        authorise(request, call);
        switch (call.effect()) {
            case QUERY, SETTING -> perform(request, operation, call, Permit.ROUTINE);
            case CONTROLLED -> perform(request, operation, call, Permit.forCommand(request.command()));
            case MOVES -> {
                Controller caller = request.caller().orElseThrow();
                Instant at = clock.now().plus(caller.terms().limits().warning());
                interlock.step(caller, new Move.Raw(request, call.load()), at);
            }
            case STOPS -> stop(request, operation);
        }
    }

    /** Sends an operation that moves the machine, now that its warning has run. */
    void performMove(OperationCall request) throws IOException {
        attempt(
                () -> {
                    Operation operation = find(request.operation());
                    Call call = prepare(operation, request.arguments());
                    authorise(request, call);
                    perform(request, operation, call, Permit.forMove(new Move.Raw(request, call.load())));
                },
                request.command()::fail);
    }

    private Operation find(String name) {
        return device.info()
                .capabilities()
                .operation(name)
                .orElseThrow(() -> new RefusedException(
                        device.id() + " has no operation '" + name + "': call without one lists those that it has"));
    }

    private Call prepare(Operation operation, List<String> arguments) {
        Call call = gate.session().prepare(operation, arguments);
        if (!call.load().values().isEmpty() || call.acceleration().isPresent()) {
            device.loadCheck().admit(call);
        }
        return call;
    }

    private void authorise(OperationCall request, Call call) {
        if (call.effect() == Effect.QUERY || call.effect() == Effect.STOPS) {
            return;
        }
        Optional<Controller> controller = interlock.controller();
        if (call.touchesFailsafe() && controller.isPresent()) {
            throw new RefusedException(request.operation() + " would change the failsafe, which control relies on");
        }
        if (request.caller().isPresent()) {
            interlock.requireControl(request.caller().get());
        } else if (controller.isPresent()) {
            throw new RefusedException(device.id() + " is controlled by "
                    + controller.get().terms().controller() + ", and takes only queries and a stop from others");
        } else if (call.effect() != Effect.SETTING) {
            throw new RefusedException(request.operation() + " needs control of " + device.id() + ": take that first");
        }
    }

    private void perform(OperationCall request, Operation operation, Call call, Permit permit) throws IOException {
        Reply reply = new Reply(operation.name(), gate.under(permit, call.exchange()::perform));
        request.command().answer(reply, reply.values());
    }

    private void stop(OperationCall request, Operation operation) {
        device.stop(operation.name() + " was called").thenAccept(outcome -> {
            Reply reply = new Reply(operation.name(), Map.of("confirmed", true));
            if (outcome.confirmed()) {
                request.command().answer(reply, reply.values());
            } else {
                request.command().fail(new IOException(outcome.describe()));
            }
            outbox.flush();
        });
    }

    /** Fails what still waits, once the link has ended. */
    void failAll(String reason) {
        synchronized (jobs) {
            IOException detached = gone.orElseGet(() -> new IOException(device.id() + " is detached: " + reason));
            gone = Optional.of(detached);
            jobs.forEach(job -> job.onFailure().accept(detached));
            jobs.clear();
        }
        outbox.flush();
    }
}
