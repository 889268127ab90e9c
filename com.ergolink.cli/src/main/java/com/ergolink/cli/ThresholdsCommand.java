package com.ergolink.cli;

import com.ergolink.api.Language;
import com.ergolink.api.results.AnalysisResult;
import com.ergolink.api.results.ResultOptions;
import com.ergolink.api.results.Thresholds;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Work out lactate thresholds and training zones from a table.", footer = """

        The table has a row for each sample, and load 0 is rest:
          power (W),lactate,heart rate
          0,0.9,72
          50,1.0,114

        Examples:
          ergolink thresholds test.csv
          ergolink thresholds test.xlsx --fit-rest --json""")
final class ThresholdsCommand implements Action {
    @Parameters(
            paramLabel = "TABLE",
            description =
                    "A CSV or .xlsx file with the columns 'power (W)' or 'speed (km/h)', 'lactate', and perhaps 'heart rate'.")
    private Path table = Path.of("");

    @Option(names = "--fit-rest", description = "Fit the curves through the value at rest too.")
    private boolean fitRest;

    @Option(names = "--language", paramLabel = "LANGUAGE", description = "en or de. Default: en.")
    private String language = "en";

    @Override
    public Exit run(Invocation invocation) {
        ResultOptions options = ResultOptions.USUAL.inLanguage(Language.parse(language));
        options = fitRest ? options.fittingRest() : options;
        options = invocation.units() == Units.MILES ? options.inMph() : options;
        AnalysisResult result = invocation.service(Thresholds.class).of(table, options);
        if (invocation.wantsJson()) {
            Map<String, @Nullable Object> json = new LinkedHashMap<>(result.members());
            json.put("notes", result.notes());
            invocation.output().json(json);
        } else {
            AnalysisView.print(invocation.output(), result);
        }
        return Exit.DONE;
    }
}
