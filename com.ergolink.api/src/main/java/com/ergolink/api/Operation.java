package com.ergolink.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One function of a device's protocol.
 *
 * @param name readable, such as {@code ProgramSpeed}
 * @param aliases the protocol's own names, such as {@code S02}
 * @param parameters the arguments in the protocol's order, each with its unit, such as {@code speed (m/s)}
 * @param effect the strongest that it can have; a function that reads without arguments is then a query
 */
public record Operation(String name, List<String> aliases, String description, List<String> parameters, Effect effect) {
    public Operation {
        aliases = List.copyOf(aliases);
        parameters = List.copyOf(parameters);
    }

    /** Whether this is its name or an alias, in any letter case. */
    public boolean answersTo(String word) {
        return name.equalsIgnoreCase(word) || aliases.stream().anyMatch(word::equalsIgnoreCase);
    }

    public Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("name", name);
        json.put("aliases", aliases);
        json.put("description", description);
        json.put("parameters", parameters);
        json.put("effect", effect.name().toLowerCase(Locale.ROOT));
        return json;
    }
}
