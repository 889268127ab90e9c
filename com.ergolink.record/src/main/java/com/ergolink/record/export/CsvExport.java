package com.ergolink.record.export;

import com.ergolink.common.file.WholeFile;
import com.ergolink.common.measure.Micros;
import com.ergolink.common.text.Cells;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** One table of all devices: a row for each tick, with the stage, a column for each channel, and the markers. */
final class CsvExport implements WholeFile.Content {
    /** Between the beats or markers of one row. No spreadsheet takes it for part of a number. */
    private static final String AND = "|";

    private final TimeBase timeBase;
    private final boolean germanExcel;
    private final List<Series> columns;

    CsvExport(TimeBase timeBase, boolean germanExcel) {
        this.timeBase = timeBase;
        this.germanExcel = germanExcel;
        columns = timeBase.survey().series();
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        if (germanExcel) {
            text.write('\uFEFF');
        }
        CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(germanExcel ? ';' : ',')
                .lineDelimiter(germanExcel ? LineDelimiter.CRLF : LineDelimiter.LF)
                .build(text);
        Queue<Marker> markers = new ArrayDeque<>(timeBase.survey().markers());
        try {
            csv.writeRecord(header());
            timeBase.play(tick -> {
                List<String> row = row(tick, markers);
                if (!tick.isPastEnd() || row.stream().skip(1).anyMatch(cell -> !cell.isEmpty())) {
                    csv.writeRecord(row);
                }
            });
        } catch (UncheckedIOException fault) {
            throw Objects.requireNonNull(fault.getCause());
        }
        csv.flush();
    }

    private List<String> header() {
        List<String> names = new ArrayList<>(List.of("t", "stage", "label"));
        columns.forEach(series -> names.add(text(series.name())));
        names.add("marker");
        return names;
    }

    private List<String> row(TimeBase.Tick tick, Queue<Marker> markers) {
        List<String> cells = new ArrayList<>(columns.size() + 4);
        Optional<Stage> stage = tick.stage();
        cells.add(local(Micros.decimal(tick.micros()).stripTrailingZeros().toPlainString()));
        cells.add(stage.map(found -> Integer.toString(found.number())).orElse(""));
        cells.add(stage.map(found -> text(found.label())).orElse(""));
        for (Series series : columns) {
            cells.add(
                    series.isBeats()
                            ? tick.beats(series.track()).stream()
                                    .map(this::number)
                                    .collect(Collectors.joining(AND))
                            : number(tick.value(series)));
        }
        StringJoiner noted = new StringJoiner(AND);
        while (!markers.isEmpty() && markers.element().micros() <= tick.micros()) {
            noted.add(markers.remove().describe());
        }
        cells.add(text(noted.toString()));
        return cells;
    }

    private String number(double value) {
        return Double.isNaN(value) ? "" : local(Cells.number(value));
    }

    private String local(String number) {
        return germanExcel ? number.replace('.', ',') : number;
    }

    /** A spreadsheet set to the other separator would split the text there, and start a cell with what follows. */
    private static String text(String text) {
        return text.isEmpty() ? text : Cells.text(text).replaceAll("([,;][\\s\"]*)([=+@-])", "$1'$2");
    }
}
