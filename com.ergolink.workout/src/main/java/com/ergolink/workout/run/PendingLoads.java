package com.ergolink.workout.run;

import com.ergolink.api.Control;
import com.ergolink.api.Load;
import com.ergolink.api.Target;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/**
 * The loads that have been handed to the lab and are not yet in force.
 *
 * <p>A stage's first load is handed over ahead of time, so that the lab warns within the stage before and the step
 * lands on time. Where stages are shorter than the warning, several wait at once. Within a stage there is one
 * adjustment at a time.
 */
final class PendingLoads {
    /** The load with which a stage begins, or goes on after a pause. */
    record Entry(int stage, Load load, Instant at, CompletableFuture<Load> sent) {}

    private final Control control;
    private final Deque<Entry> entries = new ArrayDeque<>();
    private CompletableFuture<Load> adjustment = CompletableFuture.completedFuture(Load.NONE);
    private Load asked = Load.NONE;

    PendingLoads(Control control) {
        this.control = control;
    }

    Optional<Entry> last() {
        return Optional.ofNullable(entries.peekLast());
    }

    int waiting() {
        return entries.size();
    }

    void enter(int stage, Load load, Instant at) {
        entries.add(new Entry(stage, load, at, control.step(load, at)));
    }

    /** Begins a stage at the load with which the one before ends. There is nothing to warn of, or to send. */
    void glide(int stage, Instant at) {
        entries.add(new Entry(stage, Load.NONE, at, CompletableFuture.completedFuture(Load.NONE)));
    }

    /**
     * Takes the first entry, if it has come into force.
     *
     * @throws CompletionException with the cause, if it or an adjustment failed
     */
    Optional<Entry> landed(Instant now) {
        adjustment.getNow(Load.NONE);
        Entry first = entries.peek();
        if (first == null || !first.sent().isDone()) {
            return Optional.empty();
        }
        first.sent().join();
        if (now.isBefore(first.at())) {
            return Optional.empty();
        }
        if (!first.load().equals(Load.NONE)) {
            withdrawAdjustment();
            asked = first.load();
        }
        return Optional.of(entries.remove());
    }

    /** Sends what differs from the load last asked for, unless an adjustment is still on its way. */
    void adjust(Load wanted, boolean warned) {
        if (!adjustment.isDone() || wanted.equals(asked)) {
            return;
        }
        Map<Target, Double> changed = new HashMap<>(wanted.values());
        changed.entrySet().removeAll(asked.values().entrySet());
        boolean rises = changed.entrySet().stream()
                .anyMatch(each -> each.getValue() > asked.get(each.getKey()).orElse(each.getValue()));
        asked = wanted;
        if (!changed.isEmpty()) {
            adjustment = warned && rises ? control.step(new Load(changed)) : control.ramp(new Load(changed));
        }
    }

    boolean isAdjusting() {
        return !adjustment.isDone();
    }

    /** Withdraws all but the first {@code kept} entries. */
    void withdrawEntries(int kept) {
        while (entries.size() > kept) {
            entries.removeLast().sent().cancel(false);
            // It may have been on the wire already, so the next adjustment sets the whole load again.
            asked = Load.NONE;
        }
    }

    void withdrawAll() {
        withdrawEntries(0);
        withdrawAdjustment();
    }

    private void withdrawAdjustment() {
        if (adjustment.cancel(false)) {
            asked = Load.NONE;
        }
        adjustment = CompletableFuture.completedFuture(Load.NONE);
    }
}
