package com.ergolink.lab.safety;

import com.ergolink.api.Control;
import com.ergolink.api.Limits;
import com.ergolink.api.Load;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Rule 7: the moves of one controller that wait for their warning, their time or a person's confirmation. Guarded by the
 * interlock's lock.
 */
public final class Steps {
    private static final int MOST_WAITING = 256;

    /** An exchange in flight may hold the warning up, and that should not make the step late. */
    private static final Duration HEAD_START = Duration.ofMillis(100);

    /** A little under a second, so that a ramp that comes once a second is always measured from its last value. */
    private static final Duration RAMP_WINDOW = Duration.ofMillis(750);

    /** A step that has waited this long beyond its time is warned of again. */
    private static final Duration WARNING_IS_STALE = Duration.ofSeconds(4);

    /** A move, and how far it has come. */
    public static final class Step {
        private Move move;
        private final Instant meantFor;
        private Optional<Instant> due;
        private Load done = Load.NONE;
        private boolean warned;

        private Step(Move move, Instant meantFor, Optional<Instant> due) {
            this.move = move;
            this.meantFor = meantFor;
            this.due = due;
        }

        private Set<Target> targets() {
            return move.load().values().keySet();
        }

        private boolean isSet() {
            return !targets().isEmpty() && done.values().keySet().containsAll(targets());
        }

        /** What is left of it, after the targets that are set already. */
        private Move rest() {
            return move instanceof Move.Targets targets ? targets.without(done) : move;
        }
    }

    private final Pacing pacing;
    private final Limits limits;
    private final boolean blindAtStandstill;
    private final List<Step> waiting = new ArrayList<>();
    private Load inForce = Load.NONE;
    private Load rampBase = Load.NONE;
    private Instant rampBaseExpires = Instant.MIN;
    private boolean beltRuns;
    private boolean beltMayRun;
    private Instant confirmedUntil = Instant.MIN;
    private boolean awaitsStart;
    private boolean deckMayMove;

    Steps(Limits limits, boolean blindAtStandstill, Pacing pacing) {
        this.pacing = pacing;
        this.limits = limits;
        this.blindAtStandstill = blindAtStandstill;
    }

    void addStep(Move move, Instant at) {
        add(new Step(move, at, Optional.empty()));
    }

    void addRamp(Move.Targets move, Instant now) {
        if (!now.isBefore(rampBaseExpires)) {
            rampBase = inForce;
            rampBaseExpires = now.plus(RAMP_WINDOW);
        }
        add(new Step(move, now, isSmallChange(move) ? Optional.of(now) : Optional.empty()));
    }

    private void add(Step step) {
        if (waiting.size() >= MOST_WAITING) {
            throw new RefusedException(MOST_WAITING + " steps are waiting already");
        }
        waiting.add(step);
        waiting.sort(Comparator.comparing(each -> each.meantFor));
    }

    private boolean isSmallChange(Move.Targets move) {
        return (beltRuns || !move.drivesBelt())
                && move.load().values().entrySet().stream()
                        .allMatch(entry -> isSmallRise(entry.getKey(), entry.getValue()));
    }

    private boolean isSmallRise(Target target, double value) {
        OptionalDouble base = rampBase.get(target);
        return base.isPresent() && value - base.getAsDouble() <= smallRise(target);
    }

    private double smallRise(Target target) {
        return switch (target) {
            case SPEED -> limits.acceleration();
            case GRADE -> 2;
            case POWER -> 50;
            case CADENCE -> 10;
            case TORQUE -> 5;
        };
    }

    void confirmStart(Instant now) {
        confirmedUntil = now.plus(Control.FRESH_WORD);
        awaitsStart = false;
    }

    boolean awaitsStart() {
        return awaitsStart;
    }

    /** The warning or the load that is due now. While loads are held back, warnings go on. */
    Optional<Task> due(Instant now, boolean held) {
        waiting.removeIf(step -> step.move.command().isWithdrawn());
        awaitsStart = false;
        Optional<Task> first = Optional.empty();
        for (Step step : waiting) {
            if (now.isBefore(nextTurn(step))) {
                continue;
            }
            if (startsBlind(step) && !now.isBefore(confirmedUntil)) {
                // Its warning would be stale by the time that the start is confirmed.
                step.due = Optional.empty();
                awaitsStart = true;
            } else if (first.isEmpty() && (step.due.isEmpty() || (!held && isStale(step, now)))) {
                Instant lands = dueIfWarned(step, now).plus(pacing.untilLast(step.targets()));
                first = Optional.of(new Task.Warn(step, step.move, Duration.between(now, lands)));
            } else if (first.isEmpty() && !held) {
                first = Optional.of(new Task.Send(step, step.rest()));
                deckMayMove |= step.targets().contains(Target.GRADE);
            }
        }
        return first;
    }

    private boolean isStale(Step step, Instant now) {
        return step.warned
                && now.isAfter(nextTurn(step).plus(pacing.longestLead()).plus(WARNING_IS_STALE));
    }

    /** Whether a load should have been sent by a time. */
    boolean isOverdue(Instant time) {
        return waiting.stream()
                .anyMatch(
                        step -> !step.isSet() && step.due.filter(time::isAfter).isPresent());
    }

    /** When the next step wants a turn, not counting those that only wait for the belt or for a confirmation. */
    Instant nextDue(Instant now) {
        return waiting.stream()
                .map(this::nextTurn)
                .filter(now::isBefore)
                .min(Comparator.naturalOrder())
                .orElse(Instant.MAX);
    }

    private Instant nextTurn(Step step) {
        return step.due.orElseGet(
                () -> begins(step).minus(limits.warning()).minus(HEAD_START).minus(pacing.of(2)));
    }

    /** When its sending must begin, for the load to be on the wire on time. */
    private Instant begins(Step step) {
        return step.meantFor.minus(pacing.untilLast(step.targets()));
    }

    private boolean startsBlind(Step step) {
        return blindAtStandstill && !beltRuns && step.move.drivesBelt();
    }

    /** When its sending would begin if its warning were given now. */
    private Instant dueIfWarned(Step step, Instant now) {
        return Times.later(begins(step), now.plus(limits.warning()).minus(pacing.untilFirst(step.targets())));
    }

    void warned(Step step, Instant now) {
        step.due = Optional.of(dueIfWarned(step, now));
        step.warned = true;
    }

    /** Notes one target of a step, so that it is not sent again if the next has to wait. */
    void set(Step step, Target target, double value) {
        step.done = step.done.with(target, value);
    }

    /** Notes that a step is over, and answers it. */
    void sent(Step step) {
        Load result = step.done;
        if (step.move instanceof Move.Targets targets) {
            targets.command().answer(result, result.toJson());
        }
        waiting.remove(step);
        boolean raw = step.move instanceof Move.Raw;
        if (step.move.drivesBelt() || step.move.load().get(Target.SPEED).isPresent()) {
            // What a raw operation made of the belt is not known, so the next start must be confirmed again.
            beltRuns = !raw && result.get(Target.SPEED).orElse(0) > 0;
            if (step.move.drivesBelt() || raw || beltMayRun) {
                confirmedUntil = Instant.MIN;
            }
            beltMayRun = raw || beltRuns;
        }
        inForce = raw ? Load.NONE : inForce.with(result);
        if (step.warned) {
            rampBase = inForce;
        }
        supersede(step, result);
    }

    /** A load that was held up must not undo a later one. */
    private void supersede(Step later, Load result) {
        for (Step step : List.copyOf(waiting)) {
            if (step.meantFor.isBefore(later.meantFor) && step.move instanceof Move.Targets earlier) {
                step.move = earlier.without(result);
                if (step.targets().isEmpty()) {
                    waiting.remove(step);
                    earlier.command().answer(inForce, "superseded");
                }
            }
        }
    }

    /** After a pause or a stop: nothing that waits is sent, and the next load is a step, confirmed anew if it starts. */
    void dropAll(Exception cause) {
        waiting.forEach(step -> step.move.command().drop(cause));
        waiting.clear();
        inForce = Load.NONE;
        rampBase = Load.NONE;
        confirmedUntil = Instant.MIN;
        awaitsStart = false;
    }

    /** Whether a grade was sent since this was last asked. */
    boolean leaveDeck() {
        boolean moved = deckMayMove;
        deckMayMove = false;
        return moved;
    }

    /** Speed 0 is going out. Answered or not, the belt may come to stand, and then starts only when that is confirmed. */
    void mayRest() {
        confirmedUntil = beltMayRun ? Instant.MIN : confirmedUntil;
        beltRuns = false;
    }
}
