package com.ergolink.lsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClockBridgeTest {
    private Instant lab = Instant.parse("2030-01-01T00:00:00Z");
    private double lsl = 5000;
    private int stalls;

    /** A stall falls between the readings of the two clocks. */
    private final ClockBridge bridge = new ClockBridge(
            () -> {
                Instant read = lab;
                if (stalls-- > 0) {
                    lab = lab.plusMillis(30);
                    lsl += 0.03;
                }
                return read;
            },
            () -> lsl);

    @Test
    void aStallWhileTheClocksAreComparedShiftsNothing() {
        Instant measured = lab.minusMillis(250);
        stalls = 3;

        assertThat(bridge.toLsl(measured)).isCloseTo(4999.75, within(1e-6));
        assertThat(Duration.between(measured, bridge.toLab(4999.75)).abs()).isLessThan(Duration.ofNanos(1000));
    }

    @Test
    void itFollowsAJumpOfTheLabsClock() {
        bridge.toLsl(lab);
        lab = lab.plus(Duration.ofHours(9));

        assertThat(bridge.toLsl(lab)).isCloseTo(5000, within(1e-6));
    }

    @Test
    void aTimeThatIsNoNumberComesOutAsLongAgo() {
        assertThat(List.of(bridge.toLab(Double.NaN), bridge.toLab(1e300))).containsOnly(Instant.EPOCH);
    }
}
