package com.ergolink.launcher;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One clause of a header in OSGi's syntax. Felix's own parser also builds filters and versions, which every start would
 * have to wait for.
 *
 * @param parameters attributes and directives alike, without their types and quotes
 */
record Clause(List<String> names, Map<String, String> parameters) {
    static List<Clause> parse(@Nullable String header) {
        List<Clause> clauses = new ArrayList<>();
        for (String text : split(header == null ? "" : header, ',')) {
            Clause clause = new Clause(new ArrayList<>(), new HashMap<>());
            for (String part : split(text, ';')) {
                int equals = part.indexOf('=');
                if (equals < 0) {
                    clause.names.add(part);
                } else {
                    int colon = part.indexOf(':');
                    String key = part.substring(0, colon < 0 ? equals : Math.min(colon, equals));
                    String value = part.substring(equals + 1).replace("\"", "").replace("'", "");
                    clause.parameters.put(key.strip(), value.strip());
                }
            }
            if (!clause.names.isEmpty()) {
                clauses.add(clause);
            }
        }
        return clauses;
    }

    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            char next = at < text.length() ? text.charAt(at) : separator;
            if (next == '"' || next == '\'') {
                at = Math.max(at, text.indexOf(next, at + 1));
            } else if (next == separator) {
                parts.add(text.substring(start, at).strip());
                start = at + 1;
            }
        }
        parts.removeIf(String::isEmpty);
        return parts;
    }

    String name() {
        return names.get(0);
    }

    /** Empty if it has no such parameter. */
    String get(String parameter) {
        return parameters.getOrDefault(parameter, "");
    }

    /** Each name, as {@code namespace=name}. */
    List<String> keys(String namespace) {
        List<String> keys = new ArrayList<>();
        for (String name : names) {
            keys.add(namespace + "=" + name);
        }
        return keys;
    }
}
