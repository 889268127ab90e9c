package com.ergolink.web.routes;

import com.ergolink.api.Subject;
import com.ergolink.api.archive.Profile;
import com.ergolink.api.archive.SubjectListing;
import com.ergolink.api.archive.Subjects;
import com.ergolink.web.http.Exchange;
import com.ergolink.web.http.Fields;
import com.ergolink.web.http.HttpError;
import com.ergolink.web.http.Lane;
import com.ergolink.web.http.Route;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The lab's subjects. An id may hold any character, a slash too, so it stands in the query and never in the path. */
public record SubjectRoutes(Subjects subjects) {
    public List<Route> routes() {
        return List.of(
                Route.get("/api/subjects", this::list),
                Route.post("/api/subjects", this::add),
                Route.get(
                        "/api/subject",
                        exchange -> exchange.reply(find(exchange).toJson())),
                Route.put("/api/subject", this::change),
                Route.delete(
                        "/api/subject",
                        exchange ->
                                exchange.reply(Map.of("erased_tests", subjects.erase(exchange.requiredQuery("id"))))),
                Route.get("/api/subject/export", this::export).in(Lane.EXPORT));
    }

    private void list(Exchange exchange) throws IOException {
        List<SubjectListing> found =
                new ArrayList<>(subjects.search(exchange.query("q").orElse("")));
        if (exchange.queryWord("sort", "name", "last_test").equals("last_test")) {
            // Someone who was added and has no test yet is likely to be next.
            found.sort(Comparator.comparing(
                            (SubjectListing subject) -> subject.lastTest().orElse(Instant.MAX))
                    .reversed());
        }
        exchange.replyPage(
                found.stream()
                        .skip(exchange.queryCount("offset").orElse(0))
                        .limit(exchange.queryCount("limit").orElse(Integer.MAX_VALUE))
                        .map(SubjectListing::toJson)
                        .toList(),
                found.size());
    }

    private void add(Exchange exchange) throws IOException {
        Fields fields = exchange.fields("id", "name", "date_of_birth", "sex", "height", "weight");
        exchange.reply(
                201, subjects.add(profile(fields.requiredText("id"), fields)).toJson());
    }

    private void change(Exchange exchange) throws IOException {
        Fields fields = exchange.fields("name", "date_of_birth", "sex", "height", "weight");
        exchange.reply(
                subjects.save(profile(find(exchange).profile().id(), fields)).toJson());
    }

    private void export(Exchange exchange) throws IOException {
        String id = exchange.requiredQuery("id");
        subjects.export(
                id, !exchange.queryFlag("anonymous"), exchange.attachment("ergolink-subject.zip", "application/zip"));
    }

    private SubjectListing find(Exchange exchange) throws IOException {
        return subjects.find(exchange.requiredQuery("id"))
                .orElseThrow(() -> new HttpError(404, "there is no such subject: /api/subjects lists them"));
    }

    private static Profile profile(String id, Fields fields) {
        return new Profile(
                id,
                fields.text("name"),
                fields.text("date_of_birth").map(SubjectRoutes::date),
                sex(fields),
                fields.number("height"),
                fields.number("weight"));
    }

    static Optional<Subject.Sex> sex(Fields fields) {
        return fields.text("sex").map(word -> switch (word.toLowerCase(Locale.ROOT)) {
            case "female" -> Subject.Sex.FEMALE;
            case "male" -> Subject.Sex.MALE;
            default -> throw new HttpError(400, "the field 'sex' must be female or male, or be left out");
        });
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw new HttpError(400, "the field 'date_of_birth' must be a date such as 1994-03-27");
        }
    }
}
