package com.ergolink.lab;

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
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Operations that wait for the port's thread, and the rules for raw operations (rules 3 and 6). */
final class Calls {
    private static final int MOST_WAITING = 256;

    /** Work for the port's thread. */
    @FunctionalInterface
    private interface Errand {
        void run() throws IOException;
    }

    /** An errand, and who is told if it fails. */
    private record Job(Errand errand, Consumer<Exception> onFailure, Optional<Tenure> caller) {}

    private final Interlock interlock;
    private final Gate gate;
    private final LabDevice device;
    private final LabClock clock;
    private final Outbox outbox;
    private final Runnable wake;

    /** Guarded by the interlock's lock. A job stays here while it runs, so that a loss can still fail it. */
    private final List<Job> jobs = new ArrayList<>();

    Calls(Interlock interlock, Gate gate, LabDevice device, LabClock clock, Outbox outbox, Runnable wake) {
        this.interlock = interlock;
        this.gate = gate;
        this.device = device;
        this.clock = clock;
        this.outbox = outbox;
        this.wake = wake;
    }

    CompletableFuture<Reply> call(String operation, List<String> arguments, Optional<Tenure> caller) {
        Request request = Request.of(operation, arguments, caller, outbox);
        submit(new Job(() -> dispatch(request), request.command()::fail, caller));
        return request.command().future();
    }

    CompletableFuture<Effect> effectOf(String operation, List<String> arguments) {
        CompletableFuture<Effect> effect = new CompletableFuture<>();
        List<String> copy = List.copyOf(arguments);
        submit(new Job(
                () -> outbox.complete(effect, prepare(find(operation), copy).effect()),
                failure -> outbox.fail(effect, failure),
                Optional.empty()));
        return effect;
    }

    CompletableFuture<Boolean> introduce(Subject subject, Tenure caller) {
        Command<Boolean> command = new Command<>("introduce", subject.toJson(), outbox);
        Errand errand = () -> {
            interlock.asController(caller, () -> {});
            boolean taken = gate.under(Permit.of(command), () -> gate.machine().introduce(subject));
            command.answer(taken, taken);
        };
        submit(new Job(errand, command::fail, Optional.of(caller)));
        return command.future();
    }

    private void submit(Job job) {
        interlock.run(() -> {
            if (interlock.phase() == Phase.GONE) {
                job.onFailure().accept(gone());
            } else if (jobs.size() >= MOST_WAITING) {
                job.onFailure().accept(new RefusedException(MOST_WAITING + " calls are waiting already"));
            } else {
                jobs.add(job);
                wake.run();
            }
        });
    }

    /** Runs the next job, and returns whether there was one. A controller's jobs wait for its grant. */
    boolean turn() throws IOException {
        Optional<Job> next = interlock.get(() -> jobs.stream()
                .filter(job -> job.caller().isEmpty() || interlock.phase() != Phase.PENDING)
                .findFirst());
        if (next.isEmpty()) {
            return false;
        }
        attempt(next.get().errand(), next.get().onFailure());
        interlock.run(() -> jobs.remove(next.get()));
        return true;
    }

    private static void attempt(Errand errand, Consumer<Exception> onFailure) throws IOException {
        try {
            errand.run();
        } catch (RefusedException | NotInControlException | NoAnswerException | DeviceException failure) {
            onFailure.accept(failure);
        } catch (PreemptedException preempted) {
            onFailure.accept(new NotInControlException("a stop or a pause came first: " + preempted.getMessage()));
        }
    }

    private void dispatch(Request request) throws IOException {
        if (request.command().isWithdrawn()) {
            return;
        }
        Operation operation = find(request.operation());
        Call call = prepare(operation, request.arguments());
        authorise(request, call);
        switch (call.effect()) {
            case QUERY, SETTING -> perform(request, operation, call, Permit.ROUTINE);
            case CONTROLLED -> perform(request, operation, call, Permit.of(request.command()));
            case MOVES -> {
                Tenure caller = request.caller().orElseThrow();
                Instant at = clock.now().plus(caller.terms.limits().warning());
                interlock.asController(caller, () -> caller.steps.addStep(new Move.Raw(request, call.load()), at));
            }
            case STOPS -> stop(request, operation);
        }
    }

    /** Sends an operation that moves the machine, now that its warning has run. */
    void performMove(Request request) throws IOException {
        attempt(
                () -> {
                    Operation operation = find(request.operation());
                    Call call = prepare(operation, request.arguments());
                    authorise(request, call);
                    perform(request, operation, call, Permit.of(request.command()));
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

    private void authorise(Request request, Call call) {
        if (call.effect() == Effect.QUERY || call.effect() == Effect.STOPS) {
            return;
        }
        Optional<Tenure> controller = interlock.controller();
        if (call.touchesFailsafe() && controller.isPresent()) {
            throw new RefusedException(request.operation() + " would change the failsafe, which control relies on");
        }
        if (request.caller().isPresent()) {
            interlock.asController(request.caller().get(), () -> {});
        } else if (controller.isPresent()) {
            throw new RefusedException(device.id() + " is controlled by "
                    + controller.get().terms.controller() + ", and takes only queries and a stop from others");
        } else if (call.effect() != Effect.SETTING) {
            throw new RefusedException(request.operation() + " needs control of " + device.id() + ": take that first");
        }
    }

    private void perform(Request request, Operation operation, Call call, Permit permit) throws IOException {
        Reply reply = new Reply(operation.name(), gate.under(permit, call.exchange()::perform));
        request.command().answer(reply, reply.values());
    }

    private void stop(Request request, Operation operation) {
        device.stop(operation.name() + " was called")
                .thenAccept(outcome -> interlock.run(() -> {
                    Reply reply = new Reply(operation.name(), Map.of("confirmed", true));
                    if (outcome.confirmed()) {
                        request.command().answer(reply, reply.values());
                    } else {
                        request.command().fail(new IOException(outcome.describe()));
                    }
                }));
    }

    /** Fails what still waits, once the attachment has ended. */
    void failAll() {
        interlock.run(() -> {
            jobs.forEach(job -> job.onFailure().accept(gone()));
            jobs.clear();
        });
    }

    private IOException gone() {
        return new IOException(
                device.id() + " is detached: " + interlock.status().reason());
    }
}
