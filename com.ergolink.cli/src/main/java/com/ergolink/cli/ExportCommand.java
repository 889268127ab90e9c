package com.ergolink.cli;

import com.ergolink.api.RefusedException;
import com.ergolink.api.record.Export;
import com.ergolink.api.record.Exports;
import com.ergolink.api.record.Recording;
import com.ergolink.api.record.RecordingStore;
import com.ergolink.api.record.Summary;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Turn a recording into a report, or into a file for other tools.", footer = """

            Examples:
              ergolink export test-1 --format html --to test-1.html
              ergolink export test-1 --format csv --rate 10 --to test-1.csv
              ergolink export test-1 --german-excel --to test-1.csv""")
final class ExportCommand implements Action {
    @Parameters(paramLabel = "DIR", description = "The recording's folder.")
    private Path folder = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description =
                    "csv, tcx, fit, xdf, html, or one that a plug-in adds. Without it, the file's extension decides.")
    private Optional<String> format = Optional.empty();

    @Option(
            names = "--to",
            paramLabel = "FILE",
            required = true,
            description = "The file to write or replace, or - for standard output. Required.")
    private Path file = Path.of("");

    @Option(names = "--rate", paramLabel = "HZ", description = "Rows a second in csv and tcx. Default: 1.")
    private Optional<Double> rate = Optional.empty();

    @Option(names = "--german-excel", description = "Give csv semicolons and decimal commas.")
    private boolean germanExcel;

    @Mixin
    private EvaluationOptions evaluation = new EvaluationOptions();

    @Override
    public Exit run(Invocation invocation) throws IOException, InterruptedException {
        Export export = evaluation.applyTo(
                chosen(invocation.service(Exports.class).formats().keySet()), invocation.units());
        Recording recording = invocation.service(RecordingStore.class).open(folder);
        if (recording.summary().condition() != Summary.Condition.FINISHED) {
            invocation.screen().say("Note: " + folder + " is unfinished; the export has all that it holds.");
        }
        boolean toStdout = file.toString().equals("-") || file.toString().equals("/dev/stdout");
        invocation.interruptibly(() -> {
            if (toStdout) {
                OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out));
                recording.export(export, out);
                out.flush();
            } else {
                recording.export(export, file);
            }
            return file;
        });
        if (!toStdout && invocation.wantsJson()) {
            invocation.output().json(new TreeMap<>(Map.of("file", file, "format", export.formatName())));
        } else if (!toStdout) {
            invocation.screen().say("Wrote " + file);
        }
        return Exit.DONE;
    }

    private Export chosen(Set<String> formats) {
        Export export = Export.named(format.orElseGet(() -> formatOfFile(formats)));
        if (!formats.contains(export.formatName())) {
            throw new RefusedException(
                    "there is no format '" + format.orElse("") + "': use " + String.join(", ", formats));
        }
        export = rate.map(export::atRate).orElse(export);
        return germanExcel ? export.forGermanExcel() : export;
    }

    private String formatOfFile(Set<String> formats) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return formats.stream()
                .filter(candidate -> name.endsWith("." + candidate))
                .findFirst()
                .orElseThrow(() -> new RefusedException("the name " + file
                        + " tells no format: add --format with one of " + String.join(", ", formats)));
    }
}
