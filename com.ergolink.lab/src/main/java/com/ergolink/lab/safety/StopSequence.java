package com.ergolink.lab.safety;

import com.ergolink.api.LabClock;
import com.ergolink.api.NotInControlException;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.lab.messages.Outbox;
import com.ergolink.lab.messages.PendingCommand;
import com.ergolink.lab.safety.Phase.Access;
import com.ergolink.lab.safety.Phase.Debt;
import com.ergolink.lab.safety.Phase.Input;
import com.ergolink.lab.safety.Task.Meanwhile;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Rules 4 and 5: takes a stop through its phases, and tells its outcome. Guarded by the interlock's lock. */
final class StopSequence {
    private static final Set<StopCause> MACHINES_OWN =
            Set.of(StopCause.STOP_KEY, StopCause.EMERGENCY, StopCause.FAILSAFE);

    private final Situation link;
    private final StatusBoard board;
    private final Outbox outbox;
    private final LabClock clock;
    private Optional<Stop> stop = Optional.empty();
    private Pursuit pursuit;

    StopSequence(Situation link, StatusBoard board, Outbox outbox, LabClock clock) {
        this.link = link;
        this.board = board;
        this.outbox = outbox;
        this.clock = clock;
        pursuit = Pursuit.ofOwnBraking(link.belt, clock.now());
    }

    Optional<Stop> underWay() {
        return stop;
    }

    void begin(StopCause cause, String reason) {
        boolean brakes = phase() == Phase.WAITING
                && link.controller.orElseThrow().traits.blindAtStandstill()
                && link.belt.orElseThrow().hasFallenOff();
        if (brakes) {
            link.belt.orElseThrow().brakesUnasked();
        }
        begin(cause, reason, brakes || MACHINES_OWN.contains(cause));
    }

    /** Rule 4: the latch. The first cause is the one that is told. */
    void begin(StopCause cause, String reason, boolean byItself) {
        stop = stop.or(() -> Optional.of(newStop(cause, reason)));
        if (phase().isStopping()) {
            return;
        }
        link.controller.ifPresent(holder -> {
            NotInControlException stopped = new NotInControlException(reason);
            holder.request.fail(stopped);
            holder.steps.dropAll(stopped);
            if (byItself) {
                holder.steps.leaveDeck();
            }
        });
        link.silence.cancel();
        pursuit = Pursuit.ofOwnBraking(link.belt, clock.now());
        link.apply(
                byItself
                                && link.belt
                                        .filter(seen -> seen.isSeen() && !seen.stands())
                                        .isPresent()
                        ? Input.OWN_STOP
                        : Input.STOP);
    }

    Task next(Instant now) {
        if (phase() == Phase.SILENCE) {
            pursuit = pursuit.afterSilence(now);
            link.apply(Input.ESCALATE);
        } else if (phase() == Phase.BRAKING && (pursuit.hasSeenRest() || !pursuit.takesHold(now))) {
            link.apply(Input.ESCALATE);
        }
        if (phase().is(Phase.STOP_DUE, Phase.SENDING)) {
            link.apply(Input.SEND);
            return Task.Plain.SEND_STOP;
        } else if (phase() == Phase.KEY_DUE) {
            return Task.Plain.PRESS_STOP_KEY;
        } else if (link.controller.filter(holder -> holder.steps.leaveDeck()).isPresent()) {
            return Task.Plain.HALT_DECK;
        } else if (now.isBefore(pursuit.nextQuestion())) {
            return new Task.Wait(pursuit.nextQuestion(), link.pacing.isQuick() ? Meanwhile.POLLS : Meanwhile.NOTHING);
        }
        pursuit.asking(now);
        return phase() == Phase.BRAKING ? Task.Plain.LOOK : Task.Plain.ASK_IF_STOPPED;
    }

    void sent(Duration braking) {
        pursuit = Pursuit.ofStop(link.belt, clock.now(), braking);
        link.apply(Input.SENT);
    }

    void keyTried(boolean pressed) {
        if (phase() == Phase.KEY_DUE && pressed) {
            pursuit = pursuit.afterKey(clock.now());
            link.apply(Input.ESCALATE);
        } else {
            fallSilent();
        }
    }

    void stillMoving() {
        if (pursuit.takesHold(clock.now())) {
            return;
        }
        if (phase() == Phase.CONFIRMING) {
            link.apply(Input.ESCALATE);
        } else {
            exhausted("it does not come to rest: use its emergency stop");
        }
    }

    void refused(String why) {
        if (link.state().debt().isOurMotion()) {
            exhausted("the machine refused the stop: " + why);
        } else {
            settle(Optional.of(why));
        }
    }

    private void exhausted(String doubt) {
        if (phase() != Phase.RECHECK) {
            fallSilent();
            return;
        }
        if (pursuit.hasSeenRest()) {
            link.apply(Input.REST);
        }
        fail(doubt);
        link.apply(
                link.state().debt() == Debt.ALARM && link.state().access() != Access.CLOSING
                        ? Input.ESCALATE
                        : Input.LEAVE);
    }

    private void fallSilent() {
        link.apply(Input.FALL_SILENT);
        if (phase() == Phase.SILENCE) {
            link.silence.outlast(Controller.FAILSAFE);
        }
    }

    void fail(String doubt) {
        link.apply(Input.FAIL);
        if (stop.isPresent()) {
            conclude(Optional.of(doubt));
        }
    }

    void settle(Optional<String> doubt) {
        if (phase().after(Input.SETTLE) != phase()) {
            link.apply(Input.SETTLE);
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
        StopOutcome outcome = new StopOutcome(
                outbox.deviceId(), cause, reason, doubt, link.state().debt() == Debt.ALARM);
        board.stopOver(outcome);
        stop.ifPresent(over -> over.command().answer(outcome, outcome.toJson()));
        link.controller.ifPresent(holder -> {
            outbox.fail(holder.trial, new NotInControlException(reason));
            outbox.complete(holder.ended, outcome);
        });
        link.controller = Optional.empty();
        stop = Optional.empty();
    }

    /** The silence of a trial is over, and the machine should be braking by itself. */
    void watchTrial() {
        stop = Optional.of(newStop(StopCause.FAILSAFE, "the failsafe was tried"));
        pursuit = Pursuit.ofOwnBraking(link.belt, clock.now());
        link.apply(Input.OWN_STOP);
    }

    /** Ends a control that never began. Such a machine must not be driven, not even to a stop. */
    void withoutSending(String reason) {
        stop = Optional.of(newStop(StopCause.REFUSED, reason));
        link.apply(Input.REFUSE);
        conclude(Optional.of("control was never taken, so nothing was sent"));
    }

    private Stop newStop(StopCause cause, String reason) {
        return new Stop(cause, reason, new PendingCommand<>("stop", List.of(reason), outbox));
    }

    private Phase phase() {
        return link.state().phase();
    }
}
