package com.ergolink.rcp;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Sample;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class HistoryTest {
    private final History history = new History();

    private void hear(long millis, String source, double range) {
        history.accept(
                new Sample("radar-1", Instant.ofEpochMilli(millis), Map.of("range", range), Optional.of(source)));
    }

    @Test
    void keepsOneMinuteAtABoundedResolution() {
        for (int millis = 0; millis <= 120_000; millis++) {
            hear(millis, "a", millis);
        }

        History.Series series = history.series("radar-1", "range").get(0);
        assertThat(history.points(series)).hasSize(1201);
        assertThat(history.latest(series)).isEqualTo(120_000);
    }

    @Test
    void keepsSourcesApart() {
        hear(0, "a", 1);
        hear(1, "b", 2);

        assertThat(history.series("radar-1", "range"))
                .extracting(history::latest)
                .containsExactly(1.0, 2.0);
    }
}
