package com.ergolink.daum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Channel;
import com.ergolink.api.Identity;
import com.ergolink.api.driver.Call;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.api.driver.Session;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import com.ergolink.testkit.Conversation;
import com.ergolink.wire.soh.Packet;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What open clients have learned from real cockpits, as conversations that are heard one byte at a time. */
class FieldQuirksTest {
    private static final String PEDALLING = "61|132| 8.25| 0.0|502|81.0|150| 9.1|36.4|17.7|10|1|1|";
    private static final String ASK = "> <SOH>X7091<ETB>\n";

    private final Conversation talk = Conversation.at(9600).byteByByte(true);

    private static String packet(String header, String data) {
        return Conversation.show(new Packet(header, data.replace("|", Packet.GS)).encode());
    }

    private static String exchange(String request, String header, String data) {
        return "> <SOH>" + request + "<ETB>\n< <ACK>" + packet(header, data) + "\n> <ACK>\n";
    }

    private Session attach(DaumDriver driver) throws IOException {
        Identity identity = talk.ask(
                        exchange("V0082", "V00", "201")
                                + exchange("V7089", "V70", "Version 1.380")
                                + exchange("Y0085", "Y00", "2"),
                        () -> driver.probe(talk))
                .orElseThrow();
        return talk.ask(
                exchange("X7091", "X70", PEDALLING) + exchange("L70W66", "L70", "W|25.00|800.00|50.00")
                        + exchange("F0066", "F00", "0") + "= ...",
                () -> driver.attach(talk, identity, talk.observer(), Map.of()));
    }

    private void poll(String script) throws IOException {
        talk.run(script, attach(new DaumDriver())::poll);
    }

    @Test
    void aBikesSpeedIsInMetresASecondAndItsNumbersArePadded() throws IOException {
        poll(exchange("X7091", "X70", PEDALLING)
                + "= elapsed 61, heart_rate 132, speed 8.25, grade 0, distance 502, cadence 81, "
                + "power 150, energy 9.1, metabolic_energy 36.4, torque 17.7, gear 9, cadence_status 0");
    }

    @Test
    void aSettingMakesItKilometresAnHour() throws IOException {
        DaumDriver driver = new DaumDriver();
        driver.configure((DaumSettings) Proxy.newProxyInstance(
                DaumSettings.class.getClassLoader(),
                new Class<?>[] {DaumSettings.class},
                (proxy, method, arguments) -> "km/h"));
        talk.run(
                exchange("X7091", "X70", PEDALLING.replace(" 8.25", "36.00")) + "= speed 10, ...",
                attach(driver)::poll);
    }

    @Test
    void aStandingBikeReportsItsSetPowerAndACadenceStatusOfZero() throws IOException {
        poll(exchange("X7091", "X70", "0|0| 0.00| 0.0|0| 0.0|50| 0.0| 0.0| 0.0|1|1|0")
                + "= power 0, target_power 50, heart_rate NaN, cadence_status NaN, gear 0, ...");
    }

    @Test
    void aStaleFrameBeforeTheAckIsNoReading() throws IOException {
        poll(ASK + "< " + packet("X70", PEDALLING.replace("132", "99")) + "\n> <ACK>\n< <ACK>"
                + packet("X70", PEDALLING) + "\n> <ACK>\n= heart_rate 132, ...");
    }

    @Test
    void aSpoiledReplyIsAskedForAgain() throws IOException {
        String good = packet("X70", PEDALLING);
        poll(ASK + "< <ACK>" + good.replace("132", "172") + "\n> <NAK>\n< " + good
                + "\n> <ACK>\n= skipped\n= heart_rate 132, ...");
    }

    @Test
    void aSpoiledRequestIsSentAgainAndASilentCockpitGetsFiveTries() throws IOException {
        Session session = attach(new DaumDriver());
        talk.run(ASK + "< <NAK>\n" + exchange("X7091", "X70", PEDALLING) + "= ...", session::poll);
        assertThatThrownBy(() -> talk.run(ASK.repeat(5), session::poll)).isInstanceOf(NoAnswerException.class);
    }

    @Test
    void aLateReplyDoesNotPassForThatOfTheNextCall() throws IOException {
        Session session = attach(new DaumDriver());
        Call call = session.prepare(session.capabilities().operation("P01").orElseThrow(), List.of());
        talk.ask(
                "> <SOH>P0177<ETB>\n" + exchange("P0177", "P01", "120") + "= heart_rate 120", call.exchange()::perform);
        String late = "< <ACK>" + packet("P01", "121") + "\n> <ACK>\n";
        talk.ask(
                "> <SOH>V0082<ETB>\n" + late + "< <ACK>" + packet("V00", "201") + "\n> <ACK>\n"
                        + exchange("P0177", "P01", "122") + "= heart_rate 122",
                call.exchange()::perform);
    }

    @Test
    void aRecordThatIsCutShortIsNoReading() {
        assertThatThrownBy(() -> poll(exchange("X7091", "X70", "61|132| 8.25") + "= skipped"))
                .isInstanceOf(DeviceException.class);
    }

    @Test
    void aTreadmillsSpeedComesFromS01() {
        Bench bench = Bench.of(Catalogue.create("daum-run,manual=on", Bench.START), new DaumDriver())
                .overTcp();
        bench.attach();
        bench.runFor(Duration.ofSeconds(10));
        assertThat(Collections.max(bench.log().values(Channel.SPEED))).isEqualTo(2.44);
    }
}
