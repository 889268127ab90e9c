package com.ergolink.coscom4;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Control;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import com.ergolink.testkit.Caller;
import com.ergolink.testkit.Conversation;
import com.ergolink.testkit.GeneratedDocs;
import com.ergolink.testkit.Traffic;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every function of the document, with its sample frames, through the driver and at the simulator. */
class SampleFramesTest {
    private static Bench bench(String variant) {
        return Bench.of(Catalogue.create("coscom4-" + variant, Bench.START), new Coscom4Driver());
    }

    private static Caller.Literal literal(Bench bench, String call, String request, String reply) {
        Caller caller = new Caller(bench);
        return caller.literal(call, request, request.substring(0, request.indexOf('s')) + "s0", reply);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            treadmill | SetEventMask 1001            | *A1s0*I0:1001*Y0:DE*Z                 | *A1s0*Y0:3F*Z
            treadmill | ResetFailsafe                | *A3s0*Y0:41*Z                         | *A3s0*Y0:41*Z
            treadmill | SetSpeed 1.30 0.20           | *A4s0*I0:1.30*I1:0.20*Y0:7F*Z         | *A4s0*Y0:42*Z
            treadmill | GetSpeedRange                | *A5s0*Y0:43*Z                         | *A5s0*O0:0.00*O1:6.11*Y0:8E*Z
            treadmill | GetAccelDecelRange           | *A6s0*Y0:44*Z                         | *A6s0*O0:0.10*O1:0.60*Y0:8E*Z
            treadmill | HoldSpeed                    | *A7s0*Y0:45*Z                         | *A7s0*Y0:45*Z
            treadmill | SetElevation 3.30            | *A8s0*I0:3.30*Y0:E7*Z                 | *A8s0*Y0:46*Z
            treadmill | SetElevationWithSpeed 3.30 0 | *A18s0*I0:3.30*I1:0*Y0:26*Z           | *A18s0*Y0:77*Z
            treadmill | HoldElevation                | *A10s0*Y0:6F*Z                        | *A10s0*Y0:6F*Z
            bike      | SetPower 50                  | *A11s0*I0:50*Y0:B2*Z                  | *A11s0*Y0:70*Z
            bike      | SetTorque 6.50               | *A16s0*I0:6.50*Y0:1B*Z                | *A16s0*Y0:75*Z
            bike      | SetCadence 80                | *A17s0*I0:80*Y0:BB*Z                  | *A17s0*Y0:76*Z
            stepper   | Start                        | *A12s0*Y0:71*Z                        | *A12s0*Y0:71*Z
            ladder    | SetPersonData M 26 176 73    | *A14s0*I0:M*I1:26*I2:176*I3:73*Y0:AA*Z | *A14s0*Y0:73*Z
            ladder    | GetPersonData                | *A20s0*Y0:70*Z                        | *A20s0*O0:M*O1:26*O2:176*O3:73*Y0:BF*Z
            treadmill | ResetCounterValues           | *A15s0*Y0:74*Z                        | *A15s0*Y0:74*Z
            treadmill | Beep 100                     | *A19s0*I0:100*Y0:E6*Z                 | *A19s0*Y0:78*Z
            """)
    void driverAndSimulatorBothKeepToTheSample(String variant, String call, String request, String reply) {
        assertThat(literal(bench(variant), call, request, reply).simulated()).isEqualTo(reply);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            treadmill | GetSpeedRange     | *A5s0*Y0:43*Z  | *A5s0*O0:0.00*O1:6.11*Y0:8E*Z  | {min=0.0, max=6.11}
            treadmill | GetElevationRange | *A9s0*Y0:47*Z  | *A9s0*O0:0.00*O1:22.00*Y0:BE*Z | {min=0.0, max=22.0}
            treadmill | ControlStatus     | *Q0s0*Y0:4E*Z  | *Q0s0:1*Y0:B9*Z                | {control_status=1}
            treadmill | ControlAllowed    | *Q1s0*Y0:4F*Z  | *Q1s0:1*Y0:BA*Z                | {control_allowed=1}
            treadmill | ActualSpeed       | *Q2s0*Y0:50*Z  | *Q2s0:2.10*Y0:4B*Z             | {speed=2.1}
            treadmill | TargetSpeed       | *Q3s0*Y0:51*Z  | *Q3s0:3.50*Y0:51*Z             | {target_speed=3.5}
            treadmill | ActualElevation   | *Q4s0*Y0:52*Z  | *Q4s0:3.50*Y0:52*Z             | {grade=3.5}
            treadmill | TargetElevation   | *Q5s0*Y0:53*Z  | *Q5s0:5.20*Y0:52*Z             | {target_grade=5.2}
            bike      | ActualPower       | *Q6s0*Y0:54*Z  | *Q6s0:125*Y0:26*Z              | {power=125.0}
            bike      | TargetPower       | *Q7s0*Y0:55*Z  | *Q7s0:175*Y0:2C*Z              | {target_power=175.0}
            bike      | ActualTorque      | *Q18s0*Y0:87*Z | *Q18s0:6.30*Y0:88*Z            | {torque=6.3}
            bike      | TargetTorque      | *Q19s0*Y0:88*Z | *Q19s0:6.50*Y0:8B*Z            | {target_torque=6.5}
            bike      | EnergyConsumption | *Q8s0*Y0:56*Z  | *Q8s0:213.23*Y0:B9*Z           | {energy=213.23}
            bike      | MET               | *Q9s0*Y0:57*Z  | *Q9s0:85*Y0:FE*Z               | {met=85.0}
            bike      | Time              | *Q10s0*Y0:7F*Z | *Q10s0:600*Y0:4F*Z             | {elapsed=600.0}
            bike      | Distance          | *Q11s0*Y0:80*Z | *Q11s0:10.25*Y0:B0*Z           | {distance=10.25}
            bike      | ActualCadence     | *Q12s0*Y0:81*Z | *Q12s0:80*Y0:23*Z              | {cadence=80.0}
            ladder    | Height            | *Q13s0*Y0:82*Z | *Q13s0:235*Y0:56*Z             | {height=235.0}
            bike      | HeartRate         | *Q14s0*Y0:83*Z | *Q14s0:140*Y0:52*Z             | {heart_rate=140.0}
            bike      | RRInterval        | *Q15s0*Y0:84*Z | *Q15s0:862*Y0:5E*Z             | {rr_interval=862.0}
            bike      | Errors            | *Q16s0*Y0:85*Z | *Q16s0:E100;E303*Y0:AB*Z       | {errors=[E100, E303]}
            stepper   | StepHeight        | *Q20s0*Y0:80*Z | *Q20s0:203*Y0:4F*Z             | {step_height=203.0}
            bike      | TargetCadence     | *Q21s0*Y0:81*Z | *Q21s0:80*Y0:23*Z              | {target_cadence=80.0}
            """)
    void readsTheSample(String variant, String call, String request, String reply, String values) {
        Caller.Literal literal = literal(bench(variant), call, request, reply);
        assertThat(literal.values()).hasToString(values);
        assertThat(literal.simulated()).doesNotContain("*F0");
    }

    @Test
    void identifiesTheSampleDevice() throws IOException {
        Conversation talk = Conversation.at(19_200).byteByByte(true);
        Identity identity = talk.ask("""
                # another protocol's probe lay in its buffer
                > *A0s0*Y0:3E*Z
                < *R1*F0:950*Y0:25*Z
                > *A0s0*Y0:3E*Z
                < *A0s0*O0:urn:schemas-coscom-org:device:Coscomv4Device:1*O1:1*O2:cos30007-01va06-0003*O3:1.0.0001*Y0:BF*Z
                """, () -> new Coscom4Driver().probe(talk)).orElseThrow();
        assertThat(identity.kind()).isEqualTo(Kind.LADDER);
        assertThat(identity.serial()).contains("cos30007-01va06-0003");
        assertThat(identity.firmware()).contains("1.0.0001");
        assertThat(new Caller(bench("ladder,serial=a*b")).call("GetDeviceInformation"))
                .containsEntry("serial", "a*b");
    }

    @Test
    void asksForControlAndStopsAsInTheSamples() {
        Bench bench = bench("treadmill");
        Control control = bench.attach().takeControl(ControlRequest.by("external software name wants to control"));
        bench.await(control.granted());
        assertThat(bench.await(bench.device().call("Stop", List.of())).values()).containsEntry("confirmed", true);
        assertThat(bench.log().traffic())
                .extracting(Traffic::text)
                .containsSubsequence(
                        "*A2s0*I0:external software name wants to control*Y0:3D*Z",
                        "*A2s0*Y0:40*Z",
                        "*A13s0*Y0:72*Z",
                        "*A13s0*Y0:72*Z");
        assertThat(new Caller(bench).sentFor("RequestControl hello"))
                .anyMatch(text -> text.startsWith("*A2s0*I0:hello"));
    }

    @Test
    void thePageListsWhatTheCodeHas() throws IOException {
        Map<String, Capabilities> variants = new LinkedHashMap<>();
        for (String variant : List.of("treadmill", "bike", "ladder", "crosstrainer", "stepper")) {
            variants.put(variant, bench(variant).attach().info().capabilities());
        }
        GeneratedDocs.check(Path.of("../docs/manual/drivers/coscom4.md"), "channels", GeneratedDocs.channels(variants));
        GeneratedDocs.check(
                Path.of("../docs/manual/drivers/coscom4.md"), "operations", GeneratedDocs.operations(variants));
    }
}
