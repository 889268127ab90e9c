package com.ergolink.web.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Load;
import com.ergolink.api.NotInControlException;
import com.ergolink.api.Registration;
import com.ergolink.api.State;
import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.workout.Phase;
import com.ergolink.api.workout.RunPlan;
import com.ergolink.coscom4.Coscom4Driver;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import com.ergolink.workout.run.WorkoutRunner;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;

/** Manual sessions on a simulated belt, on a virtual clock. */
class SessionsTest {
    private final Bench bench =
            Bench.of(Catalogue.create("coscom4-treadmill,pulse=100", Bench.START), new Coscom4Driver());
    private final FakeDisk disk = new FakeDisk();
    private final Sessions sessions = new Sessions(
            bench.lab(),
            bench.clock(),
            new WorkoutRunner(bench.lab(), bench.clock(), disk, this::tick),
            Path.of("unused"));
    private Registration renewals;

    private void tick(BooleanSupplier run) {
        bench.after(Duration.ofMillis(20), () -> {
            if (run.getAsBoolean()) {
                tick(run);
            }
        });
    }

    private Session start(Duration recovery) throws IOException {
        Device belt = bench.attach();
        bench.every(Duration.ofMillis(20), sessions::stopLapsed);
        return sessions.start(
                belt,
                folder ->
                        RunPlan.manual(belt, folder, ControlRequest.by("test")).withRecovery(recovery),
                sessions.stopsSoFar());
    }

    private Session running(Duration recovery) throws IOException {
        Session session = start(recovery);
        renewals = bench.every(Duration.ofMillis(250), session::renew);
        bench.runUntil(() -> bench.device().status().state() == State.CONTROLLED);
        session.run().setLoad(Load.of(Target.SPEED, 2));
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
        return bench.await(session.run().result()).stop().cause().word();
    }

    @Test
    void theMachineHasItsStopWithinThreeSecondsOfTheLastSignOfLife() throws IOException {
        Session session = running(Duration.ZERO);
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

        assertThatThrownBy(() -> start(Duration.ZERO)).hasMessageContaining("a stop came");

        assertThat(causeOfTheStop(sessions.all().get(0))).isEqualTo("requested");
        assertThat(bench.journal().count(Journal.Type.LOAD)).isZero();
    }

    @Test
    void theRecoveryNeedsNoLeaseAndItsResultOutlivesTheNextStart() throws IOException {
        Session session = running(Duration.ofMinutes(5));
        session.run().finish("symptoms");
        bench.runUntil(() -> session.run().progress().phase() == Phase.RECOVERY);
        renewals.close();
        bench.runFor(Duration.ofSeconds(10));
        session.renew();
        assertThat(session.ended()).isFalse();

        Session next = start(Duration.ZERO);

        assertThat(sessions.all()).containsExactly(next);
        assertThat(sessions.find(session.id()).orElseThrow().toJson().get("result"))
                .asString()
                .contains("end_reason=symptoms");
    }

    @Test
    void aFullDiskStopsTheBelt() throws IOException {
        Session session = running(Duration.ZERO);

        disk.failure.complete("the disk is full");

        assertThat(causeOfTheStop(session)).isEqualTo("shutdown");
    }
}
