package com.ergolink.wire.star;

import com.ergolink.api.driver.Link;
import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/** A frame to send, and how to go about it. Unless told otherwise, it is idempotent and gets five tries. */
public final class Request {
    private static final int TRIES = 5;
    private static final Guard UNGUARDED = () -> {};

    /** Runs before each try, once everything that has arrived is read, and forbids the try by throwing. */
    @ConsumerType
    @FunctionalInterface
    public interface Guard {
        void check() throws IOException;
    }

    enum Manner {
        PLAIN,
        ONCE,
        URGENT
    }

    final Frame frame;
    final int tries;
    final Manner manner;
    final Guard guard;
    final boolean followsUp;

    private Request(Frame frame, int tries, Manner manner, Guard guard, boolean followsUp) {
        this.frame = frame;
        this.tries = tries;
        this.manner = manner;
        this.guard = guard;
        this.followsUp = followsUp;
    }

    public static Request of(Frame frame) {
        return new Request(frame, TRIES, Manner.PLAIN, UNGUARDED, false);
    }

    public Request tries(int count) {
        return new Request(frame, count, manner, guard, followsUp);
    }

    /** For what must never be sent twice. */
    public Request once() {
        return new Request(frame, 1, Manner.ONCE, guard, followsUp);
    }

    /** For a stop or a feed: nothing is sent ahead of it, and a late reply to the very same frame will do. */
    public Request urgent() {
        return new Request(frame, tries, Manner.URGENT, guard, followsUp);
    }

    public Request guardedBy(Guard check) {
        return new Request(frame, tries, manner, check, false);
    }

    /** As {@link #guardedBy}, for a check that asks the device: each try goes out through {@link Link#followUp}. */
    public Request rightAfter(Guard check) {
        return new Request(frame, tries, manner, check, true);
    }

    /** Whether it is a command, which should not go twice because its reply is slow. */
    boolean isGuarded() {
        return !guard.equals(UNGUARDED);
    }
}
