package com.ergolink.sim;

import com.ergolink.api.RefusedException;
import com.ergolink.api.sim.Model;
import com.ergolink.api.sim.Simulator;
import com.ergolink.api.sim.SimulatorFactory;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A model as a user names it, such as {@code daum-bike,pulse=off}, with the factory that makes it. */
record ChosenModel(SimulatorFactory factory, Model model, Map<String, String> options) {
    /** The models by name. Of two with one name, that of the earlier factory counts. */
    static Map<String, ChosenModel> offeredBy(List<SimulatorFactory> factories) {
        Map<String, ChosenModel> offered = new LinkedHashMap<>();
        for (SimulatorFactory factory : factories) {
            factory.models()
                    .forEach(model -> offered.putIfAbsent(
                            model.name().toLowerCase(Locale.ROOT), new ChosenModel(factory, model, Map.of())));
        }
        return offered;
    }

    static ChosenModel parse(String text, List<SimulatorFactory> factories) {
        List<String> parts = List.of(text.split(",", -1));
        Map<String, ChosenModel> offered = offeredBy(factories);
        ChosenModel chosen = offered.get(parts.get(0).strip().toLowerCase(Locale.ROOT));
        if (chosen == null) {
            throw new RefusedException(
                    "there is no model '" + parts.get(0) + "'; there are " + String.join(", ", offered.keySet()));
        }
        for (String choice : parts.subList(1, parts.size())) {
            String[] pair = choice.split("=", 2);
            if (pair.length < 2) {
                throw new RefusedException(chosen.model.name() + ": write '" + choice + "' as option=value");
            }
            chosen = chosen.with(pair[0], pair[1].strip());
        }
        return chosen;
    }

    ChosenModel with(String option, String value) {
        String name = option.strip().toLowerCase(Locale.ROOT);
        if (!model.options().containsKey(name)) {
            throw new RefusedException(model.name() + " has no option '" + option + "'; there are "
                    + (model.options().isEmpty()
                            ? "none"
                            : String.join(", ", model.options().keySet())));
        }
        Map<String, String> more = new LinkedHashMap<>(options);
        more.put(name, value);
        return new ChosenModel(factory, model, more);
    }

    Simulator switchOn(Instant start) {
        return factory.create(model.name(), options, start);
    }
}
