package com.ergolink.workout.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Event;
import com.ergolink.api.Sample;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PulsesTest {
    private final Pulses pulses = new Pulses("belt", id -> !id.equals("next door"), "named"::equals);

    private static Instant at(int second) {
        return Instant.EPOCH.plusSeconds(second);
    }

    private void hear(int second, String device, double beats) {
        pulses.accept(new Sample(device, at(second), Map.of("heart_rate", beats), Optional.empty()));
    }

    @Test
    void theOnlyOtherDeviceIsFollowedUntilItsPulseIsStale() {
        hear(0, "belt", Double.NaN);
        hear(0, "next door", 60);
        hear(0, "strap", 130);
        assertThat(pulses.subject(at(1))).map(Pulses.Reading::beats).hasValue(130.0);
        assertThat(pulses.subject(at(11))).isEmpty();
    }

    @Test
    void aBystandersPulseNeverStandsInThoughItCameFirst() {
        hear(0, "bike", 60);
        pulses.subject(at(0));
        hear(2, "belt", 150);
        assertThat(pulses.subject(at(2))).map(Pulses.Reading::beats).hasValue(150.0);
        hear(3, "belt", Double.NaN);
        assertThat(pulses.subject(at(3))).isEmpty();
    }

    @Test
    void aHandOnTheGripsDoesNotDisplaceAStrap() {
        hear(0, "strap", 130);
        pulses.subject(at(0));
        hear(8, "belt", 90);
        assertThat(pulses.subject(at(8))).map(Pulses.Reading::beats).hasValue(130.0);
    }

    @Test
    void aNamedSensorTakesOverFromTheMachineAndBothCountForTheCeiling() {
        hear(0, "belt", 170);
        pulses.subject(at(0));
        hear(8, "named", 140);
        assertThat(pulses.subject(at(8))).map(Pulses.Reading::beats).hasValue(140.0);
        assertThat(pulses.highest(at(8)).orElseThrow().device()).isEqualTo("belt");
    }

    @Test
    void aDeviceThatIsGoneHasNoPulseAtOnce() {
        hear(0, "strap", 130);
        pulses.accept(Event.of(Event.DETACHED, "strap", at(1), Map.of()));
        assertThat(pulses.highest(at(1))).isEmpty();
    }
}
