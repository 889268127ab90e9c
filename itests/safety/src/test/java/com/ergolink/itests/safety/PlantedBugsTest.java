package com.ergolink.itests.safety;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.acme.treadmill.TreadmillDriver;
import com.acme.treadmill.TreadmillSimulator;
import com.ergolink.api.Effect;
import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.api.Limits;
import com.ergolink.api.Load;
import com.ergolink.api.Target;
import com.ergolink.api.driver.Call;
import com.ergolink.api.driver.ControlTerms;
import com.ergolink.api.driver.Link;
import com.ergolink.testkit.Conformance;
import com.ergolink.testkit.Conformance.Check;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The bugs that a vendor's first driver has, planted in the example: the conformance suite names each. */
class PlantedBugsTest {
    enum Bug {
        ALWAYS_STOPPED(Check.STOP, "hasStopped", "hasStopped()", (arguments, original, link) -> true),
        STOPPED_AFTER_ANY_ANSWER(
                Check.STOP, "hasStopped", "hasStopped()", (arguments, original, link) -> original.call() != null),
        NEVER_STOPPED(Check.STOP, "hasStopped", "hasStopped()", (arguments, original, link) -> original.call() == null),
        STOP_SENDS_NOTHING(Check.STOP, "stop", "after stop()", (arguments, original, link) -> Duration.ofSeconds(2)),
        READS_TEN_TIMES_TOO_MUCH(Check.LOADS, "attach", "faster than it was told", reading("speed", 10)),
        READS_A_TENTH(Check.LOADS, "attach", "belt", reading("speed", 0.1)),
        READS_A_LITTLE_TOO_MUCH(Check.LOADS, "attach", "readings of speed", reading("speed", 1.08)),
        SETS_TOO_MUCH(Check.LOADS, "set", "aims at", (arguments, original, link) -> {
            double asked = (double) arguments[1];
            arguments[1] = asked * 1.1;
            original.call();
            return asked;
        }),
        NEVER_LOOKS_FOR_THE_KEY(
                Check.STOP_KEY,
                "set",
                "right before set()",
                (arguments, original, link) -> sendSpeed(link, (double) arguments[1])),
        RESENDS_WITHOUT_A_LOOK(Check.STOP_KEY, "set", "sent again", (arguments, original, link) -> {
            return exchange(link, "GET").contains("HELD") ? sendSpeed(link, (double) arguments[1]) : original.call();
        }),
        OPERATION_DECLARES_LESS(
                Check.LIMITS,
                "prepare",
                "SetSpeed",
                declaring(call -> Call.moving(
                        Load.of(Target.SPEED, call.load().get(Target.SPEED).orElseThrow() / 3.6), call.exchange()))),
        OPERATION_DECLARES_NO_LOAD(
                Check.LIMITS, "prepare", "SetSpeed", declaring(call -> Call.moving(Load.NONE, call.exchange()))),
        OPERATION_IS_NO_SETTING(
                Check.LIMITS, "prepare", "SetSpeed", declaring(call -> Call.of(Effect.SETTING, call.exchange()))),
        NEVER_ARMS(Check.FAILSAFE, "takeControl", "failsafe at the first load", (arguments, original, link) -> {
            arguments[0] = new ControlTerms("test", Duration.ZERO, Limits.DEFAULT);
            return original.call();
        });

        private final Check check;
        private final String method;
        private final String named;
        private final FaultyDriver.Fault fault;

        Bug(Check check, String method, String named, FaultyDriver.Fault fault) {
            this.check = check;
            this.method = method;
            this.named = named;
            this.fault = fault;
        }
    }

    @ParameterizedTest
    @EnumSource(Bug.class)
    void theSuiteNamesIt(Bug bug) {
        assertThatThrownBy(() -> suite(bug.method, bug.fault).run(bug.check))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(bug.named);
    }

    @ParameterizedTest
    @CsvSource({
        "coscom4-bike, power",
        "coscom4-bike, cadence",
        "coscom4-treadmill, grade",
        "coscom4-treadmill, distance",
        "coscom4-treadmill, heart_rate"
    })
    void anyOtherChannelThatIsTenTimesTooLargeIsNamed(String model, String channel) {
        Conformance suite = Conformance.of(
                () -> FaultyDriver.of(Stock.DRIVERS.get("coscom4").get(), "attach", reading(channel, 10)), model);
        assertThatThrownBy(() -> suite.run(Check.LOADS)).hasMessageContaining(channel);
    }

    @Test
    void theSoundDriverPassesThoseChecks() {
        Arrays.stream(Bug.values())
                .map(bug -> bug.check)
                .distinct()
                .forEach(suite("none", (arguments, original, link) -> null)::run);
    }

    @Test
    void aFailsafeThatTheMachineDoesNotHaveIsNoticed() {
        Conformance boasting = Conformance.of(
                () -> FaultyDriver.of(
                        new TreadmillDriver(),
                        "probe",
                        (arguments, original, link) ->
                                ((Optional<?>) original.call()).map(found -> Identity.of(Kind.TREADMILL, "AC2"))),
                start -> new TreadmillSimulator("AC1", start));
        assertThatThrownBy(() -> boasting.run(Check.FAILSAFE)).hasMessageContaining("failsafe at the first load");
    }

    private static Conformance suite(String method, FaultyDriver.Fault fault) {
        return Conformance.of(
                () -> FaultyDriver.of(new TreadmillDriver(), method, fault),
                start -> new TreadmillSimulator("AC2", start));
    }

    private static FaultyDriver.Fault declaring(UnaryOperator<Call> lie) {
        return (arguments, original, link) -> lie.apply((Call) original.call());
    }

    private static FaultyDriver.Fault reading(String channel, double factor) {
        return FaultyDriver.observing("sample", (observer, sample) -> {
            Map<String, Double> values = new HashMap<>();
            ((Map<?, ?>) sample[1])
                    .forEach((name, value) ->
                            values.put((String) name, (double) value * (name.equals(channel) ? factor : 1)));
            observer.sample((Instant) sample[0], values);
        });
    }

    /** Sends the load until it is answered, and never looks for the stop key. */
    private static double sendSpeed(Link link, double speed) throws IOException {
        String answer = "";
        while (answer.isEmpty()) {
            answer = exchange(link, String.format(Locale.ROOT, "SPEED %.2f 0.50", speed));
        }
        return speed;
    }

    private static String exchange(Link link, String command) throws IOException {
        String body = "99 " + command;
        link.followUp(
                String.format(Locale.ROOT, "#%s*%02d\r", body, body.chars().sum() % 100)
                        .getBytes(StandardCharsets.US_ASCII));
        Instant deadline = link.now().plusMillis(150);
        StringBuilder answer = new StringBuilder();
        for (int next = link.read(deadline); next != '\r' && next != Link.NOTHING; next = link.read(deadline)) {
            answer.append((char) next);
        }
        return answer.toString();
    }
}
