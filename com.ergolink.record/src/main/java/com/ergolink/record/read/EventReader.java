package com.ergolink.record.read;

import com.ergolink.api.Event;
import com.ergolink.common.file.Faults;
import com.ergolink.common.json.JsonValues;
import com.ergolink.common.measure.Micros;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads {@code events.jsonl}. */
final class EventReader implements LineReader {
    private static final double LATEST = 1e10;

    private final Path file;
    private final Instant start;
    private final FileText text;
    private final BufferedReader lines;
    private long number;

    EventReader(Path file, Instant start) throws IOException {
        this.file = file;
        this.start = start;
        text = new FileText(file);
        lines = new BufferedReader(text);
    }

    @Override
    public @Nullable Line next() throws IOException {
        String line;
        do {
            line = lines.readLine();
            number++;
        } while (line != null && line.isBlank());
        if (line == null) {
            return null;
        }
        Optional<EventLine> note = parse(line, start);
        if (note.isEmpty() && !(lines.readLine() == null && text.endsWithinLine())) {
            throw Faults.badLine(file, number, "this is no JSON object with a type and a time t; mend or delete it");
        }
        return note.orElse(null);
    }

    static Optional<EventLine> parse(String line, Instant start) {
        Map<String, @Nullable Object> json;
        try {
            json = JsonValues.parse(line);
        } catch (IOException notJson) {
            return Optional.empty();
        }
        double seconds = JsonValues.number(json.remove("t")).orElse(-1);
        Optional<String> type = JsonValues.text(json.remove("type"));
        Optional<String> device = JsonValues.text(json.remove("device"));
        if (type.isEmpty() || !(seconds >= 0 && seconds < LATEST)) {
            return Optional.empty();
        }
        Instant time = Micros.after(Instant.EPOCH, Micros.ofSeconds(seconds));
        return Optional.of(new EventLine(Micros.between(start, time), new Event(type.get(), device, time, json)));
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
