package com.ergolink.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private static final Instant TIME = Instant.ofEpochSecond(1_900_000_000, 123_456_789);

    @Test
    void aSampleWithNoValidValueHasNullInItsLine() {
        Sample sample = new Sample("belt", TIME, Map.of("heart_rate", Double.NaN, "speed", 2.0), Optional.empty());

        assertThat(sample.valid(Channel.HEART_RATE)).isEmpty();
        assertThat(sample.valid(Channel.GRADE)).isEmpty();
        assertThat(sample.valid(Channel.SPEED)).hasValue(2);
        assertThat(sample.toJson())
                .containsEntry("t", new BigDecimal("1900000000.123456"))
                .doesNotContainKey("source");
        assertThat(sample.toJson().get("values")).asString().contains("heart_rate=null", "speed=2.0");
    }

    @Test
    void anEventsDetailsCannotPassForItsTypeOrItsDevice() {
        Event event = Event.of(
                Event.NOTICE,
                "belt",
                TIME,
                Map.of("type", "end", "device", "bike", "values", List.of(Map.of("x", Double.POSITIVE_INFINITY))));

        assertThat(event.toJson()).containsEntry("type", "notice").containsEntry("device", "belt");
        assertThat(event.toJson().get("values")).hasToString("[{x=null}]");
        assertThat(event.text("absent")).isEmpty();
    }

    @Test
    void aStopThatIsNotConfirmedSaysSo() {
        StopOutcome stop = new StopOutcome("belt", StopCause.STOP_KEY, "the stop key", Optional.of("no answer"));

        assertThat(stop.describe()).contains("NOT confirmed", "no answer");
        assertThat(stop.toJson()).containsEntry("cause", "stop_key").containsEntry("confirmed", false);
    }
}
