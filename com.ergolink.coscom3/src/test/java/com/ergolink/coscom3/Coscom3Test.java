package com.ergolink.coscom3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Channel;
import com.ergolink.api.Control;
import com.ergolink.api.Limits;
import com.ergolink.api.Load;
import com.ergolink.api.Range;
import com.ergolink.api.StopCause;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.Simulator;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import com.ergolink.testkit.Caller;
import com.ergolink.testkit.Conversation;
import com.ergolink.testkit.GeneratedDocs;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Coscom3Test {
    private static Bench bench(String options) {
        return bench(options, new Coscom3Driver());
    }

    private static Bench bench(String options, Coscom3Driver driver) {
        return Bench.of(Catalogue.create("coscom3-treadmill" + options, Bench.START), driver);
    }

    private static Coscom3Driver with(Map<String, Object> settings) {
        Coscom3Driver driver = new Coscom3Driver();
        driver.configure((Coscom3Settings) Proxy.newProxyInstance(
                Coscom3Settings.class.getClassLoader(),
                new Class<?>[] {Coscom3Settings.class},
                (proxy, method, arguments) -> settings.getOrDefault(method.getName(), method.getDefaultValue())));
        return driver;
    }

    private static Control running(Bench bench, double speed) {
        Control control = bench.takeControl();
        control.confirmStart();
        bench.await(control.step(Load.of(Target.SPEED, speed)));
        bench.runFor(Duration.ofSeconds(10));
        return control;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HeartRate               | *Q4s2d0*Z             | *Q4s2d0:140*Z    | {heart_rate=140.0} | *Q4s2d0:65*Z
            Subscribe 2             | *S1s2d0*Z             | *S1s2d0*Z        | {}                 | *S1s2d0*Z
            Unsubscribe 2           | *S0s2d0*Z             | *S0s2d0*Z        | {}                 | *S0s2d0*Z
            Failsafe 10             | *A5s0d0*I0:10*Z       | *A5s0d0*O1:10*Z  | {old_timeout=10.0} | *A5s0d0*O1:0*Z
            Failsafe 10             | *A5s0d0*I0:10*Z       | *A5s0d0*O1:0*Z   | {old_timeout=0.0}  | *A5s0d0*O1:0*Z
            SetProtocolParams 1 1 1 | *A0*I0:1*I1:1*I2:1*Z  | *A0*Z            | {checksum=true}    | *A0*Z<CR><LF>
            Beep 100                | *A4s1*I0:100*Z        | *A4s1*Z          | {}                 | *A4s1*Z
            Variable 4 3            | *Q3s4d0*Z             | *Q3s4d0:2*Z      | {value=2}          | *Q3s4d0:0*Z
            SetDriveSpeed 2 3 0     | *A2s4*I0:2*I1:3*I2:0*Y0:73*Z | *A2s4*Y0:44*Z | {speed=2.0}    | *A2s4*Y0:44*Z
            """)
    void keepsToTheSampleFrames(String call, String request, String reply, String values, String simulated) {
        Caller.Literal literal = new Caller(bench("")).literal(call, request, request.substring(0, 3), reply);
        assertThat(literal.values()).hasToString(values);
        assertThat(literal.simulated()).isEqualTo(simulated);
    }

    @ParameterizedTest
    @CsvSource({"*A2s4*I0:2*I1:3*I2:0*Z, *A2s4*Z", "*A2s4*I0:7*I1:3*I2:0*Z, *A2s4*F0:831*F1:Speed out of range*Z"})
    void theSimulatorAnswersSpeedsWithoutAChecksumAsInTheNotesAndObjects(String request, String reply) {
        Simulator device = Catalogue.create("coscom3-treadmill", Bench.START);
        device.receive(Conversation.bytes(request), Bench.START);
        assertThat(device.advance(Bench.START)).extracting(Conversation::show).containsExactly(reply);
        assertThat(device.journal().count(Journal.Type.VIOLATION)).isOne();
    }

    @Test
    void reachesTheOtherOperations() {
        Caller caller = new Caller(bench(",baud=9600"));
        assertThat(caller.call("D1").get("urns").toString()).contains("MCU5Treadmill:1", "TreadmillMeasures:1");
        assertThat(caller.call("DriveStatus")).containsEntry("meaning", "stopped");
        assertThat(caller.sentFor("SetDriveSpeed 1.5 0 0.25"))
                .anyMatch(text -> text.startsWith("*A2s4*I0:1.5*I1:0*I2:0.25*Y0"));
        assertThatThrownBy(() -> caller.call("SetDriveSpeed 2 7 0")).hasMessageContaining("acceleration");
        assertThatThrownBy(() -> caller.call("SetProtocolParams 0 0 0")).hasMessageContaining("failsafe");
        assertThatThrownBy(() -> caller.call("SetDriveSpeed 6.11 0 0")).hasMessageContaining("needs an index");
    }

    @Test
    void stopsAtTheSampleEventAndAtAnOldTimeoutOfZero() {
        Bench bench = bench("");
        Control control = running(bench, 2);
        bench.cable().inject(Conversation.bytes("*E8s4*V3:0*Y0:6B*Z"));
        assertThat(bench.await(control.ended()).cause()).isEqualTo(StopCause.STOP_KEY);

        control = running(bench, 2);
        bench.simulator().receive(Conversation.bytes("*A5s0d0*I0:0*Y0:E4*Z"), bench.now());
        assertThat(bench.await(control.ended()).cause()).isEqualTo(StopCause.FAILSAFE);
    }

    @Test
    void reportsASpeedThatTheMachineRefuses() {
        Bench bench = bench("");
        Map<Target, Range> wide = Map.of(Target.SPEED, new Range(0, 10));
        Control control = bench.withLimits(new Limits(wide, 0.5, Duration.ofSeconds(3), Duration.ofSeconds(2)))
                .takeControl();
        control.confirmStart();
        control.step(Load.of(Target.SPEED, 7));
        assertThat(bench.await(control.ended()).reason()).contains("831", "Speed out of range");
    }

    @Test
    void hasTheChecksumOnUnderControlAndLeavesItAsItWas() {
        Bench bench = bench(",crlf=on");
        bench.await(running(bench, 1).stop(StopCause.FINISHED, "done"));
        assertThat(bench.journal().entries(Journal.Type.SETTING, Journal.Type.VIOLATION))
                .extracting(Journal.Entry::what)
                .containsExactly("SetProtocolParams 1 1 1", "SetProtocolParams 0 1 1");
    }

    @Test
    void sendsNoLoadWhileItsOwnDecelerationCouldHideTheStopKey() {
        Bench bench = bench("");
        Control control = running(bench, 4);
        bench.await(control.step(Load.of(Target.SPEED, 1)));
        control.step(Load.of(Target.SPEED, 3));
        bench.after(Duration.ofSeconds(1), bench.machine()::pressStop);
        assertThat(bench.await(control.ended()).cause()).isEqualTo(StopCause.STOP_KEY);
        assertThat(bench.journal().count(Journal.Type.LOAD)).isEqualTo(2);
    }

    @Test
    void drivesAnMcu4OnlyIfTheLabSaysSo() {
        Bench refused = bench(",mcu=4");
        assertThatThrownBy(refused::takeControl).hasMessageContaining("allow.mcu4");
        assertThat(refused.journal().entries(Journal.Type.SETTING, Journal.Type.FAILSAFE_SET, Journal.Type.STOP))
                .isEmpty();
        assertThat(running(bench(",mcu=4", with(Map.of("allow_mcu4", true))), 1).ended())
                .isNotDone();
    }

    @Test
    void passesUnknownVariablesOnByIndexAndNamedOnesByName() {
        Bench raw = bench(",extras=on");
        running(raw, 2);
        assertThat(raw.log().values(new Channel("s2_v90", ""))).contains(2.0);
        assertThatThrownBy(() -> raw.device().check(Load.of(Target.GRADE, 2)))
                .hasMessageContaining("cannot be told its grade");

        Bench named =
                bench(",extras=on", with(Map.of("variables", "s2V90 speed m/s", "elevation_action", "A90s4 {grade}")));
        named.await(running(named, 2).step(Load.of(Target.GRADE, 3)));
        assertThat(named.log().values(Channel.SPEED)).contains(2.0);
        assertThat(named.machine().target().get(Target.GRADE)).hasValue(3);
    }

    @Test
    void refusesSettingsThatWouldMisuseAKnownAction() {
        assertThat(bench("", with(Map.of("elevation_action", "A2s4 {grade} 0 1")))
                        .detect()
                        .reason())
                .contains("elevation.action");
    }

    @Test
    void thePageListsWhatTheCodeHas() throws IOException {
        Capabilities capabilities = bench("", with(Map.of("elevation_action", "A90s4 {grade}")))
                .attach()
                .info()
                .capabilities();
        GeneratedDocs.check(
                Path.of("../docs/manual/drivers/coscom3.md"), "channels", GeneratedDocs.channels(capabilities));
        GeneratedDocs.check(
                Path.of("../docs/manual/drivers/coscom3.md"), "operations", GeneratedDocs.operations(capabilities));
    }
}
