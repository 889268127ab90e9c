package com.ergolink.serial;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Registration;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class MonotonicClockTest {
    private static final Duration NIGHT = Duration.ofHours(9);

    private Instant wall = Instant.parse("2030-01-01T08:00:00Z");
    private long nanos = 77;
    private final MonotonicClock clock = new MonotonicClock(() -> wall, () -> nanos);

    private void pass(Duration time) {
        wall = wall.plus(time);
        nanos += time.toNanos();
    }

    private void sleep(Duration time) {
        wall = wall.plus(time);
    }

    @Test
    void aRecordingAfterASleepStartsAtTheTrueTime() {
        sleep(NIGHT);
        clock.keepSteady();
        assertThat(clock.now()).isEqualTo(wall);
    }

    @Test
    void withinARecordingOnlyTheTimeThatPassesCounts() {
        Instant start = clock.now();
        try (Registration recording = clock.keepSteady()) {
            sleep(NIGHT);
            pass(Duration.ofSeconds(3));
            clock.catchUpIfIdle();
            assertThat(clock.now()).isEqualTo(start.plusSeconds(3));
        }
        clock.catchUpIfIdle();
        assertThat(clock.now()).isEqualTo(wall);
    }

    @Test
    void aRecordingThatWasLeftRunningDoesNotBackdateTheNext() {
        clock.keepSteady();
        sleep(NIGHT);
        clock.keepSteady();
        assertThat(clock.now()).isEqualTo(wall);
    }

    @Test
    void itNeverJumpsWhileASafetyTimeRuns() {
        Instant start = clock.now();
        clock.neverJumpWhile(() -> true);
        sleep(NIGHT);
        clock.catchUpIfIdle();
        clock.keepSteady();
        assertThat(clock.now()).isEqualTo(start);
    }

    @Test
    void itNeverRunsBackwards() {
        Instant start = clock.now();
        sleep(NIGHT.negated());
        clock.keepSteady();
        assertThat(clock.now()).isEqualTo(start);
    }
}
