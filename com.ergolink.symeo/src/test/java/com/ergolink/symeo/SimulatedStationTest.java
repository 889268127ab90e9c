package com.ergolink.symeo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.Simulator;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import com.ergolink.testkit.Caller;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulatedStationTest {
    private static Bench bench(String options) {
        return Bench.of(Catalogue.create("symeo" + options, Bench.START), new SymeoDriver());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GetParameter 11                                  | 09 00 0B 00
            SwitchRelays 0x0802 0x14 0xFF                    | 03 08 02 14 FF
            SendUserData 0x0803 7D7E7F                       | 01 08 03 7D 7E 7F 00 00 00 00 00
            StartSelfSurvey 0x0803 50                        | 06 08 03 00 32 00 00
            SetCellMeasurements 1 2 3 0 0 0 0 0 0 1022 5 15  | 08 00 01 02 03 00 00 00 00 00 00 00 00 03 FE 05 0F
            """)
    void everyOperationArrivesOnARequestStuffedOrInAFixedFrame(String call, String record) {
        for (Bench bench :
                List.of(bench(",baud=9600"), bench(",frame=89:21").overTcp().withOptions("frame=89:21"))) {
            new Caller(bench).call(call);
            bench.runFor(Duration.ofSeconds(1));
            assertThat(bench.journal().entries())
                    .extracting(Journal.Entry::what)
                    .containsExactly(record);
        }
    }

    @Test
    void theSimulatorSendsTheSampleRequestAndRebootsAtAByteThatItDidNotAskFor() {
        Simulator station = Catalogue.create("symeo", Bench.START);
        List<byte[]> frames = station.advance(Bench.START.plusMillis(100));
        assertThat(HexFormat.of().formatHex(frames.get(0))).startsWith("7e000803080211");
        assertThat(HexFormat.of().formatHex(frames.get(1))).isEqualTo("7e02c1817f");
        station.receive(new byte[] {1}, Bench.START.plusMillis(101));
        assertThat(station.journal().count(Journal.Type.VIOLATION)).isOne();
        assertThat(station.advance(Bench.START.plusSeconds(2))).isEmpty();
    }

    @Test
    void aStationWithoutRequestsIsSentNothing() {
        Bench bench = bench(",requests=off");
        assertThatThrownBy(() -> new Caller(bench).call("GetParameter 1")).hasMessageContaining("send request");
        assertThat(bench.log().sent()).isEmpty();
    }
}
