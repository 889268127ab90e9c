package com.ergolink.results;

import com.ergolink.api.Channel;
import com.ergolink.api.Language;
import com.ergolink.api.State;
import com.ergolink.api.results.Choice;
import com.ergolink.api.results.StageKey;
import com.ergolink.api.results.StageRow;
import com.ergolink.common.measure.Micros;
import com.ergolink.common.text.Stopwatch;
import com.ergolink.results.course.RecordedCourse;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** What a reader must know of a test's figures. */
final class Caveats {
    private final WorkedResults test;
    private final Language language;
    private final List<String> notes = new ArrayList<>();

    private Caveats(WorkedResults test) {
        this.test = test;
        language = test.options().language();
    }

    static List<String> of(WorkedResults test) {
        Caveats caveats = new Caveats(test);
        caveats.pulse();
        caveats.pauses();
        caveats.markers();
        caveats.decisions();
        return List.copyOf(caveats.notes);
    }

    private void add(String english, String german, Object... values) {
        notes.add(String.format(Locale.ROOT, language.pick(english, german), values));
    }

    private void pulse() {
        RecordedCourse course = test.course();
        long implausible = course.implausiblePulses();
        if (implausible == 1) {
            add("One pulse reading was left out as implausible.", "Ein Pulswert wurde als unplausibel ausgelassen.");
        } else if (implausible > 1) {
            add(
                    "%d pulse readings were left out as implausible.",
                    "%d Pulswerte wurden als unplausibel ausgelassen.", implausible);
        }
        if (!course.subjectSeries().containsKey(Channel.HEART_RATE)
                && !course.pulseCandidates().isEmpty()) {
            add(
                    "No pulse was recorded for this subject. If that of another device was theirs, name it with --pulse-from.",
                    "Für diese Person wurde kein Puls aufgezeichnet. War es der eines anderen Geräts, nennen Sie es mit --pulse-from.");
        }
        test.options()
                .pulseFrom()
                .ifPresent(device -> add(
                        "The pulse is that of %s, as named for this evaluation.",
                        "Der Puls stammt von %s, wie für diese Auswertung angegeben.", device));
    }

    private void pauses() {
        long micros = test.course().pauses().stream()
                .filter(pause -> pause.reason().equals(State.PAUSED.word()))
                .mapToLong(pause -> pause.to() - pause.from())
                .sum();
        if (micros > 0) {
            add(
                    "The test was paused on the machine for %s min. No mean or total counts that time.",
                    "Der Test war am Gerät %s min lang unterbrochen. Diese Zeit zählt in keinem Mittelwert und keiner Summe.",
                    Stopwatch.show(Micros.seconds(micros)));
        }
    }

    private void markers() {
        test.additions()
                .refusedMarkers()
                .forEach((marker, reason) -> add(
                        "The marker “%s” is not counted as an entry, since %s.",
                        "Die Markierung „%s“ zählt nicht als Eintrag, da ihr Wert nicht möglich ist.",
                        marker.describe(),
                        reason));
    }

    private void decisions() {
        for (StageRow row : test.stages()) {
            if (row.leftOut()) {
                add(
                        "The examiner left the lactate %s (%s mmol/l) out of the analysis.",
                        "Der Laktatwert %s (%s mmol/l) wurde von Hand aus der Auswertung ausgeschlossen.",
                        where(row.key()),
                        language.number(row.lactate().orElseThrow(), 2));
            }
        }
        for (Analysed analysis : test.analysed()) {
            for (Choice choice : analysis.choices()) {
                String option = test.chosen(analysis.id()).getOrDefault(choice.id(), choice.usual());
                if (!option.equals(choice.usual()) && choice.options().containsKey(option)) {
                    add(
                            "%s: the examiner chose %s instead of %s.",
                            "%s: Von Hand wurde %s statt %s gewählt.",
                            choice.label(),
                            choice.options().get(option),
                            Objects.toString(choice.options().get(choice.usual())));
                }
            }
        }
    }

    private String where(StageKey row) {
        return switch (row.part()) {
            case REST -> language.pick("at rest", "in Ruhe");
            case EXERCISE -> language.pick("of stage ", "der Stufe ") + row.number();
            case RECOVERY -> language.pick("of recovery +", "der Erholung +") + Stopwatch.show(row.number());
        };
    }
}
