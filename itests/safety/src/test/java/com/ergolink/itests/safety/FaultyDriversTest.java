package com.ergolink.itests.safety;

import static com.ergolink.itests.safety.FaultyDriver.observing;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Effect;
import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.api.Operation;
import com.ergolink.api.Target;
import com.ergolink.api.driver.Call;
import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.driver.Link;
import com.ergolink.testkit.Bench;
import com.ergolink.testkit.Conformance;
import com.ergolink.testkit.Conformance.Check;
import com.ergolink.wire.Numbers;
import com.ergolink.wire.ergometer.Interview;
import com.ergolink.wire.soh.Line;
import com.ergolink.wire.soh.Packet;
import com.ergolink.wire.soh.Request;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each check of the conformance suite can fail: for each there is a driver with the fault that it looks for. */
class FaultyDriversTest {
    private record Case(String model, String method, FaultyDriver.Fault fault) {}

    private static final String BELT = "daum-run,manual=on";

    @ParameterizedTest
    @EnumSource(Check.class)
    void theCheckFails(Check check) {
        Case faulty = caseFor(check);
        Supplier<DeviceDriver> sound = Stock.DRIVERS.get(Stock.driverOf(faulty.model()));
        Conformance.of(() -> FaultyDriver.of(sound.get(), "none", faulty.fault()), faulty.model())
                .run(check);
        assertThatThrownBy(() -> Conformance.of(
                                () -> FaultyDriver.of(sound.get(), faulty.method(), faulty.fault()), faulty.model())
                        .run(check))
                .isInstanceOf(AssertionError.class);
    }

    private static Case caseFor(Check check) {
        return switch (check) {
            case DETECTION -> new Case(BELT, "probe", (arguments, original, link) -> Optional.empty());
            case HARMLESS ->
                new Case(BELT, "probe", (arguments, original, link) -> {
                    send(link, "F00", "0");
                    return original.call();
                });
            case NO_FALSE_MATCH ->
                new Case(
                        BELT,
                        "probe",
                        (arguments, original, link) -> new Interview(link)
                                .version().stream()
                                        .mapToObj(version -> Identity.of(Kind.TREADMILL, "2.01"))
                                        .findFirst());
            case CHUNKING -> new Case("symeo", "receive", FaultyDriversTest::dropsWhatIsNoWholeFrame);
            case GARBAGE ->
                new Case("symeo", "attach", observing("skipped", (observer, values) -> {
                    throw new IllegalStateException("unexpected bytes");
                }));
            case INTEGRITY ->
                new Case(
                        "symeo",
                        "attach",
                        observing(
                                "skipped", (observer, values) -> observer.sample(Bench.START, Map.of("range", 999.0))));
            case LOST_LINK ->
                new Case("symeo", "probe", new FaultyDriver.Fault() {
                    private int serial;

                    @Override
                    public Object instead(Object[] arguments, Callable<Object> original, Link link) throws Exception {
                        return ((Optional<?>) original.call())
                                .map(identity -> ((Identity) identity).withSerial("no. " + serial++));
                    }
                });
            case HANDOVER ->
                new Case(BELT, "attach", (arguments, original, link) -> {
                    Instant until = link.now().plusSeconds(1);
                    while (link.read(until) != Link.NOTHING) {
                        // It dawdles.
                    }
                    return original.call();
                });
            case FAILSAFE ->
                new Case("daum-run", "takeControl", (arguments, original, link) -> {
                    original.call();
                    return send(link, "F00", "0");
                });
            case STOP -> new Case("coscom4-treadmill", "stop", (arguments, original, link) -> Duration.ZERO);
            case STOP_KEY ->
                new Case("daum-run", "set", (arguments, original, link) -> {
                    send(link, "A00", "4");
                    original.call();
                    send(link, "P01", "");
                    send(link, "S02", Numbers.format((double) arguments[1], 2));
                    return arguments[1];
                });
            case BLIND_STOP -> new Case("daum-run", "blindStop", (arguments, original, link) -> new byte[0]);
            case LIMITS ->
                new Case("daum-run", "prepare", (arguments, original, link) -> {
                    Call call = (Call) original.call();
                    return Call.of(
                            Effect.QUERY,
                            ((Operation) arguments[0]).answersTo("S02")
                                    ? () -> Map.of("sent", send(link, "S02", "3.00"))
                                    : call.exchange());
                });
            case READINGS ->
                new Case(
                        BELT,
                        "attach",
                        observing(
                                "sample",
                                (observer, sample) ->
                                        observer.sample((Instant) sample[0], Map.of("heart_rate", 1200.0))));
            case LOADS ->
                new Case("coscom4-treadmill", "set", (arguments, original, link) -> {
                    Object asked = arguments[1];
                    arguments[1] = arguments[0] == Target.GRADE ? (double) asked / 10 : asked;
                    original.call();
                    return asked;
                });
            case SLOW_REPLIES ->
                new Case(BELT, "probe", (arguments, original, link) -> {
                    Instant asked = link.now();
                    Object found = original.call();
                    return link.now().isAfter(asked.plusMillis(200)) ? Optional.empty() : found;
                });
            case SLOW_REPLIES_UNDER_LOAD ->
                new Case("coscom4-treadmill", "set", (arguments, original, link) -> {
                    Instant sent = link.now();
                    Object inForce = original.call();
                    return link.now().isAfter(sent.plusMillis(70)) ? original.call() : inForce;
                });
            case PAUSE -> new Case("coscom4-treadmill", "attach", observing("paused", (observer, values) -> {}));
            case HANDOVER_UNDER_LOAD -> new Case("daum-run", "handOver", (arguments, original, link) -> Map.of());
        };
    }

    private static Object dropsWhatIsNoWholeFrame(Object[] arguments, Callable<Object> original, Link link)
            throws Exception {
        original.call();
        if (link.now().equals(link.arrival())) {
            // It waits for one more byte, which on a line that hands over lots is not there yet.
            link.read(link.now().plus(link.wireTime(1)).plusNanos(1000));
        }
        return null;
    }

    private static String send(Link link, String header, String data) throws IOException {
        return new Line(link, new Line.Listener() {})
                .ask(Request.of(new Packet(header, data)))
                .data();
    }
}
