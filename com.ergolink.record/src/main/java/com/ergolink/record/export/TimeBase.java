package com.ergolink.record.export;

import com.ergolink.api.Event;
import com.ergolink.api.RefusedException;
import com.ergolink.common.measure.Micros;
import com.ergolink.common.text.Cells;
import com.ergolink.record.format.Manifest;
import com.ergolink.record.read.Line;
import com.ergolink.record.read.Note;
import com.ergolink.record.read.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Puts all tracks on one clock that ticks from the start of the recording. At each tick a channel has its last
 * reading, or none within a gap. Nothing is interpolated.
 */
final class TimeBase {
    private static final long MOST_TICKS = 100_000_000;

    /** Takes the ticks of one pass. */
    @FunctionalInterface
    interface Listener {
        void tick(Tick tick) throws IOException;
    }

    private final Survey survey;
    private final double rate;

    TimeBase(Survey survey, double rate) {
        this.survey = survey;
        this.rate = rate;
        if (Micros.seconds(survey.end()) * rate > MOST_TICKS) {
            throw new RefusedException(survey.replay().folder() + " lasts " + survey.end() / Micros.SECOND
                    + " s, which at " + Cells.number(rate) + " Hz is more than " + MOST_TICKS
                    + " rows: choose a lower rate, or look for a wrong time in its files");
        }
    }

    Survey survey() {
        return survey;
    }

    /** The last tick is the first at or after the end, so that it carries the last beats; past the end it has no more. */
    void play(Listener listener) throws IOException {
        Tick tick = new Tick();
        survey.replay().play(line -> {
            while (tick.micros < line.micros()) {
                listener.tick(tick);
                tick.advance();
            }
            tick.take(line);
        });
        while (tick.micros < survey.end()) {
            listener.tick(tick);
            tick.advance();
        }
        listener.tick(tick);
    }

    /** What is known of one track at the present tick. */
    private static final class Held {
        private final Track track;
        private final double[] values;
        private final List<Double> beats = new ArrayList<>();
        private int gap;

        Held(Track track) {
            this.track = track;
            values = new double[track.device().channels().size()];
            forget();
        }

        void forget() {
            Arrays.fill(values, Double.NaN);
        }

        void take(Row row) {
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

        double at(long micros, int channel) {
            List<Gap> gaps = track.gaps();
            while (gap < gaps.size() && gaps.get(gap).to() <= micros) {
                gap++;
            }
            return gap < gaps.size() && gaps.get(gap).from() < micros ? Double.NaN : values[channel];
        }
    }

    /** One moment. It is valid only while the listener has it. */
    final class Tick {
        private final List<Held> held = survey.tracks().stream()
                .sorted(Comparator.comparingInt(Track::number))
                .map(Held::new)
                .toList();
        private long count;
        private long micros;
        private int stage;

        private Tick() {}

        private void take(Line line) {
            if (line instanceof Row row) {
                held.get(survey.track(row).number()).take(row);
            } else if (line instanceof Note note && (note.is(Event.DETACHED) || note.is(Manifest.MISSED))) {
                // What changed meanwhile was never heard, so no earlier value may be held across.
                held.stream()
                        .filter(each -> note.event()
                                .device()
                                .map(each.track.device().id()::equals)
                                .orElse(true))
                        .forEach(Held::forget);
            }
        }

        private void advance() {
            micros = Micros.ofSeconds(++count / rate);
            held.forEach(each -> each.beats.clear());
        }

        long micros() {
            return micros;
        }

        boolean isPastEnd() {
            return micros > survey.end();
        }

        /** NaN where there is no valid value. */
        double value(Series series) {
            return isPastEnd() ? Double.NaN : held.get(series.track().number()).at(micros, series.index());
        }

        /** The beat-to-beat intervals that arrived since the tick before. */
        List<Double> beats(Track track) {
            return held.get(track.number()).beats;
        }

        Optional<Stage> stage() {
            List<Stage> stages = survey.stages();
            while (stage + 1 < stages.size() && stages.get(stage + 1).from() <= micros) {
                stage++;
            }
            return stages.isEmpty()
                    ? Optional.empty()
                    : Optional.of(stages.get(stage)).filter(found -> found.from() <= micros && micros <= found.to());
        }
    }
}
