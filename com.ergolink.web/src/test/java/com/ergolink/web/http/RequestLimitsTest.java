package com.ergolink.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;

class RequestLimitsTest {
    private Instant now = Instant.EPOCH;
    private final RequestLimits traffic = new RequestLimits(() -> now);

    private int served(Lane lane, int requests) {
        for (int served = 0; served < requests; served++) {
            try {
                traffic.enter(lane);
                traffic.leave(lane);
            } catch (HttpError tooMany) {
                return served;
            }
        }
        return requests;
    }

    @Test
    void afterABurstRequestsAreHeldToTheRateButStopsAreNot() {
        assertThat(served(Lane.ORDINARY, 1000)).isEqualTo(RequestLimits.BURST);
        assertThat(served(Lane.URGENT, 1000)).isEqualTo(1000);

        now = now.plusSeconds(1);
        assertThat(served(Lane.ORDINARY, 1000)).isEqualTo(RequestLimits.PER_SECOND);
    }

    @Test
    void withEveryLaneFullThreadsAreLeftForAStop() {
        int threads = 0;
        for (Lane lane : EnumSet.complementOf(EnumSet.of(Lane.URGENT))) {
            for (int place = 0; place < lane.atOnce; place++, threads++) {
                traffic.enter(lane);
            }
            assertThat(served(lane, 1)).isZero();
        }

        assertThat(threads).isLessThan(Lane.SERVER_THREADS - 50);
        assertThat(served(Lane.URGENT, 1)).isOne();
    }
}
