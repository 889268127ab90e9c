package com.ergolink.itests.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Kind;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.PortStatus;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.Model;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import com.ergolink.testkit.Conversation;
import com.ergolink.testkit.Interference;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** All five drivers together tell every device apart, in time and without changing it. */
class DetectionTest {
    static Stream<String> devices() {
        Stream<String> packets = Stream.of("empty", "ack", "nak", "silence")
                .flatMap(unknown -> Stream.of(
                                "daum-bike",
                                "daum-run,cockpit=1.316",
                                "daum-lyps,gap=50",
                                "coscom2-treadmill,version=1.20",
                                "coscom2-treadmill,version=1.30",
                                "coscom2-treadmill,version=2.01",
                                "coscom2-treadmill,version=2.01,daemon=on",
                                "coscom2-treadmill,version=2.01,gap=50",
                                "coscom2-ladder,version=2.03",
                                "coscom2-bike")
                        .map(model -> model + ",unknown=" + unknown));
        Stream<String> v3 = Stream.of("9600", "115200")
                .flatMap(baud -> Stream.of(
                                "", ",checksum=on", ",crlf=on,events=on", ",checksum=on,crlf=on,events=on", ",mcu=4")
                        .map(left -> "coscom3-treadmill,baud=" + baud + left));
        Stream<String> radars = Stream.of("9600", "19200", "38400", "115200")
                .flatMap(baud -> Stream.of("symeo,baud=" + baud, "symeo,rate=2,records=six,baud=" + baud));
        return Stream.of(
                        Catalogue.models().stream().map(Model::name),
                        packets,
                        v3,
                        radars,
                        Stream.of("coscom4-treadmill,events=on,manual=on"))
                .flatMap(models -> models);
    }

    @ParameterizedTest
    @MethodSource("devices")
    void namesTheDeviceOnASerialLineAndOverTcpWhateverLiesInItsBuffer(String model) {
        Model expected = Catalogue.models().stream()
                .filter(each -> model.startsWith(each.name()))
                .findFirst()
                .orElseThrow();
        for (String left : expected.kind().equals(Kind.RADAR)
                ? List.of("")
                : List.of("", "<SOH>V0", "*Q0s0*Y0", "<SOH>V0082<ETB>*D1*Z*")) {
            for (boolean overTcp : List.of(false, true)) {
                Bench bench = overTcp ? Stock.bench(model).overTcp() : Stock.bench(model);
                bench.simulator().receive(Conversation.bytes(left), Bench.START);
                bench.simulator().advance(Bench.START);
                PortStatus status = bench.detect();
                String how = "with '" + left + "' left, over " + (overTcp ? "TCP" : "serial") + ": " + status.reason();
                assertThat(status.found()
                                .map(found -> found.driver().name() + " "
                                        + found.identity().kind()))
                        .as(how)
                        .contains(expected.driver() + " " + expected.kind());
                assertThat(Duration.between(Bench.START, bench.now())).as(how).isLessThan(Duration.ofSeconds(4));
                assertThat(bench.journal()
                                .entries(
                                        Journal.Type.LOAD,
                                        Journal.Type.STOP,
                                        Journal.Type.SETTING,
                                        Journal.Type.FAILSAFE_SET,
                                        Journal.Type.CONTROL_REQUEST))
                        .as(how)
                        .isEmpty();
                assertThat(expected.kind().equals(Kind.RADAR)
                                && !bench.log().sent().isEmpty())
                        .as("bytes to a radar")
                        .isFalse();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "daum-bike",
                "daum-run,ack=early,unknown=silence",
                "coscom2-treadmill,version=2.01,unknown=silence",
                "coscom2-treadmill,version=1.20",
                "coscom2-treadmill,daemon=on",
                "coscom3-treadmill",
                "coscom3-treadmill,baud=9600,checksum=on",
                "coscom4-treadmill",
                "coscom4-bike,events=on"
            })
    void namesASlowDeviceAndMeasuresIt(String model) {
        Optional<MachineTraits> traits =
                Stock.bench(model).attach().info().capabilities().machine();
        for (int reply = 70; reply <= 1000; reply += Integer.getInteger("detection.step", 186)) {
            for (String busy : List.of("queue", "drop", "line")) {
                for (boolean overTcp : List.of(false, true)) {
                    String slow = model + ",reply=" + reply + ",busy=" + busy;
                    Bench bench = overTcp ? Stock.bench(slow).overTcp() : Stock.bench(slow);
                    PortStatus status = bench.detect();
                    String how = slow + (overTcp ? " over TCP: " : ": ") + status.reason();

                    assertThat(status.found().map(found -> found.driver().name()))
                            .as(how)
                            .contains(Stock.driverOf(model));
                    assertThat(bench.device().info().capabilities().machine())
                            .as(how)
                            .isEqualTo(traits);
                    assertThat(bench.device().replyTime().orElseThrow().toMillis())
                            .as(how)
                            .isBetween(reply - 10L, reply + 20L);
                    assertThat(bench.journal().entries(Journal.Type.SETTING, Journal.Type.LOAD, Journal.Type.STOP))
                            .as(how)
                            .isEmpty();
                }
            }
        }
    }

    @Test
    void reportsASilentPortInTimeWithWhatWasTried() {
        Bench bench = Stock.bench("daum-bike");
        bench.cable().interfere(Interference.drop());
        assertThat(bench.detect().reason()).contains("no answer", "9600", "19200", "115200");
        assertThat(Duration.between(Bench.START, bench.now())).isLessThan(Duration.ofSeconds(7));
    }

    @Test
    void reportsAStrangerWithWhatWasHeard() {
        Bench bench = Stock.bench("daum-bike").withOptions("baud=9600");
        bench.cable().interfere(Interference.drop());
        bench.every(Duration.ofMillis(200), () -> bench.cable().inject("$GPGGA,1\r\n".getBytes(UTF_8)));
        assertThat(bench.detect().reason()).contains("GPGGA");
    }
}
