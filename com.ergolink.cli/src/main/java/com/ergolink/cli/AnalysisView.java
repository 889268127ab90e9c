package com.ergolink.cli;

import com.ergolink.api.results.AnalysisResult;
import com.ergolink.api.results.ResultTable;
import com.ergolink.cli.terminal.Output;
import java.util.ArrayList;
import java.util.List;

/** Prints what an analysis found, less its plots. */
final class AnalysisView {
    private AnalysisView() {}

    static void print(Output output, AnalysisResult result) {
        output.line(result.title());
        for (AnalysisResult.Figure figure : result.figures()) {
            output.line((figure.label() + ": " + figure.value() + " " + figure.unit()).strip());
        }
        for (ResultTable table : result.tables()) {
            List<List<String>> rows = new ArrayList<>();
            rows.add(table.columns().stream()
                    .map(column -> column.title() + (column.unit().isEmpty() ? "" : " (" + column.unit() + ")"))
                    .toList());
            rows.addAll(table.rows());
            output.line("");
            output.line(table.title());
            output.table(rows);
        }
        if (!result.tables().isEmpty() && !result.notes().isEmpty()) {
            output.line("");
        }
        result.notes().forEach(output::line);
    }
}
