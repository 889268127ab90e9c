package com.ergolink.sim;

import com.ergolink.api.sim.Model;
import com.ergolink.api.sim.Simulator;
import com.ergolink.api.sim.SimulatorFactory;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/** Offers the {@link Catalogue} as any vendor offers theirs. */
@Component
public final class StockSimulators implements SimulatorFactory {
    @Override
    public List<Model> models() {
        return Catalogue.models();
    }

    @Override
    public Simulator create(String model, Map<String, String> options, Instant start) {
        return Catalogue.create(
                model + options.entrySet().stream().map(option -> "," + option).collect(Collectors.joining()), start);
    }
}
