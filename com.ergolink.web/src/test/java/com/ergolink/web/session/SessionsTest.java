package com.ergolink.web.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.ControlRequest;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.Load;
import com.ergolink.api.Mirror;
import com.ergolink.api.NotInControlException;
import com.ergolink.api.Registration;
import com.ergolink.api.Sample;
import com.ergolink.api.State;
import com.ergolink.api.Subject;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.coscom4.Coscom4Driver;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

/** Manual sessions on a simulated belt, on a virtual clock. */
class SessionsTest {
    private final Bench bench =
            Bench.of(Catalogue.create("coscom4-treadmill,pulse=100", Bench.START), new Coscom4Driver());
    private final FakeDisk disk = new FakeDisk();
    private final Sessions sessions = new Sessions(bench.lab(), bench.clock(), null, disk, Path.of("unused"));
    private Registration renewals;

    private Session start(OptionalInt ceiling) throws IOException {
        Order order = new Order(bench.attach(), ControlRequest.by("test"), Subject.UNKNOWN, ceiling, Optional.empty());
        bench.every(Duration.ofMillis(20), sessions::stopLapsed);
        return sessions.start(order, Optional.empty(), sessions.stopsSoFar());
    }

    private Session running(OptionalInt ceiling) throws IOException {
        Session session = start(ceiling);
        renewals = bench.every(Duration.ofMillis(250), session::renew);
        bench.runUntil(() -> bench.device().status().state() == State.CONTROLLED);
        ((ManualDrive) session.drive()).set(Load.of(Target.SPEED, 2));
        bench.runFor(Duration.ofSeconds(20));
        assertThat(aim()).isEqualTo(2);
        return session;
    }

    private double aim() {
        return bench.machine().target().get(Target.SPEED).orElseThrow();
    }

    private Object causeOfTheStop(Session session) {
        bench.runUntil(() -> bench.device().status().state() == State.STOPPED);
        assertThat(aim()).isZero();
        return session.drive().result().join().get("cause");
    }

    @Test
    void theMachineHasItsStopWithinThreeSecondsOfTheLastSignOfLife() throws IOException {
        Session session = running(OptionalInt.empty());
        renewals.close();
        session.renew();

        bench.runFor(Duration.ofMillis(2400));
        assertThat(aim()).isEqualTo(2);
        bench.runFor(Duration.ofMillis(300));
        assertThat(aim()).isZero();
        assertThat(causeOfTheStop(session)).isEqualTo("lease_lapsed");
        assertThatThrownBy(session::renew).isInstanceOf(NotInControlException.class);
    }

    @Test
    void aStopThatComesDuringAStartWins() {
        disk.whileStarting = sessions::noteStop;

        assertThatThrownBy(() -> start(OptionalInt.empty())).hasMessageContaining("a stop came");

        assertThat(causeOfTheStop(sessions.all().get(0))).isEqualTo("requested");
        assertThat(bench.journal().count(Journal.Type.LOAD)).isZero();
    }

    @Test
    void thePulseCeilingStopsTheBelt() throws IOException {
        Session session = running(OptionalInt.of(170));

        bench.simulator().set("pulse", "170");

        assertThat(causeOfTheStop(session)).isEqualTo("limit");
    }

    @Test
    void theOperatorIsToldWhileTheCeilingIsBlind() throws IOException {
        Session session = running(OptionalInt.of(170));
        assertThat(session.drive().progress()).containsEntry("notice", "");

        bench.simulator().set("pulse", "off");
        bench.runFor(Duration.ofSeconds(15));

        assertThat(session.drive().progress().get("notice")).asString().contains("there is no pulse");
    }

    @Test
    void anotherRoomsPulseStopsNothing() throws IOException {
        running(OptionalInt.of(170));
        DeviceInfo own = bench.device().info();
        Mirror mirror = bench.lab()
                .mirror(new DeviceInfo(
                        "b.belt", own.port(), own.baud(), own.driver(), own.identity(), own.capabilities()));

        mirror.publish(new Sample("b.belt", bench.now(), Map.of("heart_rate", 200.0), Optional.empty()));
        bench.runFor(Duration.ofSeconds(2));

        assertThat(aim()).isEqualTo(2);
    }

    @Test
    void aMistypedSpeedThatIsCorrectedDuringItsWarningIsNeverSent() throws IOException {
        ManualDrive hand = (ManualDrive) running(OptionalInt.empty()).drive();

        hand.set(Load.of(Target.SPEED, 6).with(Target.GRADE, 3));
        bench.runFor(Duration.ofSeconds(1));
        hand.set(Load.of(Target.SPEED, 1));
        assertThat(hand.progress()).containsEntry("next", Map.of("speed", 1.0, "grade", 3.0));
        bench.runFor(Duration.ofSeconds(10));

        assertThat(bench.journal().entries(Journal.Type.LOAD))
                .map(entry -> entry.load().get(Target.SPEED).orElse(0))
                .doesNotContain(6.0);
        assertThat(bench.machine().target().toJson())
                .containsEntry("speed", 1.0)
                .containsEntry("grade", 3.0);
        assertThat(hand.progress()).containsEntry("notice", "").containsEntry("next", null);
    }

    @Test
    void aFullDiskStopsTheBelt() throws IOException {
        Session session = running(OptionalInt.empty());

        disk.failure.complete("the disk is full");

        assertThat(causeOfTheStop(session)).isEqualTo("shutdown");
    }
}
