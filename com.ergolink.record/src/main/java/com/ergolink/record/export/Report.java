package com.ergolink.record.export;

import com.ergolink.api.Kind;
import com.ergolink.api.Subject;
import com.ergolink.common.file.WholeFile;
import com.ergolink.common.json.JsonValues;
import com.ergolink.common.measure.Micros;
import com.ergolink.common.measure.Tally;
import com.ergolink.record.format.Manifest;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One page that a lab can print and hand over. Its times count from the first load. */
final class Report implements WholeFile.Content {
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("d MMMM uuuu, HH:mm 'UTC'xxx", Locale.ENGLISH);

    private final Exercise exercise;
    private final Survey survey;
    private final boolean live;
    private final ZoneId zone;
    private final Units units;
    private final long origin;
    private final List<Quantity> shown;
    private final Chart chart;
    private final OxygenCost cost;
    private final List<Lap> laps;
    private final Vo2max vo2max;

    Report(Exercise exercise, boolean live, ZoneId zone, Units units) throws IOException {
        this.units = units;
        this.exercise = exercise;
        this.live = live;
        this.zone = zone;
        survey = exercise.survey();
        origin = exercise.laps().get(0).from();
        shown = exercise.series().keySet().stream().filter(this::isTelling).toList();
        chart = new Chart(survey, shown, origin, units);
        cost = new OxygenCost(exercise);
        laps = Lap.of(exercise, point -> {
            chart.add(point);
            cost.add(point);
        });
        vo2max = Vo2max.of(survey.manifest().setup(), survey.outcome());
    }

    /** Machines also report figures that they merely derive, such as a bike's speed. Those show only as targets, and so do those that stay at zero. */
    private boolean isTelling(Quantity quantity) {
        if (survey.stages().stream()
                .anyMatch(
                        stage -> stage.targets().containsKey(quantity.channel().name()))) {
            return true;
        }
        Tally measured = Objects.requireNonNull(exercise.series().get(quantity)).tally();
        if (measured.min() == 0 && measured.max() == 0) {
            return false;
        }
        return switch (quantity) {
            case HEART_RATE -> true;
            case SPEED, GRADE -> !exercise.isOn(Kind.BIKE) || !exercise.series().containsKey(Quantity.POWER);
            case POWER, CADENCE -> !exercise.isOn(Kind.TREADMILL);
            case TORQUE -> false;
        };
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        Manifest manifest = survey.manifest();
        String title = manifest.workoutName().orElse("Recording");
        String date = DATE.format(Micros.after(manifest.start(), origin).atZone(zone));
        Markup html = new Markup(out)
                .raw("<!DOCTYPE html>\n")
                .open("html", "lang", "en")
                .open("head");
        html.empty("meta", "charset", "utf-8");
        html.empty(
                "meta",
                "http-equiv",
                "Content-Security-Policy",
                "content",
                "default-src 'none'; style-src 'unsafe-inline'");
        html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        html.element("title", title + ", " + date)
                .open("style")
                .raw(styles())
                .close()
                .closeLine();
        html.open("body").open("main").open("header").open("div");
        html.element("p", "Exercise test report", "class", "kicker").element("h1", title);
        html.element("p", date, "class", "date").close();
        subject(html, manifest.setup().subject());
        html.closeLine();
        ending(html);
        figures(html);
        if (!shown.isEmpty()) {
            html.open("section", "id", "course").element("h2", "Course of the test");
            chart.writeTo(html);
            html.closeLine();
        }
        stagesOrMarkers(html);
        estimates(html);
        new Provenance(exercise, origin).writeTo(html);
        html.element(
                "footer",
                "Recorded with " + ("Ergolink " + manifest.version()).strip()
                        + ", which is not a certified medical device. This report is no diagnosis.");
        html.close().close().closeLine().flush();
    }

    private static String styles() throws IOException {
        try (InputStream css = Objects.requireNonNull(Report.class.getResourceAsStream("report.css"))) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static void subject(Markup html, Subject subject) throws IOException {
        Map<String, String> facts = new LinkedHashMap<>();
        subject.id().ifPresent(id -> facts.put("Subject", id));
        subject.sex().ifPresent(sex -> facts.put("Sex", sex.name().toLowerCase(Locale.ROOT)));
        subject.age().ifPresent(years -> facts.put("Age", Integer.toString(years)));
        subject.height().ifPresent(cm -> facts.put("Height", Wording.upTo(cm, 1) + " cm"));
        subject.weight().ifPresent(kg -> facts.put("Weight", Wording.upTo(kg, 1) + " kg"));
        html.open("dl", "class", "subject");
        for (Map.Entry<String, String> fact : facts.entrySet()) {
            html.open("div")
                    .element("dt", fact.getKey())
                    .element("dd", fact.getValue())
                    .close();
        }
        html.close();
    }

    private void ending(Markup html) throws IOException {
        Optional<String> failure = survey.manifest().ending().flatMap(Manifest.Ending::failure);
        if (survey.outcome().isPresent()) {
            Map<String, @Nullable Object> outcome = survey.outcome().get();
            String reason =
                    Wording.sentence(JsonValues.text(outcome.get("reason")).orElse(""));
            boolean completed = Objects.equals(outcome.get("completed"), true);
            String word = completed
                    ? "Completed."
                    : survey.manifest().setup().workout().isPresent() ? "Ended early." : "Ended.";
            if (Objects.equals(outcome.get("confirmed"), false)) {
                String doubt = JsonValues.text(outcome.get("doubt"))
                        .map(why -> ": " + why)
                        .orElse("");
                banner(html, "warning", word, reason + " The machine did not confirm the stop" + doubt + ".");
            } else {
                banner(html, completed ? "completed" : "stopped", word, reason);
            }
        } else if (live) {
            banner(html, "stopped", "Still running.", "This report shows what was recorded so far.");
        } else {
            banner(html, "warning", "Unfinished.", "The recording breaks off, and does not say how the test ended.");
        }
        if (failure.isPresent()) {
            banner(html, "warning", "Data is missing.", Wording.sentence(failure.get()));
        }
    }

    private static void banner(Markup html, String style, String word, String text) throws IOException {
        html.open("p", "class", "ending " + style)
                .element("strong", word)
                .text(" " + text)
                .closeLine();
    }

    private void figures(Markup html) throws IOException {
        Lap total = Lap.total(laps);
        html.open("dl", "class", "figures");
        figure(html, "", "Duration", Wording.clock(total.stage().to() - origin), "");
        if (exercise.hasDistance() && shown.contains(Quantity.SPEED)) {
            figure(html, "", "Distance", Wording.fixed(total.metres(), 0), "m");
        }
        for (Map.Entry<Quantity, Series> entry : exercise.series().entrySet()) {
            Quantity quantity = entry.getKey();
            if (shown.contains(quantity)) {
                String title = "Peak " + quantity.title().toLowerCase(Locale.ROOT);
                figure(
                        html,
                        quantity.channel().name(),
                        title,
                        units.show(quantity, entry.getValue().tally().max()),
                        units.unit(quantity));
            }
        }
        if (!Double.isNaN(vo2max.value())) {
            figure(html, "", "Estimated VO₂max", Wording.fixed(vo2max.value(), 1), "ml/kg/min");
        }
        html.closeLine();
    }

    private static void figure(Markup html, String style, String title, String value, String unit) throws IOException {
        html.open("div", "class", style).element("dt", title);
        html.open("dd").text(value + " ").element("small", unit).close().close();
    }

    private void stagesOrMarkers(Markup html) throws IOException {
        if (!survey.stages().isEmpty()) {
            List<Quantity> loads = shown.stream()
                    .filter(quantity -> quantity != Quantity.HEART_RATE)
                    .toList();
            new StageTable(exercise, laps, loads, origin, units).writeTo(html);
        } else if (!survey.markers().isEmpty()) {
            Table table =
                    new Table(html, "Markers", List.of(Table.Column.number("Time", ""), Table.Column.text("Note")));
            for (Marker marker : survey.markers()) {
                table.row(List.of(Wording.clock(marker.micros()), marker.describe()));
            }
            table.end("");
        }
    }

    private void estimates(Markup html) throws IOException {
        if (survey.stages().isEmpty()) {
            return;
        }
        html.open("section", "id", "estimates").element("h2", "Estimates").open("dl", "class", "estimates");
        estimate(html, "VO₂max", vo2max.value(), vo2max.explanation());
        if (!Double.isNaN(cost.peak())) {
            estimate(html, "Peak oxygen cost", cost.peak(), cost.explanation());
        }
        html.close().closeLine();
    }

    private static void estimate(Markup html, String title, double value, String explanation) throws IOException {
        html.element("dt", title);
        html.element(
                "dd", Double.isNaN(value) ? Wording.NONE : Wording.fixed(value, 1) + " ml/kg/min", "class", "amount");
        html.element("dd", explanation);
    }
}
