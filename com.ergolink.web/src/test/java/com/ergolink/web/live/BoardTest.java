package com.ergolink.web.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Event;
import com.ergolink.api.Load;
import com.ergolink.api.Sample;
import com.ergolink.api.Target;
import com.ergolink.coscom4.Coscom4Driver;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BoardTest {
    private final Bench bench =
            Bench.of(Catalogue.create("coscom4-treadmill,pulse=80", Bench.START), new Coscom4Driver());
    private final Board board = new Board(bench.lab(), bench.clock(), device -> Optional.empty());

    @BeforeEach
    void attach() {
        bench.lab().subscribe(board);
        bench.every(Duration.ofMillis(250), board::tick);
        bench.attach();
        bench.runFor(Duration.ofSeconds(10));
    }

    private static Map<?, ?> pulseIn(Object channels) {
        return ((List<?>) channels)
                .stream()
                        .map(channel -> (Map<?, ?>) channel)
                        .filter(channel -> channel.get("channel").equals("heart_rate"))
                        .findFirst()
                        .orElseThrow();
    }

    private Map<?, ?> pulse() {
        return pulseIn(board.devices().get(0).get("readings"));
    }

    @Test
    void theValueOfADeviceThatIsGoneIsStaleAndLeavesAGapInItsHistory() {
        assertThat(pulse().get("stale")).isEqualTo(false);

        bench.cable().unplug();
        bench.runFor(Duration.ofSeconds(10));

        assertThat(pulse().get("stale")).isEqualTo(true);
        assertThat(pulse().get("value")).isEqualTo(80.0);
        List<?> history =
                (List<?>) pulseIn(board.history(bench.device()).get("series")).get("values");
        assertThat(history.get(ChannelHistory.SECONDS - 12)).isEqualTo(80.0);
        assertThat(history.get(ChannelHistory.SECONDS - 1)).isNull();
    }

    @Test
    void anUnconfirmedStopIsShownUntilItIsConfirmedAfterAReconnect() {
        bench.takeControl();
        bench.cable().unplug();
        bench.runFor(Duration.ofSeconds(5));
        assertThat(board.devices().get(0))
                .as("a machine that was never set moving raises no alarm")
                .containsEntry("in_doubt", true)
                .containsEntry("alarm", null);

        bench.cable().replug();
        bench.runFor(Duration.ofSeconds(20));
        assertThat(board.devices().get(0)).containsEntry("in_doubt", false);
    }

    @Test
    void aLostPulseIsNoNumber() {
        bench.simulator().set("pulse", "off");
        bench.runFor(Duration.ofSeconds(10));

        assertThat(pulse().get("value")).isNull();
    }

    @Test
    void aStepIsWarnedOfUntilAStopCallsItOff() {
        bench.takeControl().step(Load.of(Target.SPEED, 2));
        bench.runFor(Duration.ofSeconds(1));
        assertThat(((Map<?, ?>) board.devices().get(0).get("warning")).get("load"))
                .isEqualTo(Map.of("speed", 2.0));

        bench.await(bench.device().stop("enough"));
        assertThat(board.devices().get(0).get("warning")).isNull();
    }

    @Test
    void endlessSourcesAndErrorsTakeBoundedMemory() {
        String id = bench.device().id();
        for (int i = 0; i < 1000; i++) {
            board.accept(new Sample(id, bench.now(), Map.of("range", 1.0), Optional.of("pair " + i)));
            board.accept(Event.of(Event.ERROR, id, bench.now(), Map.of("message", "fault " + i)));
        }

        assertThat((List<?>) board.devices().get(0).get("readings")).hasSize(128);
        assertThat(board.errors()).hasSize(20).last().extracting("message").isEqualTo("fault 999");
    }
}
