package com.ergolink.record.export;

import com.ergolink.common.measure.Micros;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** An exercise as training platforms want it: laps, each with its points. */
final class Activity {
    /** Is told of each lap in turn, even one that is too short for a point. */
    interface Listener {
        void begin(Lap lap) throws IOException;

        void point(Exercise.Point point) throws IOException;

        void end(Lap lap) throws IOException;
    }

    private final Exercise exercise;
    private final TimeBase timeBase;
    private final List<Lap> laps;

    Activity(Exercise exercise, TimeBase timeBase) throws IOException {
        this.exercise = exercise;
        this.timeBase = timeBase;
        laps = Lap.of(exercise, point -> {});
    }

    List<Lap> laps() {
        return laps;
    }

    Instant time(long micros) {
        return Micros.after(exercise.survey().manifest().start(), micros);
    }

    /** Points within a gap, before the first lap or after the last are left out. */
    void play(Listener listener) throws IOException {
        Deque<Lap> left = new ArrayDeque<>(laps);
        listener.begin(left.getFirst());
        exercise.play(timeBase, point -> {
            while (left.size() > 1 && left.getFirst().stage().to() <= point.micros()) {
                next(left, listener);
            }
            Stage stage = left.getFirst().stage();
            if (!point.isEmpty() && stage.from() <= point.micros() && point.micros() <= stage.to()) {
                listener.point(point);
            }
        });
        while (left.size() > 1) {
            next(left, listener);
        }
        listener.end(left.getFirst());
    }

    private static void next(Deque<Lap> left, Listener listener) throws IOException {
        listener.end(left.removeFirst());
        listener.begin(left.getFirst());
    }
}
