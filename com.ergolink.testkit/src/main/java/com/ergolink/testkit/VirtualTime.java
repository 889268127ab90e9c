package com.ergolink.testkit;

import com.ergolink.api.LabClock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.BooleanSupplier;

/** A clock that moves only while someone waits on it, and lets things happen on the way. For one thread. */
final class VirtualTime implements LabClock {
    /** Something that goes on by itself, such as a device. It is brought up to every moment that the clock stops at. */
    interface Actor {
        /** When it next has something to do; {@link Instant#MAX} if never. */
        Instant due();

        void advance(Instant now);
    }

    private record Action(Instant time, long order, Runnable work) {}

    private final Queue<Action> actions =
            new PriorityQueue<>(Comparator.comparing(Action::time).thenComparingLong(Action::order));
    private final List<Actor> actors = new ArrayList<>();
    private Instant now;
    private long scheduled;

    VirtualTime(Instant start) {
        now = start;
    }

    /** Actions for one moment run in the order given; one for a moment that is past runs next. */
    void at(Instant time, Runnable work) {
        actions.add(new Action(time.isBefore(now) ? now : time, scheduled++, work));
    }

    void add(Actor actor) {
        actors.add(actor);
    }

    @Override
    public Instant now() {
        return now;
    }

    /** Returns once the condition holds or the deadline has come. */
    void await(Instant deadline, BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            Instant next = next();
            if (next.isAfter(deadline)) {
                if (deadline.isAfter(now)) {
                    moveTo(deadline);
                }
                return;
            }
            moveTo(next);
            Action action = actions.peek();
            if (action != null && !action.time().isAfter(now)) {
                actions.remove().work().run();
            }
        }
    }

    private Instant next() {
        Action action = actions.peek();
        Instant next = action == null ? Instant.MAX : action.time();
        for (Actor actor : actors) {
            Instant due = actor.due();
            next = due.isBefore(next) ? due : next;
        }
        return next;
    }

    private void moveTo(Instant time) {
        now = time.isAfter(now) ? time : now;
        for (Actor actor : actors) {
            actor.advance(now);
        }
    }
}
