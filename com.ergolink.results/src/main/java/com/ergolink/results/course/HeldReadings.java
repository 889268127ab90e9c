package com.ergolink.results.course;

import com.ergolink.api.record.Replay;
import com.ergolink.api.results.Gap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What is known of one track at the present tick. */
final class HeldReadings {
    private final Track track;
    private final double[] values;
    private final List<Double> beats = new ArrayList<>();
    private int gap;

    HeldReadings(Track track) {
        this.track = track;
        values = new double[track.channels().size()];
        forget();
    }

    String device() {
        return track.device();
    }

    void forget() {
        Arrays.fill(values, Double.NaN);
    }

    void take(Replay.Row row) {
        for (int channel = 0; channel < values.length; channel++) {
            if (row.has(channel)) {
                values[channel] = row.value(channel);
            }
        }
        int beat = track.beatChannel();
        if (beat >= 0 && row.has(beat) && !Double.isNaN(row.value(beat))) {
            beats.add(row.value(beat));
        }
    }

    /** NaN within a gap. Times must not go back. */
    double at(long micros, int channel) {
        List<Gap> gaps = track.gaps();
        while (gap < gaps.size() && gaps.get(gap).to() <= micros) {
            gap++;
        }
        return gap < gaps.size() && gaps.get(gap).from() < micros ? Double.NaN : values[channel];
    }

    /** Those that arrived since the list was last cleared. */
    List<Double> beats() {
        return beats;
    }
}
