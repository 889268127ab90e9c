package com.ergolink.itests.dashboard;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ConditionFactory;

/** Waits for conditions, with patience enough for a busy machine. */
final class Waiting {
    static final Duration PATIENCE = Duration.ofSeconds(40);

    private Waiting() {}

    static ConditionFactory await() {
        return Awaitility.await()
                .atMost(PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(100))
                .pollInSameThread();
    }
}
