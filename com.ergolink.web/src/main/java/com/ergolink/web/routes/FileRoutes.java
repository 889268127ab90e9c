package com.ergolink.web.routes;

import com.ergolink.api.results.Colour;
import com.ergolink.web.http.Exchange;
import com.ergolink.web.http.HttpError;
import com.ergolink.web.http.Lane;
import com.ergolink.web.http.Route;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The files inside this bundle: the page, and the description of the API.
 *
 * @param logo h/p/cosmos's logo as a PNG file, if the lab has it
 */
public record FileRoutes(Optional<Path> logo) {
    private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w-]*(?:\\.[a-z]+)*\\.([a-z0-9]+)");
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html; charset=utf-8",
            "js",
            "text/javascript; charset=utf-8",
            "css",
            "text/css; charset=utf-8",
            "svg",
            "image/svg+xml",
            "woff2",
            "font/woff2",
            "json",
            "application/json");

    /** The empty frame that the page writes a report into. A report has inline styles, and may run no script. */
    private static final String REPORT_POLICY =
            "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none';"
                    + " frame-ancestors 'self'";

    public List<Route> routes() {
        return List.of(
                Route.get("/api/openapi.json", exchange -> send(exchange, "/", "openapi.json")),
                file("/", exchange -> send(exchange, "/page/", "index.html")),
                file("/report", exchange -> {
                    exchange.setHeader("Content-Security-Policy", REPORT_POLICY);
                    send(exchange, "/page/", "report.html");
                }),
                file("/hpcosmos-logo.png", this::sendLogo),
                file("/{file}", exchange -> send(exchange, "/page/", exchange.variable("file"))),
                file("/js/{file}", exchange -> send(exchange, "/page/js/", exchange.variable("file"))),
                file("/js/{folder}/{file}", FileRoutes::sendModule),
                file("/css/curves.css", FileRoutes::sendColours),
                file("/css/{file}", exchange -> send(exchange, "/page/css/", exchange.variable("file"))),
                file("/fonts/{file}", exchange -> send(exchange, "/page/fonts/", exchange.variable("file"))),
                file("/uplot/{file}", exchange -> send(exchange, "/page/uplot/", exchange.variable("file"))));
    }

    private static Route file(String path, Route.Action action) {
        return Route.get(path, action).in(Lane.FILES);
    }

    private void sendLogo(Exchange exchange) throws IOException {
        if (logo.isPresent()) {
            Files.copy(logo.get(), exchange.stream("image/png"));
        } else {
            exchange.replyNothing();
        }
    }

    private static void sendModule(Exchange exchange) throws IOException {
        String folder = exchange.variable("folder");
        if (!folder.matches("[a-z]+")) {
            throw new HttpError(404, "there is no such file");
        }
        send(exchange, "/page/js/" + folder + "/", exchange.variable("file"));
    }

    /** The report takes its colours from the same list, so a curve looks the same on the screen and on paper. */
    private static void sendColours(Exchange exchange) throws IOException {
        StringBuilder css = new StringBuilder();
        for (Colour colour : Colour.values()) {
            css.append("""
                    :root { --%1$s: %2$s; }
                    :root[data-theme="dark"] { --%1$s: %3$s; }
                    [data-colour="%1$s"] { --ink: var(--%1$s); }
                    """.formatted(colour.word(), colour.light(), colour.dark()));
        }
        exchange.stream("text/css; charset=utf-8").write(css.toString().getBytes(StandardCharsets.UTF_8));
    }

    private static void send(Exchange exchange, String folder, String name) throws IOException {
        Matcher parts = NAME.matcher(name);
        String type = parts.matches() ? TYPES.get(parts.group(1)) : null;
        try (InputStream content = type == null ? null : FileRoutes.class.getResourceAsStream(folder + name)) {
            if (type == null || content == null) {
                throw new HttpError(404, "there is no such file");
            }
            content.transferTo(exchange.stream(type));
        }
    }
}
