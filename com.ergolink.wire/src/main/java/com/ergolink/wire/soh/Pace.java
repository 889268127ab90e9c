package com.ergolink.wire.soh;

import java.time.Duration;
import java.time.Instant;

/**
 * Finds out whether a device misses requests that follow its reply too closely, as old firmware does. Retries alone
 * would not do for such a one: each try of a load comes right after the reply to its check.
 */
final class Pace {
    private static final Duration DEAF_FOR = Duration.ofMillis(55);
    private static final int ENOUGH_MISSES = 3;

    private Instant lastReply = Instant.EPOCH;
    private int missesInARow;
    private boolean suspected;

    /** Not before when the next request is to be sent. */
    Instant earliest() {
        return isSlow() ? lastReply.plus(DEAF_FOR) : Instant.EPOCH;
    }

    boolean isSlow() {
        return missesInARow >= ENOUGH_MISSES;
    }

    void beSlow() {
        missesInARow = ENOUGH_MISSES;
    }

    void ignored(Instant sent) {
        suspected = isClose(sent);
    }

    void answered(Instant sent, Instant now) {
        if (!isSlow()) {
            missesInARow = isClose(sent) ? 0 : missesInARow + (suspected ? 1 : 0);
        }
        suspected = false;
        lastReply = now;
    }

    private boolean isClose(Instant sent) {
        return sent.isBefore(lastReply.plus(DEAF_FOR));
    }
}
