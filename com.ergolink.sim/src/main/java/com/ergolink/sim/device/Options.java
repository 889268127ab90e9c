package com.ergolink.sim.device;

import com.ergolink.api.RefusedException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The choices for one device. */
public final class Options {
    private final String model;
    private final Map<String, Option> known = new LinkedHashMap<>();
    private final Map<String, String> chosen = new HashMap<>();

    /** Reads choices such as {@code seed=7}, and throws {@link RefusedException} for a bad one. */
    public Options(String model, List<Option> options, List<String> choices) {
        this.model = model;
        options.forEach(option -> known.put(option.name(), option));
        for (String choice : choices) {
            String[] pair = choice.split("=", 2);
            if (pair.length < 2) {
                throw new RefusedException(model + ": write '" + choice + "' as option=value");
            }
            choose(named(pair[0]), pair[1].strip());
        }
    }

    private Option named(String name) {
        Option option = known.get(name.strip().toLowerCase(Locale.ROOT));
        if (option == null) {
            throw new RefusedException(
                    model + " has no option '" + name + "'; there are " + String.join(", ", known.keySet()));
        }
        return option;
    }

    private void choose(Option option, String value) {
        if (!value.matches(option.values())) {
            throw new RefusedException(
                    model + ": " + option.name() + "=" + value + " is not valid. Give " + option.help());
        }
        chosen.put(option.name(), value);
    }

    void change(String name, String value) {
        Option option = named(name);
        if (!option.live()) {
            throw new RefusedException(model + " cannot change " + option.name() + " while it runs");
        }
        choose(option, value);
    }

    public String text(Option option) {
        return chosen.getOrDefault(option.name(), option.fallback());
    }

    public boolean is(Option option, String value) {
        return text(option).equals(value);
    }

    public boolean isOn(Option option) {
        return is(option, "on");
    }

    public int number(Option option) {
        return Integer.parseInt(text(option));
    }

    public double decimal(Option option) {
        return Double.parseDouble(text(option));
    }
}
