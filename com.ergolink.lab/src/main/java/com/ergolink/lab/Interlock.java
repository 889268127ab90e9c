package com.ergolink.lab;

import com.ergolink.api.Event;
import com.ergolink.api.LabClock;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.NotInControlException;
import com.ergolink.api.RefusedException;
import com.ergolink.api.State;
import com.ergolink.api.Status;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.driver.ControlTerms;
import com.ergolink.lab.Phase.Input;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * One attachment's {@link Phase}, and what moves it on. It does no I/O, and any thread may call it.
 *
 * <p>Its lock is never held while a driver or an application runs, so a stop is latched at once, whatever hangs.
 */
final class Interlock {
    private final LabClock clock;
    private final Outbox outbox;
    private final Runnable wake;

    private Phase phase = Phase.FREE;
    private Optional<Tenure> tenure = Optional.empty();
    private Optional<Stop> stop = Optional.empty();
    private Optional<String> closing = Optional.empty();

    /** Control may still be granted or come back, though its controller has been stopped. */
    private boolean grantOutstanding;

    private boolean grantedLate;
    private Status atRest = new Status(State.IDLE, "ready");
    private Status told = atRest;

    Interlock(LabClock clock, Outbox outbox, Runnable wake) {
        this.clock = clock;
        this.outbox = outbox;
        this.wake = wake;
    }

    /** Runs something under the lock, after the timers have had their say, and then tells what changed. */
    <T> T get(Supplier<T> action) {
        try {
            synchronized (this) {
                checkTimers();
                try {
                    return action.get();
                } finally {
                    tellStatus();
                }
            }
        } finally {
            if (!Thread.holdsLock(this)) {
                outbox.flush();
            }
        }
    }

    void run(Runnable action) {
        get(() -> {
            action.run();
            return true;
        });
    }

    Phase phase() {
        return get(() -> phase);
    }

    /** The controller, until its stop begins. */
    Optional<Tenure> controller() {
        return get(() -> tenure.filter(any -> phase.hasController()));
    }

    /** The controller, until its stop has ended. */
    Optional<Tenure> lastController() {
        return get(() -> tenure);
    }

    Optional<Stop> stopUnderWay() {
        return get(() -> stop);
    }

    synchronized Status status() {
        return switch (phase) {
            case FREE, GONE -> atRest;
            case PENDING -> new Status(State.PENDING, "waiting for confirmation on the machine");
            case DRIVING ->
                tenure.orElseThrow().steps.awaitsWord()
                        ? new Status(State.AWAITING_START, "the belt stands, and starts only on the operator's word")
                        : new Status(
                                State.CONTROLLED,
                                "controlled by " + tenure.orElseThrow().terms.controller());
            case PAUSED -> new Status(State.PAUSED, "paused on the machine");
            case STOP_DUE, CONFIRMING ->
                new Status(State.STOPPING, stop.orElseThrow().reason());
        };
    }

    /** Rules 2 and 3: a lapsed lease and a starved failsafe are stops, noticed by whoever looks first. */
    private void checkTimers() {
        if (phase.hasController()) {
            Instant now = clock.now();
            Tenure holder = tenure.orElseThrow();
            if (holder.hasStarved(now)) {
                beginStop(StopCause.FAILSAFE, "the failsafe could not be fed for a second");
            } else if (holder.hasLapsed(now)) {
                beginStop(StopCause.LEASE_LAPSED, holder.terms.controller() + " no longer renews its lease");
            }
        } else if (phase == Phase.FREE && grantedLate) {
            beginStop(StopCause.REVOKED, "control was granted after the stop");
        }
    }

    /** Rule 3: one controller at a time. */
    Tenure request(ControlTerms terms, MachineTraits traits) {
        return get(() -> {
            if (phase != Phase.FREE || atRest.state() == State.SILENT || closing.isPresent()) {
                throw new RefusedException(outbox.deviceId() + " cannot be controlled now: "
                        + closing.orElse((phase.isStopping() ? "it is stopping: " : "") + status().reason()));
            }
            Tenure holder = new Tenure(terms, traits, outbox, clock.now());
            tenure = Optional.of(holder);
            grantOutstanding = false;
            apply(Input.REQUEST);
            return holder;
        });
    }

    /** Lets a controller act, unless it has been paused or stopped. */
    void asController(Tenure caller, Runnable action) {
        run(() -> {
            if (!isCurrent(caller) || phase == Phase.PAUSED) {
                throw new NotInControlException(
                        outbox.deviceId() + (isCurrent(caller) ? " is paused" : " has been stopped"));
            }
            action.run();
            wake.run();
        });
    }

    void renew(Tenure caller) {
        run(() -> caller.renew(clock.now()));
    }

    void takeWord(Tenure caller) {
        run(() -> {
            caller.steps.takeWord(clock.now());
            wake.run();
        });
    }

    private boolean isCurrent(Tenure caller) {
        return phase.hasController() && tenure.orElseThrow().equals(caller);
    }

    void granted() {
        run(() -> {
            if (phase.hasController() && tenure.orElseThrow().isAsked()) {
                tenure.orElseThrow().request.answer(null, "granted");
                apply(Input.GRANT);
            } else if (grantOutstanding) {
                grantedLate = true;
                apply(Input.GRANT);
            }
        });
    }

    /** Rule 8. What was waiting is dropped, since its time and its warning will be stale. */
    void paused() {
        run(() -> {
            if (phase == Phase.DRIVING) {
                tenure.orElseThrow().steps.dropAll(new NotInControlException(outbox.deviceId() + " is paused"));
                apply(Input.PAUSE);
            }
        });
    }

    /** The machine says that it has stopped, or will not be controlled. */
    void stoppedByMachine(StopCause cause, String reason) {
        run(() -> {
            if (phase.hasController() && tenure.orElseThrow().isAsked()) {
                beginStop(cause, reason);
            }
            // An emergency or a fault leaves a request that is shown on the machine standing.
            grantOutstanding &= cause != StopCause.DECLINED;
        });
    }

    /** Rule 5: anyone may stop the machine, controlled or not. */
    CompletableFuture<StopOutcome> stop(StopCause cause, String reason) {
        return get(() -> {
            if (phase == Phase.GONE) {
                return CompletableFuture.completedFuture(new StopOutcome(
                        outbox.deviceId(), cause, reason, Optional.of("there is no link to it: use its own stop key")));
            }
            beginStop(cause, reason);
            return stop.orElseThrow().command().future().copy();
        });
    }

    /** Stops the machine only if this is still its controller. */
    void stop(Tenure caller, StopCause cause, String reason) {
        run(() -> {
            if (isCurrent(caller)) {
                beginStop(cause, reason);
            }
        });
    }

    /** Rule 9: the port is closing, so a controller is stopped, and no other is let in. */
    void close(StopCause cause, String reason) {
        run(() -> {
            closing = Optional.of(reason);
            if (phase.hasController()) {
                beginStop(cause, reason);
            }
            wake.run();
        });
    }

    boolean isClosing() {
        return get(() -> closing.isPresent());
    }

    /** Rule 4: the latch. The first cause is the one that is told. */
    private void beginStop(StopCause cause, String reason) {
        if (phase.isStopping()) {
            return;
        }
        boolean mayBeMoving = phase == Phase.DRIVING || grantedLate;
        stop = Optional.of(new Stop(cause, reason, mayBeMoving, new Command<>("stop", List.of(reason), outbox)));
        tenure.ifPresent(holder -> {
            grantOutstanding = holder.isAsked() && phase != Phase.DRIVING;
            NotInControlException stopped = new NotInControlException(reason);
            holder.request.fail(stopped);
            holder.steps.dropAll(stopped);
        });
        apply(Input.STOP);
    }

    /** The stop is about to go out, and so answers any grant until now. */
    void sendingStop() {
        run(() -> {
            grantOutstanding &= !grantedLate;
            grantedLate = false;
        });
    }

    void stopSent() {
        run(() -> {
            apply(Input.STOP_SENT);
            if (grantedLate) {
                apply(Input.GRANT);
            }
        });
    }

    /** Ends the stop: confirmed, unless there is a doubt. */
    void stopOver(Optional<String> doubt) {
        run(() -> {
            if (phase.isStopping()) {
                conclude(doubt);
            }
        });
    }

    private void conclude(Optional<String> doubt) {
        Stop over = stop.orElseThrow();
        StopOutcome outcome = new StopOutcome(outbox.deviceId(), over.cause(), over.reason(), doubt);
        apply(Input.STOP_OVER);
        atRest = new Status(State.STOPPED, outcome.describe());
        told = atRest;
        Map<String, Object> details = atRest.toJson();
        details.put("cause", outcome.cause().word());
        details.put("confirmed", outcome.confirmed());
        outbox.event(Event.STATE, details);
        over.command().answer(outcome, outcome.toJson());
        tenure.ifPresent(holder -> outbox.complete(holder.ended, outcome));
        tenure = Optional.empty();
        stop = Optional.empty();
    }

    void fellSilent(String reason) {
        run(() -> atRest = new Status(State.SILENT, reason));
    }

    void answersAgain() {
        run(() -> atRest = new Status(State.IDLE, "ready"));
    }

    /** Ends the attachment. Returns whether a controller or a stop was cut off, so that the machine is in doubt. */
    boolean lose(StopCause cause, String reason, boolean wasAttached) {
        return get(() -> {
            if (phase == Phase.GONE) {
                return false;
            }
            if (phase.hasController()) {
                beginStop(cause, reason);
            }
            boolean inDoubt = phase.isStopping();
            if (inDoubt) {
                boolean sameReason = stop.orElseThrow().reason().equals(reason);
                conclude(
                        Optional.of((sameReason ? "" : reason + "; ") + "check the machine, and use its own stop key"));
            }
            apply(Input.LOSS);
            atRest = new Status(State.DETACHED, reason);
            told = atRest;
            if (wasAttached) {
                outbox.event(Event.DETACHED, Map.of("reason", reason));
            }
            return inDoubt;
        });
    }

    private void apply(Input input) {
        phase = phase.after(input);
        wake.run();
    }

    private void tellStatus() {
        Status status = status();
        if (!status.equals(told)) {
            told = status;
            outbox.event(Event.STATE, status.toJson());
        }
    }
}
