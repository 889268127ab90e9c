package com.ergolink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Event;
import com.ergolink.cli.terminal.FakeTty;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NarratorTest {
    private static String told(String type, Map<String, Object> details) throws InterruptedException {
        FakeTty tty = new FakeTty("");
        new Narrator(tty.terminal().screen(), Units.KILOMETRES)
                .accept(new Event(type, Optional.of("belt"), Instant.EPOCH, details));
        return tty.shown().strip();
    }

    @Test
    void aStepIsAnnouncedWithItsLoad() throws InterruptedException {
        assertThat(told(Event.WARNING, Map.of("load", Map.of("speed", 2.5), "in", 3)))
                .isEqualTo("belt: ATTENTION: 9 km/h in 3 s");
    }

    @Test
    void onlyAMachineThatWeLeftMovingIsAnAlarm() throws InterruptedException {
        assertThat(told(Event.STATE, Map.of("state", "stopped", "confirmed", false, "alarm", true)))
                .startsWith("!!! belt: stopped")
                .contains("MAY STILL BE MOVING");
        assertThat(told(Event.STATE, Map.of("state", "stopped", "confirmed", false, "alarm", false)))
                .isEqualTo("belt: stopped");
    }
}
