package com.ergolink.analysis.lactate;

import com.ergolink.analysis.lactate.Threshold.Found;
import com.ergolink.api.Language;
import com.ergolink.api.Target;
import com.ergolink.api.results.AnalysisResult;
import com.ergolink.common.text.Decimals;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An evaluation as scripts get it: loads in W or m/s, and paces in seconds for a kilometre. */
final class LactateJson {
    private final Evaluation evaluation;
    private final boolean bySpeed;

    private LactateJson(Evaluation evaluation) {
        this.evaluation = evaluation;
        bySpeed = evaluation.test().target() == Target.SPEED;
    }

    static AnalysisResult addTo(AnalysisResult result, Evaluation evaluation, Language language) {
        LactateJson json = new LactateJson(evaluation);
        Map<String, @Nullable Object> basis = new LinkedHashMap<>();
        basis.put("lt1", evaluation.selection().lt1().id());
        basis.put("lt2", evaluation.selection().lt2().id());
        basis.put("model", evaluation.selection().zones());
        evaluation.whyNoZones(language).ifPresent(reason -> basis.put("reason", reason));
        return result.withMember(
                        "thresholds",
                        Arrays.stream(Method.values())
                                .map(method -> json.threshold(method, language))
                                .toList())
                .withMember(
                        "zones",
                        Stream.of(3, 5)
                                .flatMap(model ->
                                        evaluation.zones(model).stream().map(zone -> json.zone(model, zone)))
                                .toList())
                .withMember("zones_from", basis)
                .withMember("load_unit", evaluation.test().target().measured().unit());
    }

    private Map<String, @Nullable Object> threshold(Method method, Language language) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("method", method.id());
        Optional<Found> found = evaluation.found(method);
        if (found.isEmpty()) {
            json.put("load", null);
            json.put("reason", evaluation.reason(method, language));
            return json;
        }
        double load = found.get().load();
        // A threshold on the first or the last stage must not be rounded to beyond it.
        json.put(
                "load",
                Math.max(evaluation.firstLoad(), Math.min(Decimals.rounded(load, decimals()), evaluation.lastLoad())));
        json.put("lactate", rounded(found.get().lactate(), 2));
        json.put("heart_rate", beats(load));
        if (bySpeed) {
            json.put("pace", rounded(1000 / load, 1));
        }
        return json;
    }

    private Map<String, @Nullable Object> zone(int model, Zone zone) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("model", model);
        json.put("zone", zone.number());
        json.put("name", zone.english());
        json.put("from", rounded(zone.from(), decimals()));
        json.put("to", rounded(zone.to(), decimals()));
        json.put("heart_rate_from", beats(zone.from()));
        json.put("heart_rate_to", beats(zone.to()));
        if (bySpeed) {
            json.put("pace_from", rounded(1000 / zone.from(), 1));
            json.put("pace_to", rounded(1000 / zone.to(), 1));
        }
        return json;
    }

    private int decimals() {
        return bySpeed ? 4 : 2;
    }

    private @Nullable Long beats(double load) {
        double beats = evaluation.test().heartRate(load);
        return Double.isNaN(beats) ? null : Math.round(beats);
    }

    private static @Nullable Double rounded(double value, int decimals) {
        return Double.isFinite(value) ? Decimals.rounded(value, decimals) : null;
    }
}
