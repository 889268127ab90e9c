package com.ergolink.export.report;

import com.ergolink.api.Kind;
import com.ergolink.api.Subject;
import com.ergolink.api.Target;
import com.ergolink.api.archive.Profile;
import com.ergolink.api.record.Setup;
import com.ergolink.api.results.Fact;
import com.ergolink.api.results.StageRow;
import com.ergolink.api.results.TestResults;
import com.ergolink.common.json.JsonValues;
import com.ergolink.common.text.Stopwatch;
import com.ergolink.export.markup.Markup;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Whose test it was, where, when, by whom, and by which protocol. */
record ReportHead(TestResults test, Letterhead lab, Optional<Profile> profile, Instant time, Wording words) {
    private Setup setup() {
        return test.course().replay().summary().setup();
    }

    Optional<String> examiner() {
        return test.fact(Fact.EXAMINER).or(() -> Optional.of(lab.examiner())).filter(name -> !name.isBlank());
    }

    private Optional<String> subject() {
        return setup().subject()
                .id()
                .map(id -> profile.flatMap(Profile::name)
                        .map(name -> name + " (" + id + ")")
                        .orElse(id));
    }

    /** It stands on every page. */
    String runningTitle() {
        return subject().map(name -> name + " · ").orElse("") + words.moment(time) + " · " + workoutName();
    }

    private String workoutName() {
        String name = setup().workout()
                .flatMap(workout -> JsonValues.text(workout.get("name")))
                .orElse("");
        return switch (name) {
            case "" ->
                test.course().steps().isEmpty()
                        ? words.of("Recording", "Aufzeichnung")
                        : words.of("Manual control", "Manuelle Steuerung");
            case "Step test" -> words.of(name, "Stufentest");
            case "Ramp test" -> words.of(name, "Rampentest");
            default -> name;
        };
    }

    void writeTo(Markup html) throws IOException {
        html.open("header").open("div");
        html.element("p", words.of("Exercise test report", "Bericht zum Belastungstest"), "class", "kicker");
        html.element("h1", workoutName()).close();
        html.open("div", "class", "lab")
                .open("p")
                .element("strong", lab.name())
                .element("span", lab.address())
                .close();
        logo(html);
        html.close().closeLine();

        Subject subject = setup().subject();
        Map<String, String> person = new LinkedHashMap<>();
        subject().ifPresent(name -> person.put(words.of("Subject", "Testperson"), name));
        profile.flatMap(Profile::dateOfBirth)
                .ifPresent(day -> person.put(words.of("Date of birth", "Geburtsdatum"), words.date(day)));
        subject.age().ifPresent(years -> person.put(words.of("Age", "Alter"), Integer.toString(years)));
        subject.sex()
                .ifPresent(sex -> person.put(
                        words.of("Sex", "Geschlecht"),
                        sex == Subject.Sex.MALE ? words.of("male", "männlich") : words.of("female", "weiblich")));
        subject.height().ifPresent(cm -> person.put(words.of("Height", "Größe"), words.upTo(cm, 1) + " cm"));
        subject.weight().ifPresent(kg -> person.put(words.of("Weight", "Gewicht"), words.upTo(kg, 1) + " kg"));
        facts(html, person);

        Map<String, String> occasion = new LinkedHashMap<>();
        occasion.put(words.of("Date", "Datum"), words.moment(time));
        examiner().ifPresent(name -> occasion.put(words.of("Examiner", "Untersucht von"), name));
        test.course().kind().ifPresent(kind -> occasion.put(words.of("Machine", "Gerät"), machine(kind)));
        occasion.put(words.of("Protocol", "Protokoll"), progression().orElseGet(this::workoutName));
        facts(html, occasion);
    }

    /** A faulty logo must not keep a subject from their report, so it is told on the screen alone. */
    private void logo(Markup html) throws IOException {
        if (lab.logo().isBlank()) {
            return;
        }
        String uri;
        try {
            uri = lab.logoUri();
        } catch (IOException fault) {
            html.element(
                    "p", "The logo in the settings is not shown: " + fault.getMessage() + ".", "class", "note screen");
            return;
        }
        html.empty("img", "src", uri, "alt", "Logo");
    }

    private String machine(Kind kind) {
        return switch (kind.name()) {
            case "treadmill" -> words.of("Treadmill", "Laufband");
            case "bike" -> words.of("Cycle ergometer", "Fahrradergometer");
            case "ladder" -> words.of("Ladder", "Leiterergometer");
            default ->
                Character.toUpperCase(kind.name().charAt(0)) + kind.name().substring(1);
        };
    }

    /** Such as "50 W, then 25 W more every 3:00 min", if the whole stages rise evenly in one load alone. */
    private Optional<String> progression() {
        List<StageRow> stages = test.stages().stream()
                .filter(row -> row.planned().isPresent() && !row.coolDown())
                .toList();
        if (stages.size() < 2
                || stages.stream().map(StageRow::planned).distinct().count() > 1) {
            return Optional.empty();
        }
        List<Target> rising = Arrays.stream(Target.values())
                .filter(target -> rise(stages, target, 1) > 0)
                .toList();
        if (rising.size() != 1
                || IntStream.range(1, stages.size())
                        .anyMatch(i ->
                                !(Math.abs(rise(stages, rising.get(0), i) - rise(stages, rising.get(0), 1)) < 1e-6))) {
            return Optional.empty();
        }
        ReportedChannel load = ReportedChannel.of(rising.get(0));
        String start = words.withUnit(load, setFor(stages.get(0), rising.get(0)));
        String step = words.withUnit(load, rise(stages, rising.get(0), 1));
        String every = Stopwatch.show(stages.get(0).planned().orElseThrow());
        String pause = test.course().steps().stream()
                .filter(each -> each.pause() && each.stage() > 0)
                .flatMap(each -> JsonValues.number(each.details().get("duration")).stream()
                        .mapToObj(Stopwatch::show))
                .findFirst()
                .map(length -> words.of(", pauses of " + length + " min", ", Pausen von " + length + " min"))
                .orElse("");
        return Optional.of(words.of(
                        "From " + start + ", +" + step + " every " + every + " min",
                        "Ab " + start + ", +" + step + " alle " + every + " min")
                + pause);
    }

    private static double rise(List<StageRow> stages, Target target, int stage) {
        return setFor(stages.get(stage), target) - setFor(stages.get(stage - 1), target);
    }

    /** The load with which a stage began; NaN if it set none. */
    private static double setFor(StageRow stage, Target target) {
        Object span =
                stage.lap().orElseThrow().step().details().get(target.measured().name());
        return span instanceof List<?> ends && !ends.isEmpty()
                ? JsonValues.number(ends.get(0)).orElse(Double.NaN)
                : Double.NaN;
    }

    private static void facts(Markup html, Map<String, String> facts) throws IOException {
        html.open("dl", "class", "facts");
        for (Map.Entry<String, String> fact : facts.entrySet()) {
            html.open("div")
                    .element("dt", fact.getKey())
                    .element("dd", fact.getValue())
                    .close();
        }
        html.closeLine();
    }
}
