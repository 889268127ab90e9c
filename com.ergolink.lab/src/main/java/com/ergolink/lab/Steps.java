package com.ergolink.lab;

import com.ergolink.api.Control;
import com.ergolink.api.Limits;
import com.ergolink.api.Load;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Rule 7: the moves of one controller that wait for their warning, their time or a person's word. Guarded by the
 * interlock's lock.
 */
final class Steps {
    private static final int MOST_WAITING = 256;

    /** An exchange in flight may hold the warning up, and that should not make the step late. */
    private static final Duration HEAD_START = Duration.ofMillis(100);

    /** A little under a second, so that a ramp that comes once a second is always measured from its last value. */
    private static final Duration RAMP_WINDOW = Duration.ofMillis(750);

    /** A move, and how far it has come. */
    static final class Step {
        private Move move;
        private final Instant meantFor;
        private Optional<Instant> due;
        private boolean warned;

        private Step(Move move, Instant meantFor, Optional<Instant> due) {
            this.move = move;
            this.meantFor = meantFor;
            this.due = due;
        }

        Move move() {
            return move;
        }

        boolean needsWarning() {
            return due.isEmpty();
        }
    }

    private final Limits limits;
    private final boolean blindAtStandstill;
    private final List<Step> waiting = new ArrayList<>();
    private Load inForce = Load.NONE;
    private Load rampBase = Load.NONE;
    private Instant rampBaseExpires = Instant.MIN;
    private boolean beltRuns;
    private boolean beltMayRun;
    private Instant wordExpires = Instant.MIN;
    private boolean awaitsWord;

    Steps(Limits limits, boolean blindAtStandstill) {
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

    void takeWord(Instant now) {
        wordExpires = now.plus(Control.FRESH_WORD);
        awaitsWord = false;
    }

    boolean awaitsWord() {
        return awaitsWord;
    }

    /** The step to warn of or to send now. */
    Optional<Step> due(Instant now) {
        waiting.removeIf(step -> step.move.command().isWithdrawn());
        awaitsWord = false;
        Optional<Step> first = Optional.empty();
        for (Step step : waiting) {
            if (now.isBefore(nextTurn(step))) {
                continue;
            }
            if (startsBlind(step) && !now.isBefore(wordExpires)) {
                // Its warning would be stale by the time that the word comes.
                step.due = Optional.empty();
                awaitsWord = true;
            } else if (first.isEmpty()) {
                first = Optional.of(step);
            }
        }
        return first;
    }

    /** When the next step wants a turn, not counting those that wait for a word. */
    Instant nextDue(Instant now) {
        return waiting.stream()
                .filter(step -> !startsBlind(step) || now.isBefore(wordExpires) || now.isBefore(nextTurn(step)))
                .map(this::nextTurn)
                .min(Comparator.naturalOrder())
                .orElse(Instant.MAX);
    }

    private Instant nextTurn(Step step) {
        return step.due.orElseGet(() -> step.meantFor.minus(limits.warning()).minus(HEAD_START));
    }

    private boolean startsBlind(Step step) {
        return blindAtStandstill && !beltRuns && step.move.drivesBelt();
    }

    /** When a step would be sent if its warning were given now. */
    Instant dueIfWarned(Step step, Instant now) {
        Instant earliest = now.plus(limits.warning());
        return step.meantFor.isAfter(earliest) ? step.meantFor : earliest;
    }

    void warned(Step step, Instant now) {
        step.due = Optional.of(dueIfWarned(step, now));
        step.warned = true;
    }

    /** Notes that a step is over, and what it left in force. */
    void sent(Step step, Load result) {
        waiting.remove(step);
        boolean raw = step.move instanceof Move.Raw;
        if (step.move.drivesBelt() || step.move.load().get(Target.SPEED).isPresent()) {
            // What a raw operation made of the belt is not known, so the next start needs a word again.
            beltRuns = !raw && result.get(Target.SPEED).orElse(0) > 0;
            if (step.move.drivesBelt() || raw || beltMayRun) {
                wordExpires = Instant.MIN;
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
                Map<Target, Double> rest = new HashMap<>(earlier.load().values());
                rest.keySet().removeAll(result.values().keySet());
                step.move = new Move.Targets(earlier.command(), new Load(rest));
                if (rest.isEmpty()) {
                    waiting.remove(step);
                    earlier.command().answer(inForce, "superseded");
                }
            }
        }
    }

    /** After a pause or a stop: nothing that waits is sent, and the next load is a step, on a new word if it starts. */
    void dropAll(Exception cause) {
        waiting.forEach(step -> step.move.command().drop(cause));
        waiting.clear();
        inForce = Load.NONE;
        rampBase = Load.NONE;
        wordExpires = Instant.MIN;
        awaitsWord = false;
    }
}
