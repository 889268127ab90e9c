package com.ergolink.itests.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Kind;
import com.ergolink.api.PortStatus;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.Model;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import com.ergolink.testkit.Conversation;
import com.ergolink.testkit.Interference;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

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

    @Test
    void reportsASilentPortInTimeWithWhatWasTried() {
        Bench bench = Stock.bench("daum-bike");
        bench.cable().interfere(Interference.drop());
        assertThat(bench.detect().reason()).contains("no answer", "9600", "19200", "115200");
        assertThat(Duration.between(Bench.START, bench.now())).isLessThan(Duration.ofSeconds(5));
    }

    @Test
    void reportsAStrangerWithWhatWasHeard() {
        Bench bench = Stock.bench("daum-bike").withOptions("baud=9600");
        bench.cable().interfere(Interference.drop());
        bench.every(Duration.ofMillis(200), () -> bench.cable().inject("$GPGGA,1\r\n".getBytes(UTF_8)));
        assertThat(bench.detect().reason()).contains("GPGGA");
    }
}
