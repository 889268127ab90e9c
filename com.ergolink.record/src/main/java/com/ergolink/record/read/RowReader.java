package com.ergolink.record.read;

import com.ergolink.api.RefusedException;
import com.ergolink.common.file.Faults;
import com.ergolink.common.measure.Micros;
import com.ergolink.common.text.Cells;
import com.ergolink.record.format.RecordedDevice;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a device's CSV file, as Ergolink wrote it or as a spreadsheet saved it again. */
final class RowReader implements LineReader {
    private static final Pattern HEADER = Pattern.compile("(?i)\\h*?\"?t\"? *(?:([,;\\t|]).*)?");
    private static final int LINES_ABOVE_HEADER = 20;
    private static final double LONGEST_SECONDS = 1e9;
    private static final int SOURCE = -1;
    private static final int UNNAMED = -2;

    private final Path file;
    private final RecordedDevice device;
    private final boolean finished;
    private final FileText text;
    private final CellNumbers numbers = new CellNumbers();
    private final Iterator<CsvRecord> records;
    private final long linesAbove;

    /** For each column after the time: its channel, {@link #SOURCE} or {@link #UNNAMED}. */
    private final int[] columns;

    private long line;

    RowReader(Path folder, RecordedDevice device, boolean finished) throws IOException {
        this.file = folder.resolve(device.file());
        this.device = device;
        this.finished = finished;
        text = new FileText(file);
        try {
            BufferedReader lines = new BufferedReader(text);
            Optional<Matcher> header = findHeader(lines);
            linesAbove = line;
            CsvReader.CsvReaderBuilder csv = CsvReader.builder()
                    .fieldSeparator(header.map(found -> found.group(1)).orElse(","))
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .maxBufferSize(1 << 21);
            columns = columns(csv.ofSingleCsvRecord(header.map(Matcher::group).orElse(RecordedDevice.TIME)));
            records = header.isPresent() ? csv.ofCsvRecord(lines).iterator() : Collections.emptyIterator();
        } catch (CsvParseException fault) {
            text.close();
            throw notCsv(fault, line);
        } catch (IOException | RuntimeException fault) {
            text.close();
            throw fault;
        }
    }

    /** Empty for a file that was cut off before its header was whole. */
    private Optional<Matcher> findHeader(BufferedReader lines) throws IOException {
        for (String next = lines.readLine(); next != null && line < LINES_ABOVE_HEADER; next = lines.readLine()) {
            line++;
            if (!finished && line == 1 && isExhausted(lines) && text.endsWithinLine()) {
                return Optional.empty();
            }
            Matcher header = HEADER.matcher(next);
            if (header.matches()) {
                return Optional.of(header);
            }
        }
        if (line == 0 && !finished) {
            return Optional.empty();
        }
        throw Faults.badLine(
                file, 1, "there is no header that begins with the column t; restore it, and save as UTF-8");
    }

    private static boolean isExhausted(BufferedReader lines) throws IOException {
        lines.mark(1);
        boolean exhausted = lines.read() < 0;
        lines.reset();
        return exhausted;
    }

    private int[] columns(CsvRecord header) {
        List<String> names = header.getFields().stream()
                .map(name -> stripped(name).toLowerCase(Locale.ROOT))
                .toList();
        // Where the header could not be rewritten for new columns, the manifest names them.
        if (device.info().get("columns") instanceof List<?> all
                && all.size() > names.size()
                && all.subList(0, names.size()).equals(names)) {
            names = all.stream().map(String::valueOf).toList();
        }
        int[] found = new int[names.size() - 1];
        for (int i = 1; i < names.size(); i++) {
            String name = names.get(i);
            if (name.isEmpty()) {
                found[i - 1] = UNNAMED;
            } else if (names.indexOf(name) < i) {
                throw Faults.badLine(file, line, "there are two columns " + Cells.quoted(name) + "; delete one");
            } else if (name.equals(RecordedDevice.SOURCE)) {
                found[i - 1] = SOURCE;
            } else if (device.indexOf(name) >= 0) {
                found[i - 1] = device.indexOf(name);
            } else {
                throw Faults.badLine(
                        file, line, Cells.quoted(name) + " is no channel of this device; rename or delete the column");
            }
        }
        return found;
    }

    @Override
    public @Nullable Line next() throws IOException {
        try {
            while (records.hasNext()) {
                CsvRecord record = records.next();
                line = linesAbove + record.getStartingLineNumber();
                if (!isTorn(record) && !isBlank(record)) {
                    return row(record);
                }
            }
            return null;
        } catch (UncheckedIOException fault) {
            throw Faults.cannotRead(file, Objects.requireNonNull(fault.getCause()));
        } catch (CsvParseException fault) {
            throw notCsv(fault, line + 1);
        }
    }

    private RefusedException notCsv(CsvParseException fault, long at) {
        return fault.getCause() instanceof RefusedException refused
                ? refused
                : Faults.badLine(file, at, "this is no CSV; look for a quote that is not closed");
    }

    /** A last line without its end may stop within a number, unless the recording was finished and it is complete. */
    private boolean isTorn(CsvRecord record) {
        return !records.hasNext() && text.endsWithinLine() && (!finished || record.getFieldCount() <= columns.length);
    }

    private static boolean isBlank(CsvRecord record) {
        return record.getField(0).isBlank() && record.getFields().stream().allMatch(String::isBlank);
    }

    private CsvRow row(CsvRecord record) {
        double[] values = new double[device.channels().size()];
        Arrays.fill(values, CsvRow.NOT_READ);
        String source = "";
        try {
            for (int i = 1; i < record.getFieldCount(); i++) {
                String cell = stripped(record.getField(i));
                int column = i <= columns.length ? columns[i - 1] : UNNAMED;
                if (cell.isEmpty()) {
                    continue;
                }
                switch (column) {
                    case UNNAMED ->
                        throw new RefusedException(
                                Cells.quoted(cell) + " stands in a column that the header does not name; delete it");
                    case SOURCE -> source = source(cell);
                    default -> values[column] = numbers.parse(cell);
                }
            }
            return new CsvRow(device, micros(stripped(record.getField(0))), source, values);
        } catch (RefusedException fault) {
            throw Faults.badLine(file, line, String.valueOf(fault.getMessage()));
        }
    }

    private long micros(String cell) {
        double seconds = cell.isEmpty() ? Double.NaN : numbers.parse(cell);
        if (!(Math.abs(seconds) < LONGEST_SECONDS)) {
            throw new RefusedException(Cells.quoted(cell) + " is no time; t is in seconds from the recording's start");
        }
        return Micros.ofSeconds(seconds);
    }

    private static String source(String cell) {
        if (cell.indexOf('\uFFFD') >= 0 || cell.indexOf('\n') >= 0) {
            throw new RefusedException(Cells.quoted(cell) + " is no source; close its quote, and save as UTF-8");
        }
        return Cells.unguarded(cell);
    }

    private static String stripped(String cell) {
        // Nearly every cell is empty or a bare number, and there are millions.
        return cell.isEmpty() || (isDigit(cell.charAt(0)) && isDigit(cell.charAt(cell.length() - 1)))
                ? cell
                : cell.replace('\u00A0', ' ').strip();
    }

    private static boolean isDigit(char letter) {
        return letter >= '0' && letter <= '9';
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
