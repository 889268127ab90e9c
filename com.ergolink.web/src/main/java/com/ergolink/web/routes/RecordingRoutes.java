package com.ergolink.web.routes;

import com.ergolink.api.record.Export;
import com.ergolink.api.record.Format;
import com.ergolink.api.record.Recording;
import com.ergolink.api.record.Recordings;
import com.ergolink.api.record.Summary;
import com.ergolink.web.http.Exchange;
import com.ergolink.web.http.HttpError;
import com.ergolink.web.http.Lane;
import com.ergolink.web.http.Route;
import com.ergolink.web.session.Observation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The recordings in the one folder that was given, and nothing outside it. */
public record RecordingRoutes(Recordings recordings, Path folder, Observation observation) {
    public List<Route> routes() {
        return List.of(
                Route.get("/api/recordings", this::list),
                Route.get(
                        "/api/recordings/{recording}",
                        exchange -> exchange.reply(open(exchange).summary().toJson())),
                Route.get("/api/recordings/{recording}/export/{format}", this::export)
                        .in(Lane.EXPORT),
                Route.post(
                        "/api/observation/start",
                        exchange -> exchange.reply(201, Map.of("recording", observation.start()))),
                Route.post(
                        "/api/observation/finish",
                        exchange -> exchange.reply(Map.of("recording", observation.finish()))));
    }

    private void list(Exchange exchange) throws IOException {
        exchange.reply(recordings.list(folder).stream()
                .filter(summary -> isPlainFolder(summary.folder()))
                .map(Summary::toJson)
                .toList());
    }

    private void export(Exchange exchange) throws IOException {
        Format format = Format.parse(exchange.variable("format"));
        Export export = Export.as(format).atRate(exchange.queryNumber("rate").orElse(1));
        if (exchange.query("german_excel").filter("true"::equals).isPresent()) {
            export = export.forGermanExcel();
        }
        Recording recording = open(exchange);
        String file = exchange.variable("recording").replaceAll("[^A-Za-z0-9._-]", "_") + "." + format.word();
        exchange.setHeader("Content-Disposition", "attachment; filename=\"" + file + "\"");
        recording.export(export, exchange.stream(format.mediaType()));
    }

    /** The name is looked for among the folder's entries. No path is ever made from it. */
    private Recording open(Exchange exchange) throws IOException {
        String name = exchange.variable("recording");
        try (Stream<Path> entries = Files.list(folder)) {
            return recordings.open(entries.filter(entry -> name.equals(String.valueOf(entry.getFileName())))
                    .filter(RecordingRoutes::isPlainFolder)
                    .findFirst()
                    .orElseThrow(() -> new HttpError(404, "there is no such recording: /api/recordings lists them")));
        }
    }

    private static boolean isPlainFolder(Path entry) {
        return Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS);
    }
}
