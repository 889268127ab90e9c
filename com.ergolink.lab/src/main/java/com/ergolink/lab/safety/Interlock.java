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
import com.ergolink.lab.safety.Action.Meanwhile;
import com.ergolink.lab.safety.BeltWatch.Verdict;
import com.ergolink.lab.safety.Phase.Access;
import com.ergolink.lab.safety.Phase.Debt;
import com.ergolink.lab.safety.Phase.Input;
import com.ergolink.lab.safety.Phase.SafetyState;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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

    private static final Set<StopCause> MACHINES_OWN =
            Set.of(StopCause.STOP_KEY, StopCause.EMERGENCY, StopCause.FAILSAFE);

    /** How a link ended: whether a controller or a stop was cut off, how long to keep silent, and whether a stop is owed. */
    public record Loss(boolean cutOff, Duration silence, boolean stopOwed) {}

    private final LabClock clock;
    private final Outbox outbox;
    private final Runnable wake;
    private final StatusBoard board;
    private final Pacing pacing = new Pacing();
    private final Silence silence = new Silence();

    private SafetyState state;
    private Optional<Controller> controller = Optional.empty();
    private Optional<Stop> stop = Optional.empty();
    private Optional<BeltWatch> belt = Optional.empty();
    private Pursuit pursuit;
    private Instant nextLook = Instant.EPOCH;

    /** For a new link. What is owed to the machine passes on from the link before, which must have been lost. */
    public Interlock(LabClock clock, Outbox outbox, Runnable wake, Optional<Interlock> earlier) {
        this.clock = clock;
        this.outbox = outbox;
        this.wake = wake;
        state = earlier.map(before -> before.locked(() -> before.state))
                .orElse(SafetyState.FIRST)
                .after(Input.RETURN);
        board = new StatusBoard(outbox, earlier.map(before -> before.board));
        pursuit = Pursuit.ofOwnBraking(belt, clock.now());
    }

    // What may be known of it.

    public Status status() {
        return locked(this::present);
    }

    public Optional<String> alarm() {
        return locked(() -> board.alarm(state.debt()));
    }

    public boolean follows(Controller caller) {
        return locked(() -> isCurrent(caller) && phase() == Phase.DRIVING);
    }

    public Optional<String> waiting() {
        return locked(this::whyLoadsWait);
    }

    public Optional<Duration> replyTime() {
        return locked(pacing::replyTime);
    }

    public Duration leadTime() {
        return locked(pacing::longestLead);
    }

    /** The controller, until its stop begins. */
    public Optional<Controller> controller() {
        return locked(() -> controller.filter(any -> phase().hasController()));
    }

    public boolean awaitsGrant() {
        return locked(() -> phase().is(Phase.REQUESTED, Phase.PENDING));
    }

    public boolean isQuiet() {
        return locked(() -> silence.lasts(clock.now()));
    }

    /** Not while control is being asked for, or a stop or a silence is under way. */
    public boolean mayChangeDriver() {
        return locked(() ->
                !phase().isStopping() && !phase().is(Phase.REQUESTED, Phase.TRIAL) && !silence.lasts(clock.now()));
    }

    /** Whether the failsafe that we armed is to be turned off, once the machine is at rest. */
    public boolean holdsFailsafe() {
        return locked(() -> controller.isPresent() || state.debt().isStopOwed());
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
            if (state.access() == Access.CLOSING) {
                throw new RefusedException(id + " cannot be controlled now: its port is closing");
            }
            if (state.access() == Access.SILENT || !phase().is(Phase.FREE, Phase.STOPPED)) {
                throw new RefusedException(
                        id + " cannot be controlled now: " + (phase().isStopping() ? "it is stopping: " : "")
                                + present().reason());
            }
            if (pacing.of(1).compareTo(Control.SLOWEST_REPLY) > 0) {
                throw new RefusedException(
                        id + " takes " + pacing.of(1).toMillis() + " ms to answer, which is too slow to"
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
            controller = Optional.of(new Controller(terms, traits, pacing, outbox, clock.now()));
            apply(Input.REQUEST);
            return controller.get();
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
                silence.outlast(Controller.FAILSAFE.plus(TIME_TO_BRAKE));
                apply(Input.TRY_FAILSAFE);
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
                return CompletableFuture.completedFuture(
                        new StopOutcome(outbox.deviceId(), cause, reason, doubt, state.debt() == Debt.ALARM));
            }
            if (stop.isPresent()) {
                // The first cause is the one that is told, but this request must leave its trace too.
                new PendingCommand<>("stop", List.of(reason), outbox).answer(null, "under way");
            }
            beginStop(cause, reason);
            return stop.orElseThrow().command().future().copy();
        });
    }

    /** Stops the machine only if this is still its controller. */
    public void stop(Controller caller, StopCause cause, String reason) {
        event(() -> {
            if (isCurrent(caller)) {
                beginStop(cause, reason);
            }
        });
    }

    /** Rule 9: the port is closing, so a controller is stopped, and no other is let in. */
    public void close(StopCause cause, String reason) {
        event(() -> {
            apply(Input.CLOSE);
            stopController(cause, reason);
        });
    }

    // What the driver and the port report.

    /** The driver has a machine, and takes so many exchanges ahead of each load. */
    public void describe(Kind kind, MachineTraits traits, Map<Target, Integer> exchangesBefore) {
        event(() -> {
            pacing.counted(exchangesBefore);
            if (belt.isEmpty() && traits.targets().contains(Target.SPEED)) {
                belt = Optional.of(new BeltWatch(kind.equals(Kind.LADDER), traits.blindAtStandstill()));
            }
        });
    }

    /** Rule 5: a stop that is owed goes out now. A failsafe will have fired by now, and is left to brake. */
    public void returned(boolean hasFailsafe) {
        event(() -> board.lastStop()
                .filter(any -> state.debt().isStopOwed())
                .ifPresent(owed -> beginStop(owed.cause(), owed.reason(), hasFailsafe)));
    }

    public void timed(Duration replyTime) {
        event(() -> pacing.timed(replyTime));
    }

    public void read(double speed) {
        watch(seen -> seen.read(speed, clock.now()));
    }

    public void read(Motion motion) {
        watch(seen -> seen.read(motion, clock.now()));
    }

    public void fed(Instant sent) {
        event(() -> controller.ifPresent(holder -> holder.fed(Times.earlier(sent, clock.now()))));
    }

    public void granted() {
        event(() -> {
            if (phase().is(Phase.PENDING, Phase.PAUSED)) {
                controller.orElseThrow().request.answer(null, "granted");
                belt.ifPresent(seen -> seen.forgetTarget(clock.now()));
            } else if (phase() == Phase.STOPPED) {
                beginStop(StopCause.REVOKED, "control was granted after the stop");
            }
            apply(Input.GRANT);
        });
    }

    /** Rule 8. What was waiting is dropped, since its time and its warning will be stale. */
    public void paused() {
        event(() -> {
            if (phase().is(Phase.DRIVING, Phase.WAITING)) {
                controller.orElseThrow().steps.dropAll(new NotInControlException(outbox.deviceId() + " is paused"));
                apply(Input.PAUSE);
            }
        });
    }

    /** The machine says that it has stopped, or will not be controlled. */
    public void stoppedByMachine(StopCause cause, String reason) {
        event(() -> {
            if (phase().isFed()) {
                beginStop(cause, reason);
            }
        });
    }

    /** Returns whether a silence follows, which it does unless the machine is ours to stop. */
    public boolean orphanedFailsafe(Duration timeout) {
        return locked(() -> {
            if (!state.debt().isStopOwed()) {
                silence.outlast(timeout);
            }
            return !state.debt().isStopOwed();
        });
    }

    public void fellSilent(String reason) {
        event(() -> {
            board.fellSilent(reason);
            apply(Input.NO_ANSWER);
        });
    }

    public void answersAgain() {
        event(() -> {
            board.answersAgain();
            apply(Input.ANSWER);
        });
    }

    public Loss lose(StopCause cause, String reason, boolean wasAttached) {
        return locked(() -> {
            if (phase().hasController()) {
                beginStop(cause, reason);
            }
            boolean cutOff = phase().isStopping();
            if (cutOff) {
                boolean told =
                        stop.filter(each -> !each.reason().equals(reason)).isEmpty();
                fail((told ? "" : reason + "; ") + "check the machine, and use its own stop key");
            }
            if (phase() != Phase.GONE) {
                apply(Input.LOSE);
                board.detached(reason, wasAttached);
            }
            Instant now = clock.now();
            Duration quiet = cutOff
                    ? Controller.FAILSAFE.plus(Silence.MARGIN)
                    : Duration.between(now, Times.later(now, silence.until(now)));
            return new Loss(cutOff, quiet, state.debt().isStopOwed());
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
                return Optional.of(present().reason());
            }
            // Where only asking reveals a stop, the questions come first, and the load follows them up.
            if (permit.isForLoad()
                    && (sending == Supervisor.Sending.FOLLOW_UP
                            || !controller.orElseThrow().traits.blindAtStandstill())) {
                apply(Input.LOAD);
            }
            return Optional.empty();
        });
        if (obstacle.isPresent()) {
            throw new PreemptedException(obstacle.get());
        }
    }

    public boolean isFeedDue() {
        return locked(() -> phase().isFed() && controller.orElseThrow().isFeedDue(clock.now()));
    }

    /** The order of precedence: a stop, a silence, the failsafe, a step, and only then calls and polls. */
    public Action next() {
        return locked(() -> {
            checkFailsafe();
            Instant now = clock.now();
            if (phase() == Phase.GONE) {
                return new Action.Wait(now.plusSeconds(1), Meanwhile.NOTHING);
            } else if (state.access() == Access.CLOSING && !phase().isStopping()) {
                return Action.Plain.DETACH;
            } else if (silence.lasts(now)) {
                return new Action.Wait(silence.until(now), Meanwhile.NOTHING);
            } else if (phase().isStopping()) {
                return pursue(now);
            }
            return phase().hasController()
                    ? steer(controller.orElseThrow(), now)
                    : new Action.Wait(Instant.MAX, Meanwhile.POLLS_AND_CALLS);
        });
    }

    private Action steer(Controller holder, Instant now) {
        if (phase() == Phase.REQUESTED) {
            apply(Input.ASK);
            return new Action.TakeControl(holder);
        } else if (phase() == Phase.TRIAL) {
            return Action.Plain.JUDGE_TRIAL;
        } else if (holder.isFeedDue(now)) {
            return Action.Plain.FEED;
        } else if (!phase().is(Phase.DRIVING, Phase.WAITING)) {
            return new Action.Wait(holder.nextDue(), Meanwhile.POLLS_AND_CALLS);
        }
        boolean held = phase() == Phase.WAITING;
        Optional<Action> due = holder.steps.due(now, held);
        if (due.isPresent()) {
            if (due.get() instanceof Action.Send send) {
                send.move().load().get(Target.SPEED).ifPresent(speed -> belt.ifPresent(seen -> seen.propose(speed)));
            }
            return due.get();
        } else if (held && !now.isBefore(nextLook)) {
            return Action.Plain.LOOK;
        }
        Instant step = holder.steps.nextDue(now);
        Instant lastTry = pacing.isQuick() ? Instant.MAX : step.minus(pacing.of(1));
        return new Action.Wait(
                Times.earlier(Times.earlier(holder.nextDue(), step), held ? nextLook : Instant.MAX),
                now.isBefore(lastTry) ? Meanwhile.POLLS_AND_CALLS : Meanwhile.NOTHING,
                lastTry);
    }

    private Action pursue(Instant now) {
        if (phase() == Phase.SILENCE) {
            pursuit = pursuit.afterSilence(now);
            apply(Input.ESCALATE);
        } else if (phase() == Phase.BRAKING && (pursuit.hasSeenRest() || !pursuit.takesHold(now))) {
            apply(Input.ESCALATE);
        }
        if (phase().is(Phase.STOP_DUE, Phase.SENDING)) {
            apply(Input.SEND);
            return Action.Plain.SEND_STOP;
        } else if (phase() == Phase.KEY_DUE) {
            return Action.Plain.PRESS_STOP_KEY;
        } else if (controller.filter(holder -> holder.steps.leaveDeck()).isPresent()) {
            return Action.Plain.HALT_DECK;
        } else if (now.isBefore(pursuit.nextQuestion())) {
            return new Action.Wait(pursuit.nextQuestion(), pacing.isQuick() ? Meanwhile.POLLS : Meanwhile.NOTHING);
        }
        pursuit.asking(now);
        return phase() == Phase.BRAKING ? Action.Plain.LOOK : Action.Plain.ASK_IF_STOPPED;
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
                stop = Optional.of(
                        new Stop(StopCause.REFUSED, reason, new PendingCommand<>("stop", List.of(reason), outbox)));
                apply(Input.REFUSE);
                conclude(Optional.of("control was never taken, so nothing was sent"));
            }
        });
    }

    /** A machine that does not do as told is stopped, and not left at its old load. */
    public void commandFailed(Optional<PendingCommand<?>> command, String what, Exception failure) {
        StopCause cause = failure instanceof RefusedException
                ? StopCause.LIMIT
                : failure instanceof NoAnswerException ? StopCause.LINK_LOST : StopCause.DEVICE_ERROR;
        event(() -> {
            command.or(() -> controller.map(holder -> holder.request)).ifPresent(each -> each.fail(failure));
            stopController(cause, what + ": " + failure.getMessage());
        });
    }

    /** An attempt to feed is over; if it worked, with the time at which the feed was sent. */
    public void keptAlive(Optional<Instant> sent) {
        event(() -> {
            controller.ifPresent(holder -> holder.keptAlive(sent, clock.now()));
            checkFailsafe();
        });
    }

    public void warned(Steps.Step step) {
        event(() -> controller.ifPresent(holder -> holder.steps.warned(step, clock.now())));
    }

    /** The machine has taken one target of a step. */
    public void set(Steps.Step step, Target target, double inForce) {
        event(() -> {
            apply(phase() == Phase.PAUSED ? Input.PAUSE : Input.LOAD);
            controller.ifPresent(holder -> holder.steps.set(step, target, inForce));
            if (target == Target.SPEED) {
                watch(seen -> seen.aim(inForce, clock.now()));
            }
        });
    }

    public void sent(Action.Send send) {
        event(() -> {
            controller.ifPresent(holder -> holder.steps.sent(send.step()));
            if (send.move() instanceof Move.Raw raw
                    && (raw.drivesBelt() || raw.load().get(Target.SPEED).isPresent())) {
                watch(seen -> seen.forgetTarget(clock.now()));
            }
        });
    }

    /** The driver has looked at the belt, and would have reported a pause. */
    public void looked(boolean answered) {
        event(() -> {
            nextLook = clock.now().plus(LOOK_EVERY);
            if (phase() == Phase.BRAKING && !answered) {
                apply(Input.ESCALATE);
            } else if (phase() == Phase.WAITING && answered) {
                BeltWatch.Judgement judgement = belt.orElseThrow().judgement();
                if (judgement.verdict() == Verdict.STOPPED
                        && controller.orElseThrow().traits.blindAtStandstill()) {
                    beginStop(StopCause.STOP_KEY, "the machine was stopped at its terminal: " + judgement.reason());
                } else if (judgement.verdict() == Verdict.STOPPED || judgement.verdict() == Verdict.ASTRAY) {
                    beginStop(StopCause.DEVICE_ERROR, judgement.reason());
                }
            }
        });
    }

    /** Ends the silence of a trial, so that the machine can be looked at. Returns whether it has a belt to judge by. */
    public boolean trialOver() {
        return locked(() -> {
            if (phase() == Phase.TRIAL) {
                stop = Optional.of(new Stop(
                        StopCause.FAILSAFE, "the failsafe was tried", new PendingCommand<>("stop", List.of(), outbox)));
                pursuit = Pursuit.ofOwnBraking(belt, clock.now());
                apply(Input.OWN_STOP);
            }
            return belt.filter(BeltWatch::isSeen).isPresent();
        });
    }

    /** Takes the driver's word on whether the failsafe has fired, where there is no belt to judge by. */
    public void trialJudged(Optional<Boolean> stopped) {
        event(() -> {
            boolean fired = stopped.orElseGet(() -> belt.orElseThrow().hasFallenOff());
            controller.ifPresent(holder -> outbox.complete(holder.trial, fired));
            if (phase() == Phase.BRAKING && (!fired || stopped.isPresent())) {
                apply(Input.ESCALATE);
            }
        });
    }

    public void stopSent(Duration braking) {
        event(() -> {
            pursuit = Pursuit.ofStop(belt, clock.now(), braking);
            apply(Input.SENT);
        });
    }

    public void stopKeyTried(boolean pressed) {
        event(() -> {
            if (phase() == Phase.KEY_DUE && pressed) {
                pursuit = pursuit.afterKey(clock.now());
                apply(Input.ESCALATE);
            } else {
                fallSilent();
            }
        });
    }

    /** The machine is not at rest yet. */
    public void stillMoving() {
        event(() -> {
            if (pursuit.takesHold(clock.now())) {
                return;
            } else if (phase() == Phase.CONFIRMING) {
                apply(Input.ESCALATE);
            } else {
                exhausted("it does not come to rest: use its emergency stop");
            }
        });
    }

    /** A machine that we never loaded, or that is paused, is left to its user. Any other is left to its failsafe. */
    public void stopRefused(String why) {
        event(() -> {
            if (state.debt().isOurMotion()) {
                exhausted("the machine refused the stop: " + why);
            } else {
                settle(Optional.of(why));
            }
        });
    }

    public void stopConfirmed() {
        event(() -> settle(Optional.empty()));
    }

    // The rest runs under the lock.

    private void exhausted(String doubt) {
        if (phase() != Phase.RECHECK) {
            fallSilent();
            return;
        }
        if (pursuit.hasSeenRest()) {
            apply(Input.REST);
        }
        fail(doubt);
        apply(state.debt() == Debt.ALARM && state.access() != Access.CLOSING ? Input.ESCALATE : Input.LEAVE);
    }

    private void fallSilent() {
        apply(Input.FALL_SILENT);
        if (phase() == Phase.SILENCE) {
            silence.outlast(Controller.FAILSAFE);
        }
    }

    private void fail(String doubt) {
        apply(Input.FAIL);
        if (stop.isPresent()) {
            conclude(Optional.of(doubt));
        }
    }

    private void settle(Optional<String> doubt) {
        if (phase().after(Input.SETTLE) != phase()) {
            apply(Input.SETTLE);
            conclude(doubt);
        }
    }

    private void conclude(Optional<String> doubt) {
        StopCause cause = stop.map(Stop::cause)
                .or(() -> board.lastStop().map(StopOutcome::cause))
                .orElseThrow();
        String reason = stop.map(Stop::reason)
                .or(() -> board.lastStop().map(StopOutcome::reason))
                .orElseThrow();
        StopOutcome outcome = new StopOutcome(outbox.deviceId(), cause, reason, doubt, state.debt() == Debt.ALARM);
        board.stopOver(outcome);
        stop.ifPresent(over -> over.command().answer(outcome, outcome.toJson()));
        controller.ifPresent(holder -> {
            outbox.fail(holder.trial, new NotInControlException(reason));
            outbox.complete(holder.ended, outcome);
        });
        controller = Optional.empty();
        stop = Optional.empty();
    }

    private void stopController(StopCause cause, String reason) {
        if (phase().hasController()) {
            beginStop(cause, reason);
        }
    }

    private void beginStop(StopCause cause, String reason) {
        boolean brakes = phase() == Phase.WAITING
                && controller.orElseThrow().traits.blindAtStandstill()
                && belt.orElseThrow().hasFallenOff();
        beginStop(cause, reason, brakes || MACHINES_OWN.contains(cause));
    }

    /** Rule 4: the latch. The first cause is the one that is told. */
    private void beginStop(StopCause cause, String reason, boolean byItself) {
        stop = stop.or(
                () -> Optional.of(new Stop(cause, reason, new PendingCommand<>("stop", List.of(reason), outbox))));
        if (phase().isStopping()) {
            return;
        }
        controller.ifPresent(holder -> {
            NotInControlException stopped = new NotInControlException(reason);
            holder.request.fail(stopped);
            holder.steps.dropAll(stopped);
            if (byItself) {
                holder.steps.leaveDeck();
            }
        });
        silence.cancel();
        pursuit = Pursuit.ofOwnBraking(belt, clock.now());
        apply(
                byItself && belt.filter(seen -> seen.isSeen() && !seen.stands()).isPresent()
                        ? Input.OWN_STOP
                        : Input.STOP);
    }

    /**
     * Rule 2. Only the port's thread looks, between two tries: a feed that is still unanswered may well have been in
     * time, and no load can go out meanwhile.
     */
    private void checkFailsafe() {
        if (phase().isFed() && controller.orElseThrow().hasStarved(clock.now())) {
            if (controller.orElseThrow().traits.failsafe()) {
                beginStop(
                        StopCause.FAILSAFE,
                        "no keep-alive reached the machine for a second, so its failsafe has fired");
            } else {
                beginStop(StopCause.LINK_LOST, "the machine has not answered for a second");
            }
        }
    }

    private void watch(Consumer<BeltWatch> news) {
        event(() -> belt.ifPresent(seen -> {
            news.accept(seen);
            if (phase().is(Phase.DRIVING, Phase.WAITING)) {
                apply(seen.judgement().verdict() == Verdict.FOLLOWS ? Input.FOLLOW : Input.DOUBT);
                if (seen.rests()) {
                    apply(Input.REST);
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
        return phase().hasController() && controller.orElseThrow().equals(caller);
    }

    private Optional<String> whyLoadsWait() {
        return phase() == Phase.WAITING
                        && controller.orElseThrow().steps.isOverdue(clock.now().minus(NOTICEABLE))
                ? belt.map(seen -> "the next load waits: " + seen.judgement().reason())
                : Optional.empty();
    }

    private Status present() {
        return board.status(phase(), controller, stop, whyLoadsWait());
    }

    private Phase phase() {
        return state.phase();
    }

    private void apply(Input input) {
        SafetyState next = state.after(input);
        if (!next.equals(state)) {
            state = next;
            wake.run();
        }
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
                if (phase().hasController() && controller.orElseThrow().hasLapsed(clock.now())) {
                    beginStop(
                            StopCause.LEASE_LAPSED,
                            controller.orElseThrow().terms().controller() + " no longer renews its lease");
                }
                try {
                    return action.get();
                } finally {
                    board.publish(present(), state.debt());
                }
            }
        } finally {
            if (!Thread.holdsLock(this)) {
                outbox.flush();
            }
        }
    }
}
