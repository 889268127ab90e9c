package com.ergolink.web.routes;

import com.ergolink.api.Language;
import com.ergolink.api.archive.Archive;
import com.ergolink.api.archive.Listing;
import com.ergolink.api.archive.Page;
import com.ergolink.api.archive.Query;
import com.ergolink.api.record.Export;
import com.ergolink.api.record.Exports;
import com.ergolink.api.record.Recording;
import com.ergolink.api.record.Recordings;
import com.ergolink.web.http.Exchange;
import com.ergolink.web.http.HttpError;
import com.ergolink.web.http.Lane;
import com.ergolink.web.http.Route;
import com.ergolink.web.session.Observation;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The recordings in the one folder that was given, and nothing outside it. */
public record RecordingRoutes(Archive archive, Recordings recordings, Exports exports, Observation observation) {
    static final String ONE = "/api/recordings/{recording}";

    public List<Route> routes() {
        return List.of(
                Route.get("/api/recordings", exchange -> list(exchange, Query.ALL)),
                Route.get(ONE, this::describe),
                Route.delete(ONE, exchange -> exchange.reply(Map.of("in_bin", archive.bin(name(exchange))))),
                Route.get(ONE + "/workout", this::workout),
                Route.post(ONE + "/move", this::move),
                Route.get(ONE + "/export/{format}", this::export).in(Lane.EXPORT),
                Route.get("/api/formats", exchange -> exchange.reply(exports.formats())),
                Route.get("/api/bin", exchange -> list(exchange, Query.ALL.inBin())),
                Route.post(
                        "/api/bin/{recording}/restore",
                        exchange -> exchange.reply(Map.of("recording", archive.restore(name(exchange))))),
                Route.delete("/api/bin/{recording}", this::purge),
                Route.post(
                        "/api/observation/start",
                        exchange -> exchange.reply(201, Map.of("recording", observation.start()))),
                Route.post(
                        "/api/observation/finish",
                        exchange -> exchange.reply(Map.of("recording", observation.finish()))));
    }

    /** The archive looks the name up among its entries. No path is ever made from it. */
    Recording open(Exchange exchange) throws IOException {
        return recordings.open(archive.recording(name(exchange)).folder());
    }

    private void list(Exchange exchange, Query all) throws IOException {
        String sort = exchange.queryWord("sort", "start", "subject", "workout", "duration", "name");
        boolean descending =
                exchange.queryWord("order", "descending", "ascending").equals("descending");
        Query query = all.matching(exchange.query("q").orElse(""))
                .sortedBy(Query.Order.valueOf(sort.toUpperCase(Locale.ROOT)), descending)
                .page(
                        exchange.queryCount("offset").orElse(0),
                        exchange.queryCount("limit").orElse(Integer.MAX_VALUE));
        Page page =
                archive.search(exchange.query("subject").map(query::ofSubject).orElse(query));
        exchange.replyPage(page.recordings().stream().map(Listing::toJson).toList(), page.total());
    }

    /** A damaged recording is refused, with what is wrong with it. */
    private void describe(Exchange exchange) throws IOException {
        Listing listing = archive.recording(name(exchange));
        Map<String, @Nullable Object> json = new LinkedHashMap<>(listing.toJson());
        json.putAll(recordings.open(listing.folder()).summary().toJson());
        exchange.reply(json);
    }

    private void workout(Exchange exchange) throws IOException {
        exchange.reply(open(exchange)
                .summary()
                .setup()
                .workout()
                .orElseThrow(() -> new HttpError(404, "this recording has no workout")));
    }

    private void move(Exchange exchange) throws IOException {
        exchange.reply(archive.move(name(exchange), exchange.fields("subject").requiredText("subject"))
                .toJson());
    }

    private void purge(Exchange exchange) throws IOException {
        archive.purge(name(exchange));
        exchange.replyNothing();
    }

    private void export(Exchange exchange) throws IOException {
        Export export = Export.named(exchange.variable("format"))
                .atRate(exchange.queryNumber("rate").orElse(1));
        export = exchange.query("german_excel").filter("true"::equals).isPresent() ? export.forGermanExcel() : export;
        export = exchange.queryFlag("mph") ? export.inMph() : export;
        export = exchange.queryFlag("fit_rest") ? export.fittingRest() : export;
        export = exchange.query("language")
                .map(Language::parse)
                .map(export::inLanguage)
                .orElse(export);
        export = exchange.query("pulse_from").map(export::withPulseFrom).orElse(export);
        Exports.Content content = exports.prepare(open(exchange), export);
        String format = export.formatName();
        content.writeTo(exchange.attachment(
                name(exchange) + "." + format, exports.formats().getOrDefault(format, "application/octet-stream")));
    }

    private static String name(Exchange exchange) {
        return exchange.variable("recording");
    }
}
