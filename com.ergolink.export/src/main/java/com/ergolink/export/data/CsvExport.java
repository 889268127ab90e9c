package com.ergolink.export.data;

import com.ergolink.api.Channel;
import com.ergolink.api.record.Exports;
import com.ergolink.api.results.Marker;
import com.ergolink.api.results.RecordedStep;
import com.ergolink.api.results.Series;
import com.ergolink.api.results.TimeCourse;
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
final class CsvExport implements Exports.Content {
    /** Between the beats or markers of one row. No spreadsheet takes it for part of a number. */
    private static final String AND = "|";

    private final TimeCourse course;
    private final double rate;
    private final boolean germanExcel;
    private final List<Series> columns;

    CsvExport(TimeCourse course, double rate, boolean germanExcel) {
        course.checkRate(rate);
        this.course = course;
        this.rate = rate;
        this.germanExcel = germanExcel;
        columns = course.series();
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
        Queue<Marker> markers = new ArrayDeque<>(course.markers());
        try {
            csv.writeRecord(header());
            course.play(rate, tick -> {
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

    private List<String> row(TimeCourse.Tick tick, Queue<Marker> markers) {
        List<String> cells = new ArrayList<>(columns.size() + 4);
        Optional<RecordedStep> stage = tick.step();
        cells.add(local(Micros.decimal(tick.micros()).stripTrailingZeros().toPlainString()));
        cells.add(stage.map(found -> Integer.toString(found.number())).orElse(""));
        cells.add(stage.map(found -> text(found.label())).orElse(""));
        for (Series series : columns) {
            cells.add(
                    series.channel().name().equals(Channel.RR_INTERVAL.name())
                            ? tick.beats(series).stream().map(this::number).collect(Collectors.joining(AND))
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
