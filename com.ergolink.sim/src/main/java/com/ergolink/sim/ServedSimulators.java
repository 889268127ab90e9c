package com.ergolink.sim;

import com.ergolink.api.LabClock;
import com.ergolink.api.sim.Model;
import com.ergolink.api.sim.Simulation;
import com.ergolink.api.sim.Simulator;
import com.ergolink.api.sim.SimulatorFactory;
import com.ergolink.api.sim.Simulators;
import com.ergolink.sim.device.Option;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Serves the models of every {@link SimulatorFactory} in real time, until they or it are closed. */
@Component
public final class ServedSimulators implements Simulators {
    /** Opens what a device is served on. */
    private interface Place {
        Jack open() throws IOException;
    }

    private final LabClock clock;
    private final Set<Simulation> serving = ConcurrentHashMap.newKeySet();

    /** The lowest ranking comes first. Outside a framework, where nothing replaces it, it has our own models. */
    @Reference
    volatile List<SimulatorFactory> factories = List.of(new StockSimulators());

    @Activate
    public ServedSimulators(@Reference LabClock clock) {
        this.clock = clock;
    }

    @Override
    public List<Model> models() {
        return ChosenModel.offeredBy(ranked()).values().stream()
                .map(ChosenModel::model)
                .toList();
    }

    @Override
    public Simulator create(String model, Instant start) {
        return chosen(model).switchOn(start);
    }

    @Override
    public Simulation serveOnPty(String model, Path link) throws IOException {
        return serve(chosen(model), () -> Pty.behind(link));
    }

    @Override
    public Simulation serveOnTcp(String model, int port) throws IOException {
        return serve(chosen(model), () -> TcpJack.listening(port));
    }

    @Override
    public Simulation dial(String model, int port) throws IOException {
        return serve(chosen(model), () -> TcpJack.dialling(port));
    }

    @Override
    public Simulation sendOnUdp(String model, int port) throws IOException {
        ChosenModel chosen = chosen(model);
        // Our radar has fixed frames only when asked, and our machines refuse that. A vendor's device is sent as it is.
        boolean needsFrames =
                chosen.factory() instanceof StockSimulators && !chosen.options().containsKey("frame");
        return serve(needsFrames ? chosen.with("frame", "87:15") : chosen, () -> new UdpJack(port));
    }

    private ChosenModel chosen(String model) {
        return ChosenModel.parse(model, ranked());
    }

    private List<SimulatorFactory> ranked() {
        List<SimulatorFactory> ranked = new ArrayList<>(factories);
        Collections.reverse(ranked);
        return ranked;
    }

    private Simulation serve(ChosenModel model, Place place) throws IOException {
        Simulator device = model.switchOn(clock.now());
        boolean trickles = "on".equals(model.options().get(Option.TRICKLE.name()));
        Simulation simulation = PacedSimulation.start(device, place.open(), clock, trickles, serving::remove);
        serving.add(simulation);
        return simulation;
    }

    @Deactivate
    public void close() {
        List.copyOf(serving).forEach(Simulation::close);
    }
}
