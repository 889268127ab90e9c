package com.ergolink.serial.stepped;

import com.ergolink.api.PortStatus;
import com.ergolink.serial.core.AbandonedException;
import com.ergolink.serial.core.PortLoop;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.CompletableFuture;

/** One port of a {@link SteppedTransport}. Its caller plays both the port's thread and the watchdog. */
public final class SteppedPort {
    /** How often to {@link #inspect}. */
    public static final Duration INSPECTION_INTERVAL = PortLoop.INSPECTION_INTERVAL;

    private final PortLoop loop;

    SteppedPort(PortLoop loop) {
        this.loop = loop;
    }

    /** Does what is due, and says when to call it again, unless it {@linkplain #isRoused is roused} earlier. */
    public Instant step() {
        try {
            return loop.step();
        } catch (AbandonedException e) {
            return Instant.MIN;
        }
    }

    public boolean isRoused() {
        return loop.isRoused();
    }

    /** Looks for a hung driver, and says whether the step that it hangs in was given up. */
    public boolean inspect() {
        return loop.inspect(Runnable::run);
    }

    /** Completes when the first attempt is over. */
    public CompletableFuture<PortStatus> settled() {
        return loop.settled();
    }

    /** Begins to close it. It needs further steps until it {@linkplain #isOver is over}. */
    public void close() {
        loop.close();
    }

    public boolean isOver() {
        return loop.isOver();
    }
}
