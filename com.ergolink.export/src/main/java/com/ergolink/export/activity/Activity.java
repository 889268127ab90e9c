package com.ergolink.export.activity;

import com.ergolink.api.Channel;
import com.ergolink.api.Kind;
import com.ergolink.api.RefusedException;
import com.ergolink.api.record.Format;
import com.ergolink.api.record.Summary;
import com.ergolink.api.results.Gap;
import com.ergolink.api.results.Lap;
import com.ergolink.api.results.RecordedStep;
import com.ergolink.api.results.TestResults;
import com.ergolink.api.results.TimeCourse;
import com.ergolink.common.measure.Micros;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;

/** An exercise as training platforms want it: laps, each with its points. */
final class Activity {
    /** Is told of each lap in turn, even one that is too short for a point. */
    interface Listener {
        void begin(Lap lap) throws IOException;

        void point(TimeCourse.Tick point) throws IOException;

        /** The test was paused on the machine, and has no points for that time. */
        void pause(Gap pause) throws IOException;

        void end(Lap lap) throws IOException;
    }

    private final TestResults test;
    private final double rate;

    /** Refuses a recording with neither load nor pulse. */
    Activity(TestResults test, Format format, double rate) {
        this.test = test;
        this.rate = rate;
        test.course().checkRate(rate);
        if (test.course().subjectSeries().isEmpty()) {
            throw new RefusedException(summary().folder() + " has no speed, power or heart rate, which " + format.word()
                    + " is for: export it as csv or xdf");
        }
    }

    List<Lap> laps() {
        return test.laps();
    }

    Lap total() {
        return test.total();
    }

    Summary summary() {
        return test.course().replay().summary();
    }

    boolean isOn(Kind kind) {
        return test.course().kind().equals(Optional.of(kind));
    }

    Instant time(long micros) {
        return Micros.after(summary().start(), micros);
    }

    /** Points within a gap or a pause, before the first lap or after the last are left out. */
    void play(Listener listener) throws IOException {
        Deque<Lap> left = new ArrayDeque<>(laps());
        Queue<Gap> pauses = new ArrayDeque<>(test.course().pauses());
        List<Channel> channels = List.copyOf(test.course().subjectSeries().keySet());
        listener.begin(left.getFirst());
        test.course().playSubject(rate, tick -> {
            catchUp(tick.micros(), left, pauses, listener);
            RecordedStep step = left.getFirst().step();
            boolean valid = !Double.isNaN(tick.distance())
                    || channels.stream().anyMatch(channel -> !Double.isNaN(tick.value(channel)));
            if (valid && !tick.isPaused() && step.from() <= tick.micros() && tick.micros() <= step.to()) {
                listener.point(tick);
            }
        });
        catchUp(Long.MAX_VALUE, left, pauses, listener);
        listener.end(left.getFirst());
    }

    private static void catchUp(long micros, Deque<Lap> left, Queue<Gap> pauses, Listener listener) throws IOException {
        while (true) {
            long lapEnd = left.getFirst().step().to();
            if (!pauses.isEmpty()
                    && pauses.element().from() <= micros
                    && pauses.element().from() < lapEnd) {
                listener.pause(pauses.remove());
            } else if (left.size() > 1 && lapEnd <= micros) {
                listener.end(left.removeFirst());
                listener.begin(left.getFirst());
            } else {
                return;
            }
        }
    }
}
