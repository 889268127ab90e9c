package com.ergolink.sim;

import com.ergolink.api.LabClock;
import com.ergolink.api.sim.Model;
import com.ergolink.api.sim.Simulation;
import com.ergolink.api.sim.Simulator;
import com.ergolink.api.sim.Simulators;
import com.ergolink.sim.device.Appliance;
import com.ergolink.sim.device.Option;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Serves simulators in real time, until they or it are closed. */
@Component
public final class ServedSimulators implements Simulators {
    private final LabClock clock;
    private final Set<Simulation> serving = ConcurrentHashMap.newKeySet();

    @Activate
    public ServedSimulators(@Reference LabClock clock) {
        this.clock = clock;
    }

    @Override
    public List<Model> models() {
        return Catalogue.models();
    }

    @Override
    public Simulator create(String model, Instant start) {
        return Catalogue.create(model, start);
    }

    @Override
    public Simulation serveOnPty(String model, Path link) throws IOException {
        Appliance device = Catalogue.switchOn(model, clock.now());
        return serve(device, Pty.behind(link));
    }

    @Override
    public Simulation serveOnTcp(String model, int port) throws IOException {
        Appliance device = Catalogue.switchOn(model, clock.now());
        return serve(device, TcpJack.listening(port));
    }

    @Override
    public Simulation dial(String model, int port) throws IOException {
        Appliance device = Catalogue.switchOn(model, clock.now());
        return serve(device, TcpJack.dialling(port));
    }

    @Override
    public Simulation sendOnUdp(String model, int port) throws IOException {
        Appliance device = Catalogue.switchOn(model.contains("frame=") ? model : model + ",frame=87:15", clock.now());
        return serve(device, new UdpJack(port));
    }

    private Simulation serve(Appliance device, Jack jack) {
        Simulation simulation =
                PacedSimulation.start(device, jack, clock, device.options().isOn(Option.TRICKLE), serving::remove);
        serving.add(simulation);
        return simulation;
    }

    @Deactivate
    public void close() {
        List.copyOf(serving).forEach(Simulation::close);
    }
}
