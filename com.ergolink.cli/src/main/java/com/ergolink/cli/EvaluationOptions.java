package com.ergolink.cli;

import com.ergolink.api.Language;
import com.ergolink.api.record.Export;
import com.ergolink.api.results.ResultOptions;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The options that say how a recording's results are worked out. */
final class EvaluationOptions {
    @Option(names = "--pulse-from", paramLabel = "NAME", description = "Take the subject's pulse from this device.")
    private Optional<String> pulseFrom = Optional.empty();

    @Option(names = "--fit-rest", description = "Fit the lactate curves through the value at rest too.")
    private boolean fitRest;

    @Option(
            names = "--language",
            paramLabel = "LANGUAGE",
            description = "en or de. Default: en; for a report, the lab's setting.")
    private Optional<String> language = Optional.empty();

    ResultOptions forResults(Units units) {
        ResultOptions options =
                ResultOptions.USUAL.inLanguage(language.map(Language::parse).orElse(Language.ENGLISH));
        options = pulseFrom.map(options::withPulseFrom).orElse(options);
        options = fitRest ? options.fittingRest() : options;
        return units == Units.MILES ? options.inMph() : options;
    }

    Export applyTo(Export plain, Units units) {
        Export export = language.map(Language::parse).map(plain::inLanguage).orElse(plain);
        export = pulseFrom.map(export::withPulseFrom).orElse(export);
        export = fitRest ? export.fittingRest() : export;
        return units == Units.MILES ? export.inMph() : export;
    }
}
