package com.ergolink.lab.safety;

import java.time.Duration;
import java.time.Instant;

/** What the {@link Interlock} has the port's thread do next. */
public sealed interface Task {
    /** Those that need no more than their name. */
    enum Plain implements Task {
        FEED,
        /** Read what the belt is doing. */
        LOOK,
        /** See whether the failsafe has stopped the machine. */
        JUDGE_TRIAL,
        SEND_STOP,
        HALT_DECK,
        ASK_IF_STOPPED,
        PRESS_STOP_KEY,
        /** End the subscriptions, since the port is closing. */
        DETACH
    }

    record TakeControl(Controller controller) implements Task {}

    /** Announce a step that comes in so much time. */
    record Warn(Steps.Step step, Move move, Duration ahead) implements Task {}

    record Send(Steps.Step step, Move move) implements Task {}

    /**
     * Nothing is urgent until a time.
     *
     * @param lastTry after which a poll may begin no more tries, since they would make a step late
     */
    record Wait(Instant until, Meanwhile allowed, Instant lastTry) implements Task {
        Wait(Instant until, Meanwhile allowed) {
            this(until, allowed, Instant.MAX);
        }
    }

    /** What may be done during a {@link Wait}. */
    enum Meanwhile {
        NOTHING,
        POLLS,
        POLLS_AND_CALLS
    }
}
