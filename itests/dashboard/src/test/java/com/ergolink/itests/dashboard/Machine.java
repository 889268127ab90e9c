package com.ergolink.itests.dashboard;

import static com.ergolink.itests.dashboard.Waiting.await;

import com.ergolink.api.Target;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.SimulatedMachine;
import com.ergolink.api.sim.Simulation;
import com.ergolink.sim.ServedSimulators;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Instant;

/** A simulated machine on a loopback port. */
record Machine(Simulation simulation) implements AutoCloseable {
    static Machine start(String model, int port) throws IOException {
        return new Machine(new ServedSimulators(Instant::now).serveOnTcp(model, port));
    }

    static Machine start(String model) throws IOException {
        return start(model, 0);
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** As {@code --port} takes it. */
    String portNamed(String name) {
        return simulation.port() + ",name=" + name;
    }

    double speed() {
        return simulation.look(SimulatedMachine::actual).get(Target.SPEED).orElseThrow();
    }

    double targetSpeed() {
        return simulation.look(SimulatedMachine::target).get(Target.SPEED).orElseThrow();
    }

    long loadsReceived() {
        return simulation.journal().count(Journal.Type.LOAD);
    }

    void awaitMotion() {
        await().until(() -> speed() > 0);
    }

    void awaitStandstill() {
        await().until(() -> speed() == 0 && targetSpeed() == 0);
    }

    @Override
    public void close() {
        simulation.close();
    }
}
