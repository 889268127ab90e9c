package com.ergolink.export.report;

import com.ergolink.api.record.Summary;
import com.ergolink.api.results.Fact;
import com.ergolink.api.results.TestResults;
import com.ergolink.common.json.JsonValues;
import com.ergolink.common.text.Stopwatch;
import com.ergolink.export.markup.Markup;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Why and where the test ended. */
record Ending(TestResults test, Wording words) {
    void writeTo(Markup html) throws IOException {
        Summary summary = test.course().replay().summary();
        Optional<Map<String, @Nullable Object>> outcome = test.course().outcome();
        if (outcome.isPresent()) {
            ended(html, outcome.get());
        } else if (summary.condition() == Summary.Condition.RECORDING) {
            banner(
                    html,
                    "stopped",
                    words.of("Still running.", "Läuft noch."),
                    words.of(
                            "This report shows what was recorded so far.",
                            "Dieser Bericht zeigt, was bisher aufgezeichnet wurde."));
        } else {
            banner(
                    html,
                    "warning",
                    words.of("Unfinished.", "Unvollständig."),
                    stated().orElse(words.of(
                            "The recording breaks off, and does not say how the test ended.",
                            "Die Aufzeichnung bricht ab und sagt nicht, wie der Test endete.")));
        }
        if (summary.problem().isPresent()) {
            banner(
                    html,
                    "warning",
                    words.of("Data is missing.", "Es fehlen Daten."),
                    Wording.sentence(summary.problem().get()));
        }
    }

    private void ended(Markup html, Map<String, @Nullable Object> outcome) throws IOException {
        boolean completed = Objects.equals(outcome.get("completed"), true);
        boolean planned = test.course().replay().summary().setup().workout().isPresent();
        String word = !planned
                        || (completed && (stated().isPresent() || cutShort().isPresent()))
                ? words.of("Ended.", "Beendet.")
                : completed ? words.of("Completed.", "Abgeschlossen.") : words.of("Ended early.", "Vorzeitig beendet.");
        StringJoiner text = new StringJoiner(" ");
        if (!completed || stated().isEmpty()) {
            text.add(words.of(
                    Wording.sentence(JsonValues.text(outcome.get("reason")).orElse("")),
                    inGerman(String.valueOf(outcome.get("cause")))));
        }
        stated().ifPresent(text::add);
        cutShort().ifPresent(text::add);
        boolean unconfirmed = Objects.equals(outcome.get("confirmed"), false);
        if (unconfirmed) {
            String doubt =
                    JsonValues.text(outcome.get("doubt")).map(why -> ": " + why).orElse("");
            text.add(words.of(
                    "The machine did not confirm the stop" + doubt + ".", "Das Gerät hat den Stopp nicht bestätigt."));
        }
        banner(html, unconfirmed ? "warning" : completed ? "completed" : "stopped", word, text.toString());
    }

    private Optional<String> stated() {
        return test.fact(Fact.END_REASON)
                .map(reason -> words.of("Reason: ", "Abbruchgrund: ")
                        + switch (reason) {
                            case "exhaustion" -> words.of(reason, "Erschöpfung");
                            case "symptoms" -> words.of(reason, "Beschwerden");
                            case "target_reached" -> words.of("target reached", "Ziel erreicht");
                            default -> reason;
                        })
                .map(Wording::sentence);
    }

    private Optional<String> cutShort() {
        return test.stages().stream()
                .filter(row -> row.lap().isPresent() && !row.coolDown())
                .reduce((earlier, later) -> later)
                .filter(row -> row.completion() < 1 && row.planned().isPresent())
                .map(row -> String.format(
                        Locale.ROOT,
                        words.of("Stage %s was held for %s of %s min.", "Stufe %s wurde %s von %s min gehalten."),
                        row.key(),
                        Stopwatch.show(row.duration()),
                        Stopwatch.show(row.planned().orElseThrow())));
    }

    /** A recording words its reason in English, so the German report goes by the cause. */
    private static String inGerman(String cause) {
        return switch (cause) {
            case "finished" -> "Der Test endete regulär.";
            case "requested" -> "Das Personal hat den Test gestoppt.";
            case "stop_key" -> "Am Gerät wurde die Stopptaste gedrückt.";
            case "emergency" -> "Der Not-Halt wurde ausgelöst.";
            case "failsafe" -> "Die Sicherheitsabschaltung des Geräts hat ausgelöst.";
            case "declined" -> "Die Steuerung wurde am Gerät nicht freigegeben.";
            case "revoked" -> "Die Steuerung wurde am Gerät entzogen.";
            case "lease_lapsed" -> "Das steuernde Programm hat sich nicht mehr gemeldet.";
            case "limit" -> "Ein Grenzwert wurde erreicht oder ließ sich nicht mehr überwachen.";
            case "device_error" -> "Das Gerät hat einen Fehler gemeldet.";
            case "link_lost" -> "Die Verbindung zum Gerät ging verloren.";
            case "driver_lost" -> "Der Treiber des Geräts ist ausgefallen.";
            case "shutdown" -> "Ergolink wurde beendet.";
            default -> "";
        };
    }

    private static void banner(Markup html, String style, String word, String text) throws IOException {
        html.open("p", "class", "ending " + style)
                .element("strong", word)
                .text(" " + text)
                .closeLine();
    }
}
