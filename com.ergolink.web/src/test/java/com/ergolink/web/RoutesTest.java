package com.ergolink.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.archive.Archives;
import com.ergolink.coscom4.Coscom4Driver;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import com.ergolink.web.http.HttpJson;
import com.ergolink.web.http.Lane;
import com.ergolink.web.http.Route;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RoutesTest {
    private final Bench bench = Bench.of(Catalogue.create("coscom4-treadmill", Bench.START), new Coscom4Driver());
    private final Backend application = new Backend(
            new Services(
                    bench.lab(),
                    bench.clock(),
                    null,
                    null,
                    null,
                    null,
                    null,
                    null,
                    idle(Archives.class),
                    null,
                    null,
                    null),
            Path.of("unused"),
            Optional.empty());

    RoutesTest() throws IOException {}

    /** A service that answers only with further such services. */
    private static <S> S idle(Class<S> type) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> idle(method.getReturnType())));
    }

    @AfterEach
    void close() {
        application.close();
    }

    @Test
    void theDescriptionListsExactlyTheRoutesThatAreServed() throws IOException {
        List<String> described = new ArrayList<>();
        try (InputStream file = Backend.class.getResourceAsStream("/openapi.json")) {
            Map<?, ?> paths =
                    (Map<?, ?>) HttpJson.readObject(file.readAllBytes()).get("paths");
            paths.forEach((path, methods) ->
                    ((Map<?, ?>) methods).keySet().forEach(method -> described.add(method + " " + path)));
        }

        assertThat(application.routes())
                .filteredOn(route -> route.path().startsWith("/api/"))
                .map(route -> route.method().toLowerCase(Locale.ROOT) + " " + route.path())
                .containsExactlyInAnyOrderElementsOf(described);
    }

    @Test
    void onlyStopsAndSignsOfLifePassEveryLimit() {
        assertThat(application.routes())
                .filteredOn(route -> route.lane() == Lane.URGENT)
                .map(Route::path)
                .containsExactlyInAnyOrder(
                        "/api/stop",
                        "/api/checks/{check}/renew",
                        "/api/devices/{device}/stop",
                        "/api/sessions/{session}/renew",
                        "/api/sessions/{session}/finish");
    }
}
