package com.ergolink.analysis.oxygen;

import com.ergolink.api.Language;
import com.ergolink.api.record.Setup;
import com.ergolink.api.results.Analysis;
import com.ergolink.api.results.AnalysisResult;
import com.ergolink.api.results.TestResults;
import com.ergolink.api.results.TimeCourse;
import com.ergolink.common.text.Decimals;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.propertytypes.ServiceRanking;

/** VO2max from a standard test's length, and the oxygen cost of the highest load. */
@Component
@ServiceRanking(50)
public final class OxygenAnalysis implements Analysis {
    private static final String UNIT = "ml/kg/min";

    @Override
    public String id() {
        return "oxygen";
    }

    @Override
    public Optional<AnalysisResult> analyse(TestResults test) throws IOException {
        TimeCourse course = test.course();
        if (course.steps().isEmpty()) {
            return Optional.empty();
        }
        Language language = test.options().language();
        Setup setup = course.recording().summary().setup();
        Vo2max vo2max = Vo2max.of(setup, course.outcome(), language);
        OxygenCost cost = OxygenCost.of(course, setup.subject());
        AnalysisResult result = AnalysisResult.titled(language.pick("Estimates", "Schätzwerte"))
                .withNote(note("VO₂max", vo2max.value(), vo2max.explanation(), language))
                .withMember("vo2max", rounded(vo2max.value()))
                .withMember("peak_oxygen_cost", rounded(cost.peak()));
        if (!Double.isNaN(vo2max.value())) {
            result = result.with(new AnalysisResult.Figure(
                    language.pick("Estimated VO₂max", "Geschätzte VO₂max"), language.number(vo2max.value(), 1), UNIT));
        }
        if (!Double.isNaN(cost.peak())) {
            result = result.withNote(note(
                    language.pick("Peak oxygen cost", "Höchster Sauerstoffbedarf"),
                    cost.peak(),
                    cost.explanation(language),
                    language));
        }
        return Optional.of(result);
    }

    private static String note(String title, double value, String explanation, Language language) {
        return title + (Double.isNaN(value) ? "" : " " + language.number(value, 1) + " " + UNIT) + ". " + explanation;
    }

    private static @Nullable Double rounded(double value) {
        return Double.isFinite(value) ? Decimals.rounded(value, 1) : null;
    }
}
