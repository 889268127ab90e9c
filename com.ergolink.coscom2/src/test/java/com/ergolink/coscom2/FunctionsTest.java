package com.ergolink.coscom2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.Kind;
import com.ergolink.api.Operation;
import com.ergolink.api.RefusedException;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.Simulator;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import com.ergolink.testkit.Caller;
import com.ergolink.testkit.Conversation;
import com.ergolink.testkit.GeneratedDocs;
import com.ergolink.testkit.Traffic;
import com.ergolink.wire.Numbers;
import com.ergolink.wire.soh.Packet;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The document's list of functions, and its sample frames. */
class FunctionsTest {
    private static final String ALWAYS = "V00 T00 T10 P00 P01 P10 P11 P12 ";
    private static final String FOUR_DISPLAYS = "U00 U01 U02 U03 U04 U05 ";
    private static final String SIX_DISPLAYS = "U10 U11 U12 U13 U14 U15 U16 U17 U18 B00 B01 B02 B03 B04 B05 B06 ";
    private static final String SINCE_203 = "F00 Y00 J00 J01 J02 Z00 " + SIX_DISPLAYS;
    private static final String SINCE_204 = SINCE_203 + "P15 P16 U19 U22 U23 ";
    private static final String TREADMILL = ALWAYS + "P13 P14 S00 S01 S02 D00 E00 E01 E02 E03 C00 C01 X00 ";
    private static final String LADDER = ALWAYS + "P13 S00 S01 S02 S03 A00 D00 I00 I01 I02 I03 ";
    private static final String DRIVE_203 = "S04 S05 A01 Z01 ";

    private static final Map<String, String> LISTS = new TreeMap<>(Map.of(
            "treadmill,version=1.20", TREADMILL + FOUR_DISPLAYS,
            "treadmill,version=1.30", TREADMILL + FOUR_DISPLAYS + "F00 S03 A00",
            "treadmill,version=2.01", TREADMILL + SIX_DISPLAYS + "F00 S03 A00",
            "treadmill,version=2.03", TREADMILL + SINCE_203 + DRIVE_203 + "S03 A00 Z02",
            "treadmill,version=2.04", TREADMILL + SINCE_204 + DRIVE_203 + "S03 A00 Z02 U20 U21 C02",
            "treadmill,version=2.05", TREADMILL + SINCE_204 + DRIVE_203 + "S03 A00 Z02 U20 U21 C02 T01 D01 U24",
            "ladder,version=1.30", LADDER + FOUR_DISPLAYS + "F00",
            "ladder,version=2.01", ALWAYS + SIX_DISPLAYS + "F00 S00 S03 A00 D00",
            "ladder,version=2.05", LADDER + SINCE_204 + DRIVE_203 + "U20 T01 U24",
            "bike", ALWAYS + SINCE_204 + "T01 U24 S20 S21 S22 S23 D00 Z02"));

    private static Bench bench(String model) {
        return Bench.of(Catalogue.create("coscom2-" + model, Bench.START), new Coscom2Driver())
                .withOptions(model.startsWith("ladder") ? "kind=ladder" : "");
    }

    private static Caller.Literal literal(String model, String call, String request, String reply) {
        return new Caller(bench(model))
                .literal(
                        call,
                        "<SOH>" + request + "<ETB>",
                        "<SOH>" + request.substring(0, 3),
                        "<SOH>" + reply + "<ETB>");
    }

    private static Map<String, Object> read(String model, String header, String data) {
        String request = Conversation.show(Packet.query(header).encode());
        String reply = Conversation.show(new Packet(header, data).encode());
        return new Caller(bench(model))
                .literal(header, request, "<SOH>" + header, reply)
                .values();
    }

    static Set<String> models() {
        return LISTS.keySet();
    }

    @ParameterizedTest
    @MethodSource("models")
    void offersAndReachesJustWhatTheVersionAndKindHave(String model) {
        Bench bench = bench(model);
        Caller caller = new Caller(bench);
        List<String> headers = List.of(LISTS.get(model).strip().split(" "));
        assertThat(bench.device().info().capabilities().operations())
                .flatExtracting(Operation::aliases)
                .containsExactlyInAnyOrderElementsOf(headers);
        for (String header : headers) {
            if (header.equals("C02")) {
                assertThatThrownBy(() -> caller.call(header)).hasMessageContaining("not documented");
            } else {
                assertThat(caller.sentFor(header.matches("U[01]0") ? header + " S" : header))
                        .anyMatch(text -> text.startsWith("<SOH>" + header));
            }
        }
        assertThat(bench.journal().entries(Journal.Type.VIOLATION, Journal.Type.LOAD))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            P11 0    | P11026
            P13 3.89 | P133.8990
            P14 10   | P1410.072
            P15 140  | P1514031
            P16 150  | P1615033
            U20 1.39 | U201.3986
            U22 5    | U22538
            S02 1.39 | S021.3984
            P11 1    | P11127
            S02 2.22 | S022.2277
            E03 5.3  | E035.318
            """)
    void sendsTheSampleAndTheSimulatorEchoesIt(String call, String frame) {
        assertThat(literal("treadmill", call, frame, frame).simulated()).isEqualTo("<SOH>" + frame + "<ETB>");
    }

    @Test
    void theSimulatorCompletesTheSamplesShortNumber() {
        Simulator device = Catalogue.create("coscom2-treadmill", Bench.START);
        device.receive(Conversation.bytes("<SOH>P141078<ETB>"), Bench.START);
        assertThat(device.advance(Bench.START))
                .extracting(Conversation::show)
                .containsExactly("<ACK>", "<SOH>P1410.072<ETB>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            P1077 | P10328    | {status=3, meaning=on target}
            S0180 | S011.5076 | {speed=1.5}
            E0166 | E0110.259 | {grade=10.2}
            X0084 | X00872<GS>0<GS>2.00<GS>0.2<GS>1086<GS><SP>13 | {elapsed=872, heart_rate=NaN, speed=2.0, grade=0.2, distance=1086}
            """)
    void readsTheSample(String request, String reply, String values) {
        assertThat(literal("treadmill", request.substring(0, 3), request, reply).values())
                .hasToString(values);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            treadmill | T01 00:10:05 | T01 00:10:05
            treadmill | D01 400      | D01 400
            treadmill | J00 82       | J00 82
            treadmill | P12 135      | P12 135
            treadmill | U19 500      | U19 500
            treadmill | U21 2.5      | U21 2.5
            treadmill | U23 d        | U23 D
            treadmill | U24 1        | U24 1
            treadmill | A00 4        | A00 4
            treadmill | A01 50       | A01 50
            treadmill | F00 20       | F00 20
            treadmill | U10 U        | U10 UR
            ladder    | S02 12       | S02 12.00
            ladder    | I03 75       | I03 75
            bike      | S22 80       | S22 80.0
            bike      | S23 203.875  | S23 203.88
            bike      | S20 1        | S20 1
            """)
    void sets(String model, String call, String received) {
        Bench bench = bench(model);
        new Caller(bench).call(call);
        assertThat(bench.journal().entries()).extracting(Journal.Entry::what).contains(received);
        assertThat(bench.journal().entries(Journal.Type.VIOLATION)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            treadmill              | S02 -1    | give 0 to
            treadmill              | S02 6.2   | outside the lab's limits
            treadmill              | S02 1,5   | decimal point
            treadmill              | A00 0     | no bound
            treadmill              | A00 5     | 0.76 m/s²
            treadmill              | A01 60    | 0.56 m/s²
            treadmill,version=2.01 | A00 4     | 0.78 m/s²
            treadmill              | P13 7     | outside the lab's limits
            treadmill,version=2.03 | P14 260   | 26 %
            treadmill              | U10 E     | without a known bound
            treadmill,version=1.30 | U00 +     | without a known bound
            treadmill              | C00 1 C02 | can be read
            treadmill              | S01 2     | only be read
            bike                   | P11 1     | without a known bound
            """)
    void refuses(String model, String call, String reason) {
        Bench bench = bench(model);
        assertThatThrownBy(() -> new Caller(bench).call(call))
                .hasCauseInstanceOf(RefusedException.class)
                .hasMessageContaining(reason);
        assertThat(bench.journal().entries(Journal.Type.LOAD, Journal.Type.SETTING))
                .isEmpty();
    }

    @Test
    void decodesBothGenerationsOfDisplay() {
        assertThat(read("treadmill,version=1.30", "U01", "12.\u00B5")).hasToString("{text=12.5, blinking=[4]}");
        assertThat(read("treadmill", "U13", "1234988"))
                .hasToString("{text=12:34, blinking=[1, 4], points=[colon], blinking_points=[colon]}");
        assertThat(read("treadmill", "U11", " 108040")).containsEntry("text", " 10.8");
        assertThat(read("treadmill", "U17", "D03050000")).hasToString("{blinking=[cardio], lit=[km/h, %]}");
    }

    @Test
    void givesErrorsInWordsAndMarksWhatAVersionGetsWrong() {
        assertThat(read("treadmill", "Z00", "50").get("meaning").toString()).contains("frequency inverter");
        assertThat(read("treadmill,version=2.03", "P10", "3").get("meaning").toString())
                .contains("wrong values");
        Bench bench = bench("treadmill,error=2");
        bench.attach();
        bench.runFor(Duration.ofSeconds(10));
        assertThat(bench.log().events(Event.ERROR)).singleElement().asString().contains("service interval");
    }

    @Test
    void convertsALaddersUnits() {
        Bench bench = bench("ladder,manual=on");
        bench.attach();
        bench.runFor(Duration.ofSeconds(60));
        assertThat(bench.log().values(Channel.SPEED))
                .last()
                .satisfies(speed -> assertThat(speed).isCloseTo(0.213, within(0.001)));
        assertThat(bench.log().values(Channel.DISTANCE))
                .last()
                .satisfies(metres -> assertThat(metres).isCloseTo(12.8, within(0.5)));
    }

    @Test
    void recordsBloodPressureWithItsStatus() {
        assertThat(read("treadmill", "B04", "0000T !0201 00085 ?0000"))
                .containsEntry("systolic", 201.0)
                .containsEntry("systolic_status", "alarm")
                .containsEntry("cuff_heart_rate", Double.NaN);
        Bench bench = bench("treadmill");
        Caller caller = new Caller(bench);
        caller.call("B01");
        bench.runFor(Duration.ofSeconds(10));
        assertThat(bench.log().values(new Channel("diastolic", "mmHg"))).containsExactly(80.0);
        assertThat(bench.log().values(new Channel("diastolic_status", ""))).containsExactly(0.0);
        assertThat(caller.call("B04").get("last").toString()).contains("diastolic=80.0");
    }

    @Test
    void readsAndAcknowledgesADaemon() {
        Bench bench = bench("treadmill").withOptions("rate=0.01");
        new Caller(bench).call("C00 1 J02");
        bench.runFor(Duration.ofMillis(5500));
        assertThat(bench.log().values(Channel.POWER)).hasSize(5);
        assertThat(bench.log().sentSince(bench.now().minusSeconds(5)))
                .extracting(Traffic::text)
                .containsOnly("<ACK>")
                .hasSize(5);
    }

    @Test
    void saysWhatItAssumesOfAnOldMachine() {
        assertThat(bench("treadmill,version=2.01")
                        .attach()
                        .info()
                        .identity()
                        .details()
                        .get("kind"))
                .contains("assumed");
        assertThatThrownBy(bench("treadmill,version=1.20")::takeControl).hasMessageContaining("failsafe");
    }

    @Test
    void thePageListsWhatTheCodeHas() throws IOException {
        Map<String, Capabilities> kinds = new LinkedHashMap<>();
        for (String kind : List.of("treadmill", "ladder", "bike")) {
            kinds.put(kind, bench(kind).attach().info().capabilities());
        }
        Path page = Path.of("../docs/manual/drivers/coscom2.md");
        GeneratedDocs.check(page, "channels", GeneratedDocs.channels(kinds));
        GeneratedDocs.check(page, "operations", GeneratedDocs.operations(kinds));
        List<List<String>> rows = new ArrayList<>();
        List<String> before = List.of();
        for (int version : List.of(120, 130, 201, 203, 204, 205)) {
            List<String> earlier = before;
            List<String> now = Coscom2Functions.of(new Coscom2Model(Kind.TREADMILL, version)).stream()
                    .map(function -> function.header())
                    .toList();
            rows.add(List.of(
                    Numbers.format(version / 100.0, 2),
                    now.stream().filter(header -> !earlier.contains(header)).collect(Collectors.joining(" ")),
                    earlier.stream().filter(header -> !now.contains(header)).collect(Collectors.joining(" "))));
            before = now;
        }
        GeneratedDocs.check(
                page, "versions", GeneratedDocs.table(List.of("version", "a treadmill gains", "and loses"), rows));
    }
}
