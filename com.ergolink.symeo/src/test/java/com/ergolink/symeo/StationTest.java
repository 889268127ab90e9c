package com.ergolink.symeo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Identity;
import com.ergolink.api.Operation;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Sample;
import com.ergolink.api.driver.Call;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.api.driver.Session;
import com.ergolink.testkit.Conversation;
import com.ergolink.testkit.GeneratedDocs;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The two frames of the vendor's example, and others whose CRC was worked out apart from this code. */
class StationTest {
    private static final String REQUEST = "<7E 02 C1 81 7F>";
    private static final String DISTANCE = "<7E 00 08 03 08 02 11 00 00 10 62 00 00 00 7A E6 00 00 AF C4 7F>";
    private static final String READING =
            "= [0x0803-0x0802] range 4.194, range_rate 0.122, level -26, error_code 0, antenna 1, transponder_antenna 1";

    private final SymeoDriver driver = new SymeoDriver();
    private Conversation talk = Conversation.at(115200);

    private Optional<Identity> probe(String heard) throws IOException {
        return talk.ask("< " + heard, () -> {
            talk.pass(Duration.ofMillis(600));
            return driver.probe(talk);
        });
    }

    private Session attach(String heard) throws IOException {
        return driver.attach(talk, probe(heard).orElseThrow(), talk.observer(), Map.of());
    }

    private Map<String, Object> call(Session session, String script, String... words) throws IOException {
        Operation operation = session.capabilities().operation(words[0]).orElseThrow();
        Call call = session.prepare(operation, List.of(words).subList(1, words.length));
        return talk.ask(script, call.exchange()::perform);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void readsTheVendorsExample(boolean singly) throws IOException {
        talk.byteByByte(singly);
        talk.deliver("< " + REQUEST + DISTANCE + "\n" + READING, attach(REQUEST));
    }

    @Test
    void undoesStuffingAndKeepsTranspondersApart() throws IOException {
        talk.deliver("""
                < <7E 00 08 03 10 02 21 00 00 7D 5E 7D 5F FF FF FF 7D 5D E6 00 00 60 B6 7F>
                = [0x0803-0x1002] range 32.383, range_rate -0.131, transponder_antenna 2, ...
                """, attach(REQUEST));
    }

    @Test
    void aFailedMeasurementHasNoRange() throws IOException {
        talk.deliver("""
                < <7E 00 08 03 08 02 11 00 00 10 62 00 00 00 7A E6 02 00 CF C5 7F>
                = [0x0803-0x0802] range NaN, range_rate NaN, error_code 2, ...
                """, attach(REQUEST));
    }

    @Test
    void skipsAWrongCrcAnUnknownTypeAndACutFrame() throws IOException {
        talk.deliver(
                "< " + DISTANCE.replace("10 62", "10 63") + "<7E 0A 00 A0 06 7F><7E 00 08>" + DISTANCE
                        + "\n= skipped\n= skipped\n= skipped\n" + READING,
                attach(REQUEST));
    }

    @ParameterizedTest
    @CsvSource({"0, range", "1, range_difference"})
    void sixChannelsKeepTheirAgeQualityAndIteration(byte configuration, String channel) throws IOException {
        ByteBuffer data =
                ByteBuffer.allocate(84).putShort((short) 0x0803).put((byte) 2).putShort((short) 5);
        for (int i = 0; i < 6; i++) {
            data.putInt(1000 * (i + 1))
                    .putInt(0)
                    .put((byte) -40)
                    .put((byte) (i == 5 ? 8 : 0))
                    .putShort((short) (900 + i));
        }
        data.putInt(25_000).put(configuration).putShort((short) 321);
        byte[] frame = new StuffedFraming().encode(new RadarPacket(RecordType.SIX_CHANNELS, data.array()));
        Session session = attach(REQUEST);
        Instant sent = talk.now();

        talk.deliver("< <" + HexFormat.ofDelimiter(" ").withUpperCase().formatHex(frame) + ">\n= ...", session);

        List<Sample> samples = talk.observer().samples();
        assertThat(samples)
                .extracting(sample -> sample.values().get(channel))
                .containsExactly(1.0, 2.0, 3.0, 4.0, 5.0, Double.NaN);
        assertThat(samples.get(1).source()).contains("0x0803-0x080A");
        assertThat(samples.get(1).values())
                .contains(Map.entry("quality", 901.0), Map.entry("age", 0.025), Map.entry("iteration", 321.0));
        assertThat(samples.get(1).time()).isEqualTo(sent.minusMillis(25));
    }

    @Test
    void passesOnTheRecordsThatAreNoReadings() throws IOException {
        talk.deliver("""
                < <7E 01 08 03 01 02 FF 00 00 00 00 00 E5 67 7F>
                < <7E 05 F0 02 06 01 02 00 00 03 E8 FF FF F8 30 01 F4 01 FF 00 5A 03 D8 02 8B 88 7F>
                < <7E 07 F0 02 03 D8 00 00 00 01 54 EB 7F>
                = notice user_data {address=0x0803, data=0102FF0000000000}
                = notice cell_coordinates {address=0xF002, aperture=90, cell_type=fixed, direction_x=1, direction_y=-1, fsk_channel=3, height=0.5, own_coordinates=true, rssi=-40, station=2, transponders=6, x=1.0, y=-2.0}
                = notice cell_information {address=0xF002, fsk_channel=3, rssi=-40, status=1}
                """, attach(REQUEST));
    }

    @ParameterizedTest
    @CsvSource({
        "SwitchRelays 0x0802 0x14 0xFF, 7E 03 08 02 14 FF E0 A8 7F",
        "SendUserData 0x0803 0102FF, 7E 01 08 03 01 02 FF 00 00 00 00 00 E5 67 7F",
        "StartSelfSurvey 0x0803 100, 7E 06 08 03 00 64 00 00 97 62 7F",
        "SetCellMeasurements 1 2 3 0 0 0 0 0 0 5 6 15, 7E 08 00 01 02 03 00 00 00 00 00 00 00 00 00 05 06 0F 66 13 7F"
    })
    void sendsEachOrderAfterARequest(String words, String frame) throws IOException {
        assertThat(call(attach(REQUEST), "~ 200 ms\n< " + REQUEST + "\n> <" + frame + ">", words.split(" ")))
                .containsEntry("sent", true);
    }

    @Test
    void anAnswerForAnotherParameterDoesNotPassForOurs() throws IOException {
        Map<String, Object> values = call(attach(REQUEST), """
                < <7E 02 C1 81 7F>
                > <7E 09 00 0B 00 AC 04 7F>
                < <7E 10 00 01 00 00 00 00 05 DE C0 7F>
                ~ 100 ms
                < <7E 10 00 0B 00 00 00 00 05 74 C0 7F>
                = ...
                """, "GetParameter", "11");

        assertThat(values).contains(Map.entry("index", 11), Map.entry("value", 5));
    }

    @Test
    void neitherAStaleNorAUsedRequestIsAnswered() throws IOException {
        Session session = attach(REQUEST);
        talk.deliver("< " + REQUEST, session);
        talk.pass(Duration.ofMillis(50));
        assertThatThrownBy(() -> call(session, "", "SwitchRelays", "0x0802", "0x14", "0xFF"))
                .isInstanceOf(NoAnswerException.class)
                .hasMessageContaining("no fresh send request");

        call(session, "< " + REQUEST + "\n> <7E 03 08 02 14 FF E0 A8 7F>", "SwitchRelays", "0x0802", "0x14", "0xFF");
        assertThatThrownBy(() -> call(session, "", "SwitchRelays", "0x0802", "0x14", "0xFF"))
                .isInstanceOf(NoAnswerException.class);
    }

    @Test
    void fixedFramesArePaddedAndWhatDoesNotFitIsRefused() throws IOException {
        talk = Conversation.overTcp().withOptions("frame=87:15");
        String padded = REQUEST + "<00>".repeat(82);
        Session session = attach(padded);

        talk.deliver("< " + DISTANCE + "<00>".repeat(66) + "\n" + READING, session);
        call(
                session,
                "< " + REQUEST + "\n> <7E 03 08 02 14 FF E0 A8 7F 00 00 00 00 00 00>",
                "SwitchRelays",
                "0x0802",
                "0x14",
                "0xFF");
        assertThatThrownBy(() -> call(session, "", "SetCellMeasurements 1 2 3 0 0 0 0 0 0 5 6 15".split(" ")))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining("21 bytes");
    }

    @Test
    void fixedFramesAreDetectedButTheirSizeIsNotGuessed() throws IOException {
        talk = Conversation.overTcp();
        Session session = attach(REQUEST + "<00>".repeat(82));

        assertThatThrownBy(() -> call(session, "", "GetParameter", "1")).hasMessageContaining("frame=87:15");
    }

    @Test
    void doesNotClaimOtherProtocols() throws IOException {
        assertThat(probe("*E1s0*V0:2*Y0:A9*Z<SOH>S011.5076<ETB><7E 02 C1 80 7F>"))
                .isEmpty();
    }

    @Test
    void aFrameThatIsHalfReadSurvivesASwap() throws IOException {
        Identity identity = probe(REQUEST).orElseThrow();
        Session old = driver.attach(talk, identity, talk.observer(), Map.of());
        talk.deliver("< <7E 00 08 03 08 02 11 00 00>", old);

        Session next = driver.attach(talk, identity, talk.observer(), old.handOver());

        talk.deliver("< <10 62 00 00 00 7A E6 00 00 AF C4 7F>\n" + READING, next);
    }

    @Test
    void aStationThatFallsSilentIsNoticed() throws IOException {
        Session session = attach(REQUEST);
        talk.run("", session::poll);
        talk.pass(Duration.ofSeconds(4));

        assertThatThrownBy(() -> talk.run("", session::poll)).isInstanceOf(NoAnswerException.class);
    }

    @Test
    void theManualListsWhatTheCodeHas() throws IOException {
        Capabilities capabilities = attach(REQUEST).capabilities();
        Path page = Path.of("../docs/manual/drivers/symeo.md");
        GeneratedDocs.check(page, "channels", GeneratedDocs.channels(capabilities));
        GeneratedDocs.check(page, "operations", GeneratedDocs.operations(capabilities));
    }
}
