package com.acme.treadmill;

import com.ergolink.api.Kind;
import com.ergolink.api.RefusedException;
import com.ergolink.api.sim.Model;
import com.ergolink.api.sim.Simulator;
import com.ergolink.api.sim.SimulatorFactory;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;

/** Offers the simulator to {@code ergolink simulate}. */
@Component
public final class TreadmillModels implements SimulatorFactory {
    @Override
    public List<Model> models() {
        return List.of(Model.of(
                "acme-treadmill",
                "An invented treadmill",
                "acmebelt",
                Kind.TREADMILL,
                Map.of("watchdog", "on, or off for the model that has none (default on)")));
    }

    @Override
    public Simulator create(String model, Map<String, String> options, Instant start) {
        return switch (options.getOrDefault("watchdog", "on")) {
            case "on" -> new TreadmillSimulator("AC2", start);
            case "off" -> new TreadmillSimulator("AC1", start);
            default -> throw new RefusedException(model + ": give watchdog=on or watchdog=off");
        };
    }
}
