package com.ergolink.lab.safety;

import com.ergolink.api.Control;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Kind;
import com.ergolink.api.LabClock;
import com.ergolink.api.Limits;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.NotInControlException;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Status;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.Target;
import com.ergolink.api.driver.ControlTerms;
import com.ergolink.api.driver.Motion;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.api.driver.PreemptedException;
import com.ergolink.api.port.Supervisor;
import com.ergolink.lab.messages.Outbox;
import com.ergolink.lab.messages.PendingCommand;
import com.ergolink.lab.safety.BeltWatch.Verdict;
import com.ergolink.lab.safety.Phase.Access;
import com.ergolink.lab.safety.Phase.Debt;
import com.ergolink.lab.safety.Phase.Input;
import com.ergolink.lab.safety.Phase.SafetyState;
import com.ergolink.lab.safety.Task.Meanwhile;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One link's {@link Phase}, and what moves it on. Events go in, from applications, from the driver and from the port's
 * thread; what may be done comes out of {@link #next}, and each try must {@link #pass}. It does no I/O.
 *
 * <p>Any thread may call it. Its lock is never held while a driver or an application runs, so a stop is latched at once,
 * whatever hangs.
 */
public final class Interlock {
    private static final Duration LOOK_EVERY = Duration.ofMillis(100);

    /** A load that waits for less than this is not worth telling of. */
    private static final Duration NOTICEABLE = Duration.ofMillis(400);

    /** A trial of the failsafe leaves the belt this much longer to show that it brakes. */
    private static final Duration TIME_TO_BRAKE = Duration.ofMillis(700);

    /** How a link ended: whether a controller or a stop was cut off, how long to keep silent, and whether a stop is owed. */
    public record Loss(boolean cutOff, Duration silence, boolean stopOwed) {}

    private final LabClock clock;
    private final Outbox outbox;
    private final Runnable wake;
    private final StatusBoard board;
    private final Situation link;
    private final StopSequence stops;
    private Instant nextLook = Instant.EPOCH;

    /** For a new link. What is owed to the machine passes on from the link before, which must have been lost. */
    public Interlock(LabClock clock, Outbox outbox, Runnable wake, Optional<Interlock> earlier) {
        this.clock = clock;
        this.outbox = outbox;
        this.wake = wake;
        SafetyState inherited =
                earlier.map(before -> before.locked(before.link::state)).orElse(SafetyState.FIRST);
        link = new Situation(inherited.after(Input.RETURN), wake);
        board = new StatusBoard(outbox, earlier.map(before -> before.board));
        stops = new StopSequence(link, board, outbox, clock);
    }

    // What may be known of it.

    public Status status() {
        return locked(this::present);
    }

    public Optional<String> alarm() {
        return locked(() -> board.alarm(link.state().debt()));
    }

    public boolean follows(Controller caller) {
        return locked(() -> isCurrent(caller) && phase() == Phase.DRIVING);
    }

    public Optional<String> waiting() {
        return locked(this::whyLoadsWait);
    }

    public Optional<Duration> replyTime() {
        return locked(link.pacing::replyTime);
    }

    public Duration leadTime() {
        return locked(link.pacing::longestLead);
    }

    /** The controller, until its stop begins. */
    public Optional<Controller> controller() {
        return locked(() -> link.controller.filter(any -> phase().hasController()));
    }

    public boolean awaitsGrant() {
        return locked(() -> phase().is(Phase.REQUESTED, Phase.PENDING));
    }

    public boolean isQuiet() {
        return locked(() -> link.silence.lasts(clock.now()));
    }

    /** Not while control is being asked for, or a stop or a silence is under way. */
    public boolean mayChangeDriver() {
        return locked(() ->
                !phase().isStopping() && !phase().is(Phase.REQUESTED, Phase.TRIAL) && !link.silence.lasts(clock.now()));
    }

    /** Whether a belt that reads 0 may only be slow to start. */
    public boolean mayStillStart() {
        return locked(() -> link.belt
                .filter(seen -> clock.now().isBefore(seen.mayStartUntil()))
                .isPresent());
    }

    /** Whether the failsafe that we armed is to be turned off, once the machine is at rest. */
    public boolean holdsFailsafe() {
        return locked(() -> link.controller.isPresent() || link.state().debt().isStopOwed());
    }

    // What applications ask for.

    /** Rules 2 and 3: a failsafe that can be fed, and one controller at a time. */
    public void checkRequest(ControlRequest request, MachineTraits traits) {
        event(() -> {
            String id = outbox.deviceId();
            if (!traits.failsafe() && !request.allowNoFailsafe()) {
                throw new RefusedException(id + " has no failsafe, so it would run on if this computer failed:"
                        + " accept that with --allow-no-failsafe");
            }
            if (link.state().access() == Access.CLOSING) {
                throw new RefusedException(id + " cannot be controlled now: its port is closing");
            }
            if (link.state().access() == Access.SILENT || !phase().is(Phase.FREE, Phase.STOPPED)) {
                throw new RefusedException(
                        id + " cannot be controlled now: " + (phase().isStopping() ? "it is stopping: " : "")
                                + present().reason());
            }
            if (link.pacing.of(1).compareTo(Control.SLOWEST_REPLY) > 0) {
                throw new RefusedException(
                        id + " takes " + link.pacing.of(1).toMillis() + " ms to answer, which is too slow to"
                                + " control it safely (" + Control.SLOWEST_REPLY.toMillis()
                                + " ms at most). It can be monitored."
                                + " Try it on a serial port of its own, with no network or radio in between");
            }
        });
    }

    public Controller request(ControlRequest request, MachineTraits traits, Limits limits) {
        return locked(() -> {
            checkRequest(request, traits);
            ControlTerms terms = new ControlTerms(request.controller(), Controller.FAILSAFE, limits);
            link.controller = Optional.of(new Controller(terms, traits, link.pacing, outbox, clock.now()));
            link.apply(Input.REQUEST);
            return link.controller.get();
        });
    }

    public void renewed(Controller caller) {
        event(() -> caller.renew(clock.now()));
    }

    public void startConfirmed(Controller caller) {
        event(() -> caller.steps.confirmStart(clock.now()));
        wake.run();
    }

    /** Throws {@link NotInControlException} if the caller has been paused or stopped. */
    public void requireControl(Controller caller) {
        asController(caller, () -> {});
    }

    public void step(Controller caller, Move move, Instant at) {
        asController(caller, () -> caller.steps.addStep(move, at));
    }

    public void ramp(Controller caller, Move.Targets move) {
        asController(caller, () -> caller.steps.addRamp(move, clock.now()));
    }

    public CompletableFuture<Boolean> tryFailsafe(Controller caller) {
        event(() -> {
            if (isCurrent(caller) && phase().is(Phase.DRIVING, Phase.WAITING)) {
                caller.steps.dropAll(new NotInControlException("the failsafe is being tried"));
                link.silence.outlast(Controller.FAILSAFE.plus(TIME_TO_BRAKE));
                link.apply(Input.TRY_FAILSAFE);
            } else {
                outbox.fail(caller.trial, new NotInControlException(outbox.deviceId() + " is not under control"));
            }
        });
        return caller.trial.copy();
    }

    /** Rule 5: anyone may stop the machine, controlled or not. */
    public CompletableFuture<StopOutcome> stop(StopCause cause, String reason) {
        return locked(() -> {
            if (phase() == Phase.GONE) {
                Optional<String> doubt = Optional.of("there is no link to it: use its own stop key");
                return CompletableFuture.completedFuture(new StopOutcome(
                        outbox.deviceId(), cause, reason, doubt, link.state().debt() == Debt.ALARM));
            }
            if (stops.underWay().isPresent()) {
                // The first cause is the one that is told, but this request must leave its trace too.
                new PendingCommand<>("stop", List.of(reason), outbox).answer(null, "under way");
            }
            stops.begin(cause, reason);
            return stops.underWay().orElseThrow().command().future().copy();
        });
    }

    /** Stops the machine only if this is still its controller. */
    public void stop(Controller caller, StopCause cause, String reason) {
        event(() -> {
            if (isCurrent(caller)) {
                stops.begin(cause, reason);
            }
        });
    }

    /** Rule 9: the port is closing, so a controller is stopped, and no other is let in. */
    public void close(StopCause cause, String reason) {
        event(() -> {
            link.apply(Input.CLOSE);
            stopController(cause, reason);
        });
    }

    // What the driver and the port report.

    /** The driver has a machine, and takes so many exchanges ahead of each load. */
    public void describe(Kind kind, MachineTraits traits, Map<Target, Integer> exchangesBefore) {
        event(() -> {
            link.pacing.counted(exchangesBefore);
            if (link.belt.isEmpty() && traits.targets().contains(Target.SPEED)) {
                link.belt = Optional.of(new BeltWatch(kind.equals(Kind.LADDER), traits.blindAtStandstill()));
            }
        });
    }

    /** Rule 5: a stop that is owed goes out now. A failsafe will have fired by now, and is left to brake. */
    public void returned(boolean hasFailsafe) {
        event(() -> board.lastStop()
                .filter(any -> link.state().debt().isStopOwed())
                .ifPresent(owed -> stops.begin(owed.cause(), owed.reason(), hasFailsafe)));
    }

    public void timed(Duration replyTime) {
        event(() -> link.pacing.timed(replyTime));
    }

    public void read(double speed) {
        watch(seen -> seen.read(speed, clock.now()));
    }

    public void read(Motion motion) {
        watch(seen -> seen.read(motion, clock.now()));
    }

    public void fed(Instant sent) {
        event(() -> link.controller.ifPresent(holder -> holder.fed(Times.earlier(sent, clock.now()))));
    }

    public void granted() {
        event(() -> {
            if (phase().is(Phase.PENDING, Phase.PAUSED)) {
                link.controller.orElseThrow().request.answer(null, "granted");
                link.belt.ifPresent(seen -> seen.forgetTarget(clock.now()));
            } else if (phase() == Phase.STOPPED) {
                stops.begin(StopCause.REVOKED, "control was granted after the stop");
            }
            link.apply(Input.GRANT);
        });
    }

    /** Rule 8. What was waiting is dropped, since its time and its warning will be stale. */
    public void paused() {
        event(() -> {
            if (phase().is(Phase.DRIVING, Phase.WAITING)) {
                link.controller
                        .orElseThrow()
                        .steps
                        .dropAll(new NotInControlException(outbox.deviceId() + " is paused"));
            }
            // A pause that crosses our stop changes no phase, only what we owe the machine.
            link.apply(Input.PAUSE);
        });
    }

    /** The machine says that it has stopped, or will not be controlled. */
    public void stoppedByMachine(StopCause cause, String reason) {
        event(() -> {
            if (phase().isFed()) {
                stops.begin(cause, reason);
            }
        });
    }

    /** Returns whether a silence follows, which it does unless the machine is ours to stop. */
    public boolean orphanedFailsafe(Duration timeout) {
        return locked(() -> {
            if (!link.state().debt().isStopOwed()) {
                link.silence.outlast(timeout);
            }
            return !link.state().debt().isStopOwed();
        });
    }

    public void fellSilent(String reason) {
        event(() -> {
            board.fellSilent(reason);
            link.apply(Input.NO_ANSWER);
        });
    }

    public void answersAgain() {
        event(() -> {
            board.answersAgain();
            link.apply(Input.ANSWER);
        });
    }

    public Loss lose(StopCause cause, String reason, boolean wasAttached) {
        return locked(() -> {
            if (phase().hasController()) {
                stops.begin(cause, reason);
            }
            boolean cutOff = phase().isStopping();
            if (cutOff) {
                boolean told = stops.underWay()
                        .filter(each -> !each.reason().equals(reason))
                        .isEmpty();
                stops.fail((told ? "" : reason + "; ") + "check the machine, and use its own stop key");
            }
            if (phase() != Phase.GONE) {
                link.apply(Input.LOSE);
                board.detached(reason, wasAttached);
            }
            Instant now = clock.now();
            Duration quiet = cutOff
                    ? Controller.FAILSAFE.plus(Silence.MARGIN)
                    : Duration.between(now, Times.later(now, link.silence.until(now)));
            return new Loss(cutOff, quiet, link.state().debt().isStopOwed());
        });
    }

    // What may be done, and how it went.

    /** The check before every try. */
    public void pass(Permit permit, Supervisor.Sending sending) throws PreemptedException {
        Optional<String> obstacle = locked(() -> {
            if (sending != Supervisor.Sending.ACKNOWLEDGEMENT) {
                checkFailsafe();
            }
            if (!permit.holds(phase(), clock.now())) {
                return Optional.of(
                        phase() == Phase.WAITING
                                ? link.belt.orElseThrow().judgement().reason()
                                : present().reason());
            }
            // Where only asking reveals a stop, the questions come first, and the load follows them up.
            if (sending == Supervisor.Sending.FOLLOW_UP
                    || link.controller
                            .filter(holder -> !holder.traits.blindAtStandstill())
                            .isPresent()) {
                permit.move().ifPresent(this::goesOut);
            }
            return Optional.empty();
        });
        if (obstacle.isPresent()) {
            throw new PreemptedException(obstacle.get());
        }
    }

    /** From now on the machine may have this load, even if no answer ever says so. */
    private void goesOut(Move move) {
        link.apply(Input.LOAD);
        OptionalDouble speed = move.load().get(Target.SPEED);
        if (move instanceof Move.Raw && move.drivesBelt()) {
            link.belt.ifPresent(seen -> seen.proposeAny(clock.now()));
        } else if (speed.isPresent()) {
            link.belt.ifPresent(seen -> seen.propose(speed.getAsDouble(), clock.now()));
            if (speed.getAsDouble() == 0) {
                link.controller.orElseThrow().steps.mayRest();
            }
        }
    }

    /** A request that will not pass needs no feed ahead of it: that is the next task. */
    public boolean isFeedDueAheadOf(Permit permit) {
        return locked(() -> phase().isFed()
                && permit.holds(phase(), clock.now())
                && link.controller.orElseThrow().isFeedDue(clock.now()));
    }

    /** The order of precedence: a stop, a silence, the failsafe, a step, and only then calls and polls. */
    public Task next() {
        return locked(() -> {
            checkFailsafe();
            Instant now = clock.now();
            if (phase() == Phase.GONE) {
                return new Task.Wait(now.plusSeconds(1), Meanwhile.NOTHING);
            } else if (link.state().access() == Access.CLOSING && !phase().isStopping()) {
                return Task.Plain.DETACH;
            } else if (link.silence.lasts(now)) {
                return new Task.Wait(link.silence.until(now), Meanwhile.NOTHING);
            } else if (phase().isStopping()) {
                return stops.next(now);
            }
            return phase().hasController()
                    ? steer(link.controller.orElseThrow(), now)
                    : new Task.Wait(Instant.MAX, Meanwhile.POLLS_AND_CALLS);
        });
    }

    private Task steer(Controller holder, Instant now) {
        if (phase() == Phase.REQUESTED) {
            link.apply(Input.ASK);
            return new Task.TakeControl(holder);
        } else if (phase() == Phase.TRIAL) {
            return Task.Plain.JUDGE_TRIAL;
        } else if (holder.isFeedDue(now)) {
            return Task.Plain.FEED;
        } else if (!phase().is(Phase.DRIVING, Phase.WAITING)) {
            return new Task.Wait(holder.nextDue(), Meanwhile.POLLS_AND_CALLS);
        }
        boolean held = phase() == Phase.WAITING;
        Optional<Task> due = holder.steps.due(now, held);
        if (due.isPresent()) {
            return due.get();
        } else if (held && !now.isBefore(nextLook)) {
            return Task.Plain.LOOK;
        }
        Instant step = holder.steps.nextDue(now);
        Instant lastTry = link.pacing.isQuick() ? Instant.MAX : step.minus(link.pacing.of(1));
        return new Task.Wait(
                Times.earlier(Times.earlier(holder.nextDue(), step), held ? nextLook : Instant.MAX),
                now.isBefore(lastTry) ? Meanwhile.POLLS_AND_CALLS : Meanwhile.NOTHING,
                lastTry);
    }

    /** The driver has armed the failsafe, and asked for control. */
    public void armed(Controller holder) {
        event(() -> holder.armed(clock.now()));
    }

    /** The driver will not control this machine, and has sent nothing that changes it. */
    public void controlRefused(Controller holder, RefusedException refusal) {
        event(() -> {
            holder.request.fail(refusal);
            if (phase() == Phase.PENDING) {
                String reason = String.valueOf(refusal.getMessage());
                holder.steps.dropAll(new NotInControlException(reason));
                stops.withoutSending(reason);
            }
        });
    }

    /** A machine that does not do as told is stopped, and not left at its old load. */
    public void commandFailed(Optional<PendingCommand<?>> command, String what, Exception failure) {
        StopCause cause = failure instanceof RefusedException
                ? StopCause.LIMIT
                : failure instanceof NoAnswerException ? StopCause.LINK_LOST : StopCause.DEVICE_ERROR;
        event(() -> {
            command.or(() -> link.controller.map(holder -> holder.request)).ifPresent(each -> each.fail(failure));
            stopController(cause, what + ": " + failure.getMessage());
        });
    }

    /** An attempt to feed is over; if it worked, with the time at which the feed was sent. */
    public void keptAlive(Optional<Instant> sent) {
        event(() -> {
            link.controller.ifPresent(holder -> holder.keptAlive(sent, clock.now()));
            checkFailsafe();
        });
    }

    public void warned(Steps.Step step) {
        event(() -> link.controller.ifPresent(holder -> holder.steps.warned(step, clock.now())));
    }

    /** The machine has taken one target of a step. */
    public void set(Steps.Step step, Target target, double inForce) {
        event(() -> {
            link.apply(phase() == Phase.PAUSED ? Input.PAUSE : Input.LOAD);
            link.controller.ifPresent(holder -> holder.steps.set(step, target, inForce));
            if (target == Target.SPEED) {
                watch(seen -> seen.aim(inForce, clock.now()));
            }
        });
    }

    public void sent(Task.Send send) {
        event(() -> {
            link.controller.ifPresent(holder -> holder.steps.sent(send.step()));
        });
    }

    /** The driver has looked at the belt, and would have reported a pause. */
    public void looked(boolean answered) {
        event(() -> {
            nextLook = clock.now().plus(LOOK_EVERY);
            if (phase() == Phase.BRAKING && !answered) {
                link.apply(Input.ESCALATE);
            } else if (phase() == Phase.WAITING && answered) {
                BeltWatch.Judgement judgement = link.belt.orElseThrow().judgement();
                if (judgement.verdict() == Verdict.STOPPED
                        && link.controller.orElseThrow().traits.blindAtStandstill()) {
                    stops.begin(StopCause.STOP_KEY, "the machine was stopped at its terminal: " + judgement.reason());
                } else if (judgement.verdict() == Verdict.STOPPED || judgement.verdict() == Verdict.ASTRAY) {
                    stops.begin(StopCause.DEVICE_ERROR, judgement.reason());
                }
            }
        });
    }

    /** Ends the silence of a trial, so that the machine can be looked at. Returns whether it has a belt to judge by. */
    public boolean trialOver() {
        return locked(() -> {
            if (phase() == Phase.TRIAL) {
                stops.watchTrial();
            }
            return link.belt.filter(BeltWatch::isSeen).isPresent();
        });
    }

    /** Takes the driver's word on whether the failsafe has fired, where there is no belt to judge by. */
    public void trialJudged(Optional<Boolean> stopped) {
        event(() -> {
            boolean fired = stopped.orElseGet(() -> link.belt.orElseThrow().hasFallenOff());
            link.controller.ifPresent(holder -> outbox.complete(holder.trial, fired));
            if (phase() == Phase.BRAKING && (!fired || stopped.isPresent())) {
                link.apply(Input.ESCALATE);
            }
        });
    }

    public void stopSent(Duration braking) {
        event(() -> stops.sent(braking));
    }

    public void stopKeyTried(boolean pressed) {
        event(() -> stops.keyTried(pressed));
    }

    /** The machine is not at rest yet. */
    public void stillMoving() {
        event(stops::stillMoving);
    }

    /** A machine that we never loaded, or that is paused, is left to its user. Any other is left to its failsafe. */
    public void stopRefused(String why) {
        event(() -> stops.refused(why));
    }

    public void stopConfirmed() {
        event(() -> stops.settle(Optional.empty()));
    }

    // The rest runs under the lock.

    private void stopController(StopCause cause, String reason) {
        if (phase().hasController()) {
            stops.begin(cause, reason);
        }
    }

    /**
     * Rule 2. Only the port's thread looks, between two tries: a feed that is still unanswered may well have been in
     * time, and no load can go out meanwhile.
     */
    private void checkFailsafe() {
        if (phase().isFed() && link.controller.orElseThrow().hasStarved(clock.now())) {
            if (link.controller.orElseThrow().traits.failsafe()) {
                stops.begin(
                        StopCause.FAILSAFE,
                        "no keep-alive reached the machine for a second, so its failsafe has fired");
            } else {
                stops.begin(StopCause.LINK_LOST, "the machine has not answered for a second");
            }
        }
    }

    private void watch(Consumer<BeltWatch> news) {
        event(() -> link.belt.ifPresent(seen -> {
            news.accept(seen);
            if (phase().is(Phase.DRIVING, Phase.WAITING)) {
                link.apply(seen.judgement().verdict() == Verdict.FOLLOWS ? Input.FOLLOW : Input.DOUBT);
                if (seen.rests()) {
                    link.apply(Input.REST);
                }
            }
        }));
    }

    private void asController(Controller caller, Runnable action) {
        event(() -> {
            if (!isCurrent(caller) || phase().is(Phase.PAUSED, Phase.TRIAL)) {
                throw new NotInControlException(outbox.deviceId()
                        + (isCurrent(caller) && phase() == Phase.PAUSED ? " is paused" : " has been stopped"));
            }
            action.run();
        });
        wake.run();
    }

    private boolean isCurrent(Controller caller) {
        return phase().hasController() && link.controller.orElseThrow().equals(caller);
    }

    private Optional<String> whyLoadsWait() {
        return phase() == Phase.WAITING
                        && link.controller
                                .orElseThrow()
                                .steps
                                .isOverdue(clock.now().minus(NOTICEABLE))
                ? link.belt.map(
                        seen -> "the next load waits: " + seen.judgement().reason())
                : Optional.empty();
    }

    private Status present() {
        return board.status(phase(), link.controller, stops.underWay(), whyLoadsWait());
    }

    private Phase phase() {
        return link.state().phase();
    }

    private void event(Runnable action) {
        locked(() -> {
            action.run();
            return true;
        });
    }

    /** Rule 3: a lapsed lease is a stop, noticed by whoever looks first. Afterwards, what changed is told. */
    private <T> T locked(Supplier<T> action) {
        try {
            synchronized (this) {
                if (phase().hasController() && link.controller.orElseThrow().hasLapsed(clock.now())) {
                    stops.begin(
                            StopCause.LEASE_LAPSED,
                            link.controller.orElseThrow().terms().controller() + " no longer renews its lease");
                }
                try {
                    return action.get();
                } finally {
                    board.publish(present(), link.state().debt());
                }
            }
        } finally {
            if (!Thread.holdsLock(this)) {
                outbox.flush();
            }
        }
    }
}
