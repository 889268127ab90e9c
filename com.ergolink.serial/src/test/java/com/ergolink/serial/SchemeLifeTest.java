package com.ergolink.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.ergolink.api.Channel;
import com.ergolink.api.DriverInfo;
import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.api.PortSpec;
import com.ergolink.api.PortStatus;
import com.ergolink.api.StopCause;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.Session;
import com.ergolink.api.port.PortUser;
import com.ergolink.api.port.Supervisor;
import com.ergolink.api.scheme.PortScheme;
import com.ergolink.api.scheme.SampleScheme;
import com.ergolink.api.scheme.SampleSink;
import com.ergolink.api.scheme.SampleSource;
import com.ergolink.serial.core.DriverSet;
import com.ergolink.serial.core.PortTimes;
import com.ergolink.serial.source.SourceScheme;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Vendors' schemes on the real transport, with the lab's side played by the test. */
class SchemeLifeTest implements PortUser {
    private final ThreadedTransport transport =
            new ThreadedTransport(Instant::now, new DriverSet(), () -> PortTimes.DEFAULT);
    private final List<String> told = new CopyOnWriteArrayList<>();
    private final List<Instant> stamps = new CopyOnWriteArrayList<>();

    private static final class Straps implements SampleScheme {
        final List<Optional<Identity>> opened = new CopyOnWriteArrayList<>();
        final AtomicInteger closed = new AtomicInteger();
        volatile SampleSink sink;

        @Override
        public String name() {
            return "acme";
        }

        @Override
        public SampleSource open(PortSpec port, Optional<Identity> earlier, SampleSink given) {
            if (port.address().endsWith("broken")) {
                throw new UnsatisfiedLinkError("no acme.dll");
            }
            sink = given;
            opened.add(earlier);
            return new SampleSource(
                    Identity.of(new Kind("strap"), "1").withSerial("7"), List.of(Channel.HEART_RATE), () -> {
                        closed.incrementAndGet();
                        if (port.address().endsWith("stuck")) {
                            throw new IllegalStateException("a defect in close");
                        }
                    });
        }
    }

    private PortScheme add(Straps straps) {
        PortScheme scheme =
                new SourceScheme(straps, new DriverInfo("acme", "com.acme", "1.0.0", "acme.jar"), Instant::now);
        transport.add(scheme, 0);
        return scheme;
    }

    private Straps attached() {
        Straps straps = new Straps();
        add(straps);
        transport.open(PortSpec.parse("acme://7"), this).settled().join();
        return straps;
    }

    @AfterEach
    void close() {
        transport.close();
    }

    @Test
    void aScanFindsASourceAndLetsGoOfIt() throws InterruptedException {
        Straps straps = new Straps();
        add(straps);

        List<PortStatus> found =
                transport.scan(List.of(PortSpec.parse("ACME://stuck"), PortSpec.parse("acme://broken")));

        assertThat(found.get(0).toJson())
                .containsEntry("driver", "acme")
                .containsEntry("kind", "strap")
                .containsEntry("baud", null);
        assertThat(found.get(1).reason()).isEqualTo("acme:// threw UnsatisfiedLinkError: no acme.dll");
        assertThat(straps.closed).hasValue(1);
    }

    @Test
    void samplesKeepTheirTimesUnlessThoseRunBackwardsOrAreAbsurd() {
        SampleSink sink = attached().sink;
        Instant measured = sink.now().minusSeconds(2);

        sink.sample(measured, Map.of("heart_rate", 120.0));
        sink.sample(measured.minusSeconds(1), Map.of("heart_rate", 121.0));
        sink.sample(Instant.EPOCH, Map.of("heart_rate", 122.0));

        await().until(() -> stamps.size() == 3);
        assertThat(stamps).startsWith(measured, measured);
        assertThat(stamps.get(2)).isAfterOrEqualTo(measured.plusSeconds(2));
        assertThat(told).anyMatch(line -> line.contains("far from the present"));
    }

    @Test
    void aSourceThatEndsIsOpenedAgainAndKnowsWhatItWas() {
        Straps straps = attached();

        straps.sink.sample(Instant.now(), Map.of("heart_rate", 120.0));
        straps.sink.ended("out of range");

        await().until(() -> straps.opened.size() == 2);
        assertThat(stamps).hasSize(1);
        assertThat(told).contains("LINK_LOST out of range");
        assertThat(straps.opened.get(1).flatMap(Identity::serial)).contains("7");
        assertThat(straps.closed).hasValue(1);
    }

    @Test
    void aSchemeThatLeavesIsLetGoOfAndItsSuccessorGetsThePort() {
        Straps first = new Straps();
        PortScheme leaving = add(first);
        transport.open(PortSpec.parse("acme://7"), this).settled().join();

        transport.remove(leaving);

        assertThat(first.closed).hasValue(1);
        assertThat(told).contains("DRIVER_LOST the bundle that offers acme:// was removed");
        Straps second = new Straps();
        add(second);
        await().until(() -> second.opened.size() == 1);
        assertThat(first.opened).hasSize(1);
    }

    @Override
    public void changed(PortStatus status) {}

    @Override
    public void vanished(String port) {}

    @Override
    public Supervisor supervise(PortSpec port, PortStatus.Found found, Runnable wake) {
        AtomicReference<Session> session = new AtomicReference<>();
        AtomicBoolean woundDown = new AtomicBoolean();
        Observer observer = fake(
                Observer.class,
                (method, arguments) ->
                        method.equals("sample") ? stamps.add((Instant) arguments[0]) : told.add((String) arguments[0]));
        return fake(Supervisor.class, (method, arguments) -> switch (method) {
            case "observer" -> observer;
            case "attached" -> session.getAndSet((Session) arguments[0]);
            case "receive", "turn" -> {
                session.get().poll();
                yield Instant.now().plusSeconds(1);
            }
            case "windDown" -> woundDown.getAndSet(true);
            case "isWoundDown" -> woundDown.get();
            case "mayChangeDriver" -> true;
            case "lost" -> {
                told.add(((StopCause) arguments[0]).name() + " " + arguments[1]);
                yield fake(
                        Supervisor.Farewell.class,
                        (name, none) -> name.equals("silence") ? Duration.ZERO : new byte[0]);
            }
            default -> false;
        });
    }

    private interface Answers {
        Object to(String method, Object[] arguments) throws IOException;
    }

    private static <T> T fake(Class<T> type, Answers answers) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> answers.to(method.getName(), arguments)));
    }
}
