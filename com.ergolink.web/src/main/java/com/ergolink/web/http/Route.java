package com.ergolink.web.http;

import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A method and a path, and what answers them.
 *
 * @param path as OpenAPI writes it: {@code {name}} stands for one segment
 */
public record Route(String method, String path, Lane lane, Action action) {
    /** Answers a request. It may throw {@link HttpError} or {@link RefusedException}. */
    @FunctionalInterface
    public interface Action {
        void answer(Exchange exchange) throws IOException, InterruptedException;
    }

    public static Route get(String path, Action action) {
        return new Route("GET", path, Lane.ORDINARY, action);
    }

    public static Route post(String path, Action action) {
        return new Route("POST", path, Lane.ORDINARY, action);
    }

    public static Route put(String path, Action action) {
        return new Route("PUT", path, Lane.ORDINARY, action);
    }

    public static Route delete(String path, Action action) {
        return new Route("DELETE", path, Lane.ORDINARY, action);
    }

    public Route in(Lane other) {
        return new Route(method, path, other, action);
    }

    /** The path's variables, if it is this route's. */
    Optional<Map<String, String>> match(String requested) {
        String[] wanted = path.split("/", -1);
        String[] given = requested.split("/", -1);
        if (wanted.length != given.length) {
            return Optional.empty();
        }
        Map<String, String> variables = new HashMap<>();
        for (int i = 0; i < wanted.length; i++) {
            if (wanted[i].startsWith("{") && !given[i].isEmpty()) {
                variables.put(wanted[i].substring(1, wanted[i].length() - 1), given[i]);
            } else if (!wanted[i].equals(given[i])) {
                return Optional.empty();
            }
        }
        return Optional.of(variables);
    }
}
