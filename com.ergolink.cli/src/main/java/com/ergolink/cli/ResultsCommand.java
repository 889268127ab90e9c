package com.ergolink.cli;

import com.ergolink.api.record.Recording;
import com.ergolink.api.record.RecordingStore;
import com.ergolink.api.record.Summary;
import com.ergolink.api.results.ResultOptions;
import com.ergolink.api.results.Results;
import com.ergolink.api.results.TestResults;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Show a test's stage table, totals, thresholds and zones.", footer = """

            Examples:
              ergolink results test-1
              ergolink results test-1 --fit-rest --json""")
final class ResultsCommand implements Action {
    @Parameters(paramLabel = "DIR", description = "The recording's folder.")
    private Path folder = Path.of("");

    @Mixin
    private EvaluationOptions evaluation = new EvaluationOptions();

    @Override
    public Exit run(Invocation invocation) throws IOException, InterruptedException {
        ResultOptions options = evaluation.forResults(invocation.units());
        Recording recording = invocation.service(RecordingStore.class).open(folder);
        Results results = invocation.service(Results.class);
        if (recording.summary().condition() != Summary.Condition.FINISHED) {
            invocation.screen().say("Note: " + folder + " is unfinished; the results have all that it holds.");
        }
        TestResults test = invocation.interruptibly(() -> results.of(recording, options));
        if (invocation.wantsJson()) {
            invocation.output().json(test.toJson());
        } else {
            new ResultsView(test, invocation.units()).print(invocation.output());
        }
        return Exit.DONE;
    }
}
