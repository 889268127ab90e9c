package com.ergolink.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Kind;
import com.ergolink.api.sim.Model;
import com.ergolink.api.sim.SimulatedMachine;
import com.ergolink.api.sim.Simulator;
import com.ergolink.api.sim.SimulatorFactory;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class VendorModelsTest {
    private final List<Object> asked = new ArrayList<>();
    private final ServedSimulators simulators = new ServedSimulators(() -> Instant.EPOCH);

    private void offer(String name) {
        simulators.factories = List.of(
                new SimulatorFactory() {
                    @Override
                    public List<Model> models() {
                        return List.of(Model.of(name, "a vendor's", "acme", Kind.BIKE, Map.of("gain", "1 or 2")));
                    }

                    @Override
                    public Simulator create(String model, Map<String, String> options, Instant start) {
                        asked.addAll(List.of(model, options));
                        return Catalogue.create("daum-bike", start);
                    }
                },
                new StockSimulators());
    }

    @Test
    void aVendorsModelIsListedAndGetsOnlyOptionsThatItDeclares() {
        offer("acme-bike");
        assertThat(simulators.models())
                .extracting(Model::name)
                .contains("symeo")
                .endsWith("acme-bike");
        simulators.create("ACME-bike, Gain = 2", Instant.EPOCH);
        assertThat(asked).containsExactly("acme-bike", Map.of("gain", "2"));
        assertThatThrownBy(() -> simulators.create("acme-bike,pulse=off", Instant.EPOCH))
                .hasMessage("acme-bike has no option 'pulse'; there are gain");
        assertThatThrownBy(() -> simulators.create("acme", Instant.EPOCH)).hasMessageContaining("symeo, acme-bike");
    }

    @Test
    void ofTwoModelsWithOneNameTheHigherRankedCounts() {
        offer("symeo");
        assertThat(simulators.models()).hasSameSizeAs(Catalogue.models());
        assertThat(simulators.create("symeo", Instant.EPOCH)).isNotInstanceOf(SimulatedMachine.class);
    }
}
