package com.ergolink.record.write;

import com.ergolink.api.Channel;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.Kind;
import com.ergolink.api.Sample;
import com.ergolink.common.json.JsonValues;
import com.ergolink.common.measure.Micros;
import com.ergolink.common.text.Cells;
import com.ergolink.record.format.RecordedDevice;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One device's CSV file. Columns are only ever added, at the right.
 *
 * <p>Rows with a new column are appended first, and then a copy with the full header takes the file's place. Should
 * that copy fail or be cut off, nothing is lost: the manifest has named the column by then, and the reader goes by it.
 */
final class DeviceTable implements Closeable {
    private final String id;
    private final Path path;
    private final Instant start;
    private final AppendFile.Disk disk;
    private final Map<String, Channel> channels = new LinkedHashMap<>();
    private final List<String> columns = new ArrayList<>(List.of(RecordedDevice.TIME));
    private final List<Sample> waiting = new ArrayList<>();
    private Map<String, @Nullable Object> info = new HashMap<>();
    private volatile PatientFile file;
    private int inHeader;
    private int triedInHeader;

    DeviceTable(String id, Path path, Instant start, AppendFile.Disk disk) throws IOException {
        this.id = id;
        this.path = path;
        this.start = start;
        this.disk = disk;
        file = new PatientFile(path, disk);
    }

    /** Takes what {@link DeviceInfo#toJson} says. */
    void describe(Map<String, @Nullable Object> details) {
        info = details;
        JsonValues.object(details.get("channels"))
                .ifPresent(units -> units.forEach(
                        (name, unit) -> addChannel(name, JsonValues.text(unit).orElse(""))));
        if (Kind.RADAR.name().equals(details.get("kind"))) {
            addSource();
        }
    }

    /** Keeps a sample for the next flush, and tells whether it brought a new column. */
    boolean add(Sample sample) {
        int before = columns.size();
        for (String name : sample.values().keySet()) {
            if (!channels.containsKey(name)) {
                addChannel(name, "");
            }
        }
        if (sample.source().isPresent()) {
            addSource();
        }
        waiting.add(sample);
        return columns.size() > before;
    }

    private void addChannel(String name, String unit) {
        Channel known = channels.get(name);
        if (known == null || known.unit().isEmpty()) {
            channels.put(name, new Channel(name, unit));
        }
        if (known == null) {
            columns.add(name);
        }
    }

    private void addSource() {
        if (!columns.contains(RecordedDevice.SOURCE)) {
            columns.add(RecordedDevice.SOURCE);
        }
    }

    RecordedDevice entry() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>(info);
        json.put("columns", List.copyOf(columns));
        return new RecordedDevice(id, path.getFileName().toString(), List.copyOf(channels.values()), json);
    }

    void flush() throws IOException {
        if (waiting.isEmpty() && inHeader > 0 && file.isOpen()) {
            return;
        }
        StringWriter text = new StringWriter();
        CsvWriter csv = csv(text);
        if (inHeader == 0) {
            csv.writeRecord(columns);
        }
        waiting.forEach(sample -> csv.writeRecord(row(sample)));
        waiting.clear();
        file.append(text.toString().getBytes(StandardCharsets.UTF_8));
        if (inHeader == 0) {
            inHeader = columns.size();
        }
    }

    private String[] row(Sample sample) {
        String[] cells = new String[columns.size()];
        cells[0] = Micros.decimal(Micros.between(start, sample.time())).toPlainString();
        for (int i = 1; i < cells.length; i++) {
            Double value = sample.values().get(columns.get(i));
            if (columns.get(i).equals(RecordedDevice.SOURCE)) {
                cells[i] = sample.source().map(Cells::text).orElse("");
            } else {
                cells[i] = value == null ? "" : Cells.number(value);
            }
        }
        return cells;
    }

    /** Puts new columns into the header. After a try that failed, it tries again only if told to insist. */
    void completeHeader(boolean insist) throws IOException {
        if (inHeader == columns.size() || !file.isOpen() || (triedInHeader == columns.size() && !insist)) {
            return;
        }
        triedInHeader = columns.size();
        close();
        try {
            disk.replace(path, this::copyWithAllColumns);
            inHeader = columns.size();
        } catch (IOException | UncheckedIOException noRoomOrOpenElsewhere) {
            // The file is as it was, and the recording goes on in it.
        }
        file = new PatientFile(path, disk);
    }

    private void copyWithAllColumns(OutputStream out) throws IOException {
        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
        CsvWriter copy = csv(text).writeRecord(columns);
        try (CsvReader<CsvRecord> rows = CsvReader.builder()
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .ofCsvRecord(path)) {
            rows.skipLines(1);
            for (CsvRecord row : rows) {
                copy.writeRecord(row.getFields().toArray(new String[columns.size()]));
            }
        }
        text.flush();
    }

    private static CsvWriter csv(Writer text) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(text);
    }

    void sync() throws IOException {
        file.sync();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
