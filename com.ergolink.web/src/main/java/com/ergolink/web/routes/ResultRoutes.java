package com.ergolink.web.routes;

import com.ergolink.api.Language;
import com.ergolink.api.record.Recording;
import com.ergolink.api.results.Entry;
import com.ergolink.api.results.EntryField;
import com.ergolink.api.results.Fact;
import com.ergolink.api.results.ResultOptions;
import com.ergolink.api.results.Results;
import com.ergolink.api.results.StageKey;
import com.ergolink.web.http.Exchange;
import com.ergolink.web.http.Fields;
import com.ergolink.web.http.HttpError;
import com.ergolink.web.http.Route;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A test's results, and what people add to them. None of it needs a session's key, so a second person can help. */
public record ResultRoutes(RecordingRoutes recordings, Results results) {
    private static final String ONE = RecordingRoutes.ONE;

    public List<Route> routes() {
        return List.of(
                Route.get(ONE + "/results", this::show),
                Route.post(ONE + "/entries", this::enter),
                Route.post(ONE + "/left-out", this::leaveOut),
                Route.post(ONE + "/choices", this::choose),
                Route.post(ONE + "/facts", this::state));
    }

    private void show(Exchange exchange) throws IOException {
        ResultOptions options = ResultOptions.USUAL;
        options = exchange.queryFlag("mph") ? options.inMph() : options;
        options = exchange.queryFlag("fit_rest") ? options.fittingRest() : options;
        options = exchange.query("language")
                .map(Language::parse)
                .map(options::inLanguage)
                .orElse(options);
        options = exchange.query("pulse_from").map(options::withPulseFrom).orElse(options);
        exchange.reply(results.of(recordings.open(exchange), options).toJson());
    }

    private void enter(Exchange exchange) throws IOException {
        Stream<String> names = Stream.of(EntryField.values()).map(EntryField::word);
        Fields fields = exchange.fields(
                Stream.concat(Stream.of("stage", "after"), names).toArray(String[]::new));
        Map<EntryField, String> values = new EnumMap<>(EntryField.class);
        for (EntryField field : EntryField.values()) {
            fields.asTyped(field.word()).ifPresent(text -> values.put(field, text));
        }
        if (values.isEmpty()) {
            throw new HttpError(400, "give at least one value, as in {\"stage\": 1, \"lactate\": 2.4}");
        }
        List<Entry> stored = results.enter(recordings.open(exchange), stage(fields), values);
        exchange.reply(201, stored.stream().map(Entry::toJson).toList());
    }

    private void leaveOut(Exchange exchange) throws IOException {
        Fields fields = exchange.fields("stage", "after", "left_out");
        results.leaveOut(recordings.open(exchange), stage(fields), fields.flag("left_out"));
        exchange.replyNothing();
    }

    private void choose(Exchange exchange) throws IOException {
        Fields fields = exchange.fields("analysis", "choice", "option");
        results.choose(
                recordings.open(exchange),
                fields.requiredText("analysis"),
                fields.requiredText("choice"),
                fields.requiredText("option"));
        exchange.replyNothing();
    }

    private void state(Exchange exchange) throws IOException {
        Fields fields = exchange.fields(Stream.of(Fact.values()).map(Fact::word).toArray(String[]::new));
        Recording recording = recordings.open(exchange);
        for (Fact fact : Fact.values()) {
            Optional<String> text = fields.text(fact.word());
            if (text.isPresent()) {
                results.state(recording, fact, text.get());
            }
        }
        exchange.replyNothing();
    }

    private static StageKey stage(Fields fields) {
        Map<String, String> json = new HashMap<>();
        json.put(
                "stage", fields.asTyped("stage").orElseThrow(() -> new HttpError(400, "the field 'stage' is missing")));
        fields.asTyped("after").filter(text -> !text.isEmpty()).ifPresent(text -> json.put("after", text));
        return StageKey.fromJson(json);
    }
}
