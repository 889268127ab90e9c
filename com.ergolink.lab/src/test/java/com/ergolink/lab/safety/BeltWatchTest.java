package com.ergolink.lab.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BeltWatchTest {
    private final BeltWatch belt = new BeltWatch(false, true);

    private static Instant at(double seconds) {
        return Instant.parse("2030-01-01T00:00:00Z").plusMillis(Math.round(1000 * seconds));
    }

    @BeforeEach
    void walk() {
        belt.read(0, at(0));
        belt.propose(0.5, at(0));
        belt.aim(0.5, at(0));
        belt.read(0.5, at(1));
        belt.propose(0.6, at(10));
        belt.aim(0.6, at(10));
    }

    @Test
    void aSpeedThatMayHaveCrossedTheStopKeyCanStillStartTheBelt() {
        belt.read(0.3, at(10.3));
        belt.brakesUnasked();
        belt.read(0, at(11));

        assertThat(belt.mayStartUntil()).isEqualTo(at(13));
    }

    @Test
    void aBeltThatOurOwnStopBringsToRestWillNotStart() {
        belt.read(0.3, at(10.3));
        belt.read(0, at(11));

        assertThat(belt.mayStartUntil()).isBefore(at(11));
    }
}
