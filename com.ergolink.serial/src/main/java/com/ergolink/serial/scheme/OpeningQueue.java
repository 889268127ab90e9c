package com.ergolink.serial.scheme;

import com.ergolink.api.Registration;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Lets serial ports open one after another, since jSerialComm keeps the code of a failed open in one variable for all.
 * A port that is slow, as a Bluetooth one is for many seconds, loses its place and goes on beside the others.
 */
final class OpeningQueue {
    private final long turnNanos;
    private @Nullable Object current;
    private long since;

    /** A queue in which no port holds up the next for longer than a turn. */
    OpeningQueue(Duration turn) {
        turnNanos = turn.toNanos();
    }

    /** Waits for a turn, which closing the result ends. */
    synchronized Registration enter() throws InterruptedException {
        while (current != null && System.nanoTime() - since < turnNanos) {
            TimeUnit.NANOSECONDS.timedWait(this, turnNanos - (System.nanoTime() - since));
        }
        Object turn = new Object();
        current = turn;
        since = System.nanoTime();
        return () -> leave(turn);
    }

    private synchronized void leave(Object turn) {
        if (turn.equals(current)) {
            current = null;
            notifyAll();
        }
    }
}
