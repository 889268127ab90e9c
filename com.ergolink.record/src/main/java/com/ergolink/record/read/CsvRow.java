package com.ergolink.record.read;

import com.ergolink.api.Sample;
import com.ergolink.api.record.Replay;
import com.ergolink.common.measure.Micros;
import com.ergolink.record.format.RecordedDevice;
import java.io.IOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** A line of a device's file. */
final class CsvRow implements Replay.Row, LineReader.Line {
    /** No file holds an infinity, so one can stand for an empty cell. */
    static final double NOT_READ = Double.NEGATIVE_INFINITY;

    private final RecordedDevice device;
    private final long micros;
    private final String source;
    private final double[] values;

    CsvRow(RecordedDevice device, long micros, String source, double[] values) {
        this.device = device;
        this.micros = micros;
        this.source = source;
        this.values = values;
    }

    @Override
    public String device() {
        return device.id();
    }

    @Override
    public long micros() {
        return micros;
    }

    @Override
    public String source() {
        return source;
    }

    @Override
    public boolean has(int channel) {
        return values[channel] != NOT_READ;
    }

    @Override
    public double value(int channel) {
        return values[channel];
    }

    @Override
    public void showTo(Replay.Visitor visitor) throws IOException {
        visitor.row(this);
    }

    Sample toSample(Instant start) {
        Map<String, Double> read = new LinkedHashMap<>();
        for (int channel = 0; channel < values.length; channel++) {
            if (has(channel)) {
                read.put(device.channels().get(channel).name(), values[channel]);
            }
        }
        return new Sample(
                device.id(),
                Micros.after(start, micros),
                read,
                Optional.of(source).filter(name -> !name.isEmpty()));
    }
}
