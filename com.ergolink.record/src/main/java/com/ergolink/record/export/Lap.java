package com.ergolink.record.export;

import com.ergolink.common.measure.Micros;
import com.ergolink.common.measure.Tally;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What was measured in one stage. Means are over time, and leave gaps out. */
final class Lap {
    private static final long CLOSING = 30 * Micros.SECOND;

    private final Stage stage;
    private final Map<Quantity, Tally> tallies = new EnumMap<>(Quantity.class);
    private final Tally closingPulse = new Tally();
    private double metres;

    Lap(Stage stage) {
        this.stage = stage;
    }

    /** Sums up each lap in one pass, whose points the listener gets too. */
    static List<Lap> of(Exercise exercise, Exercise.Listener listener) throws IOException {
        List<Lap> laps = exercise.laps().stream().map(Lap::new).toList();
        Cursor cursor = new Cursor(laps);
        exercise.play(new TimeBase(exercise.survey(), Exercise.FINE_RATE), point -> {
            cursor.add(point);
            listener.point(point);
        });
        return laps;
    }

    /** The laps as one, from the first's beginning to the last's end. */
    static Lap total(List<Lap> laps) {
        Lap total =
                new Lap(laps.get(0).stage.until(laps.get(laps.size() - 1).stage.to()));
        for (Lap lap : laps) {
            total.metres += lap.metres;
            lap.tallies.forEach((quantity, tally) -> total.tally(quantity).add(tally));
        }
        return total;
    }

    /** Hands each point to its lap. The way covered since the point before belongs to that one's lap. */
    private static final class Cursor {
        private final List<Lap> laps;
        private int current;
        private @Nullable Lap previous;
        private double distance;

        Cursor(List<Lap> laps) {
            this.laps = laps;
        }

        void add(Exercise.Point point) {
            while (current + 1 < laps.size() && laps.get(current + 1).stage.from() <= point.micros()) {
                current++;
            }
            Lap lap = laps.get(current);
            boolean within = lap.stage.from() <= point.micros() && point.micros() <= lap.stage.to();
            if (!Double.isNaN(point.distance())) {
                if (within) {
                    Objects.requireNonNullElse(previous, lap).metres += point.distance() - distance;
                }
                distance = point.distance();
            }
            if (within) {
                point.values().forEach((quantity, value) -> lap.tally(quantity).add(value));
                if (point.micros() >= lap.stage.to() - CLOSING) {
                    lap.closingPulse.add(point.get(Quantity.HEART_RATE));
                }
            }
            previous = within ? lap : null;
        }
    }

    Stage stage() {
        return stage;
    }

    double seconds() {
        return Micros.seconds(stage.to() - stage.from());
    }

    double metres() {
        return metres;
    }

    Tally tally(Quantity quantity) {
        return tallies.computeIfAbsent(quantity, unseen -> new Tally());
    }

    /** The mean heart rate of its last 30 s, or of all of it if it is shorter. */
    double closingPulse() {
        return closingPulse.mean();
    }
}
