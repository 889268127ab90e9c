package com.ergolink.analysis.lactate;

import com.ergolink.analysis.lactate.StepTest.BloodSample;
import com.ergolink.analysis.lactate.Threshold.Found;
import com.ergolink.analysis.lactate.Threshold.Missing;
import com.ergolink.api.Language;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A test's thresholds by every method, and the zones that follow from the selected two. */
record Evaluation(StepTest test, Selection selection, Map<Method, Threshold> thresholds) {
    static Evaluation of(StepTest test, Selection selection, boolean fitRest) {
        return new Evaluation(test, selection, Method.applyAll(test, fitRest));
    }

    Optional<Found> found(Method method) {
        return thresholds.get(method) instanceof Found found ? Optional.of(found) : Optional.empty();
    }

    /** Empty if the method has a value. */
    String reason(Method method, Language language) {
        return thresholds.get(method) instanceof Missing missing ? missing.reason(language) : "";
    }

    /** Three or five, or else none. */
    List<Zone> zones(int count) {
        double lt1 = found(selection.lt1()).map(Found::load).orElse(Double.NaN);
        double lt2 = found(selection.lt2()).map(Found::load).orElse(Double.NaN);
        if (!(lt1 < lt2)) {
            return List.of();
        }
        return count == 3 ? Zone.three(lt1, lt2) : Zone.five(lt1, lt2, lastLoad());
    }

    Optional<String> whyNoZones(Language language) {
        for (Method method : List.of(selection.lt1(), selection.lt2())) {
            if (found(method).isEmpty()) {
                return Optional.of(named(method, language) + language.pick(" has no value (", " hat keinen Wert (")
                        + reason(method, language) + ")");
            }
        }
        return zones(3).isEmpty()
                ? Optional.of("LT1, " + selection.lt1().title(language)
                        + language.pick(", is not below LT2, ", ", liegt nicht unter LT2, ")
                        + selection.lt2().title(language))
                : Optional.empty();
    }

    /** Its name, after LT1 or LT2 if it serves as one. */
    String named(Method method, Language language) {
        String role = selection.role(method);
        return role.isEmpty() ? method.title(language) : role + " (" + method.title(language) + ")";
    }

    double firstLoad() {
        return test.stages().stream().mapToDouble(BloodSample::load).min().orElse(0);
    }

    double lastLoad() {
        return test.stages().stream().mapToDouble(BloodSample::load).max().orElse(0);
    }
}
