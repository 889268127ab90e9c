package com.ergolink.itests.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.SimulatedMachine;
import com.ergolink.api.sim.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests that end early, each as the safety rules say. */
class EndingsTest extends Room {
    private static final String LONG = "duration,speed (km/h) / 3,2 / 600,2..8";

    private Launch underLoad(Simulation belt) throws IOException {
        Launch run = run(LONG, belt, "");
        Launch.until(() -> aim(belt) > 0);
        return run;
    }

    private void assertEnded(Launch run, Simulation belt, String cause) throws Exception {
        assertThat(run.exits(3).lines("end")).singleElement().asString().contains(cause);
        assertThat(Files.readString(folder.resolve("out/recording.json"))).contains("outcome", cause);
        assertThat(aim(belt)).isZero();
        assertThat(faults(belt)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"coscom4-treadmill", "daum-run"})
    void theStopKeyIsFinal(String model) throws Exception {
        Simulation belt = plugIn(model);
        Launch run = underLoad(belt);
        belt.act(SimulatedMachine::pressStop);
        assertEnded(run, belt, "stop_key");
        assertThat(belt.journal().count(Journal.Type.LOAD)).isOne();
    }

    @ParameterizedTest
    @CsvSource({"INT, coscom4-treadmill", "TERM, coscom2-treadmill"})
    void aSignalStopsTheMachine(String signal, String model) throws Exception {
        Simulation belt = plugIn(model);
        Launch run = underLoad(belt);
        run.signal(signal);
        assertEnded(run, belt, "confirmed");
        assertThat(belt.journal().count(Journal.Type.STOP)).isPositive();
    }

    @Test
    void aDeclinedRequestMovesNothing() throws Exception {
        Simulation belt = plugIn("coscom4-treadmill,confirm=decline");
        assertEnded(run(LONG, belt, ""), belt, "declined");
        assertThat(belt.journal().count(Journal.Type.LOAD)).isZero();
        assertThat(belt.journal().count(Journal.Type.CONTROL_REQUEST)).isOne();
    }

    @Test
    void aPauseHoldsTheWorkoutWhichThenGoesOn() throws Exception {
        Simulation belt = plugIn("coscom4-treadmill");
        Launch run = run("duration,speed (km/h) / 3,2 / 2,3", belt, "");
        Launch.until(() -> aim(belt) > 0);
        belt.act(SimulatedMachine::pause);
        long beats = belt.journal().count(Journal.Type.BEAT);
        Launch.until(() -> belt.journal().count(Journal.Type.BEAT) > beats + 4);
        assertThat(run.lines("state")).last().asString().contains("paused");
        assertThat(belt.journal().count(Journal.Type.LOAD)).isOne();
        belt.act(SimulatedMachine::resume);
        assertThat(run.exits(0).lines("step")).hasSize(2);
    }

    @Test
    void afterAKillTheFailsafeStopsTheBeltAndTheRecordingOpens() throws Exception {
        Simulation belt = plugIn("coscom2-treadmill");
        Launch run = underLoad(belt);
        run.close();
        Launch.until(() -> belt.journal().count(Journal.Type.FAILSAFE_FIRED) > 0);
        assertThat(aim(belt)).isZero();
        assertThat(start("monitor --for 1s --port " + belt.port()).exits(0).errors())
                .contains(folder.resolve("out").toString());
        assertThat(belt.journal().count(Journal.Type.LOAD)).isOne();
        assertThat(start("export out --format csv --to -").exits(0).output()).contains("heart_rate");
    }
}
