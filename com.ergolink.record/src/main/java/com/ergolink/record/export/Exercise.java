package com.ergolink.record.export;

import com.ergolink.api.Channel;
import com.ergolink.api.Kind;
import com.ergolink.api.RefusedException;
import com.ergolink.api.record.Format;
import com.ergolink.common.measure.Micros;
import com.ergolink.record.format.RecordedDevice;
import java.io.IOException;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The recording as one person's exercise: the load of one machine, and the pulse from one device. */
final class Exercise {
    /** Stages are summed up from this many ticks a second. */
    static final int FINE_RATE = 10;

    /**
     * One tick of the exercise.
     *
     * @param values only the valid ones
     * @param distance in metres since the first lap began; NaN while the machine gives neither distance nor speed
     */
    record Point(long micros, Map<Quantity, Double> values, double distance) {
        /** NaN if there is none. */
        double get(Quantity quantity) {
            return values.getOrDefault(quantity, Double.NaN);
        }

        boolean isEmpty() {
            return values.isEmpty() && Double.isNaN(distance);
        }
    }

    /** Takes the points of one pass. */
    @FunctionalInterface
    interface Listener {
        void point(Point point) throws IOException;
    }

    private final Survey survey;
    private final Map<Quantity, Series> series = new EnumMap<>(Quantity.class);
    private final Optional<Series> odometer;

    Exercise(Survey survey) {
        this.survey = survey;
        Optional<Track> machine = survey.tracks().stream()
                .filter(track -> survey.machine().equals(Optional.of(track.device())))
                .findFirst();
        for (Quantity quantity : Quantity.values()) {
            machine.flatMap(track -> track.valid(quantity.channel())).ifPresent(found -> series.put(quantity, found));
        }
        odometer = machine.flatMap(track -> track.valid(Channel.DISTANCE))
                .filter(found -> found.tally().max() > 0);
        series.remove(Quantity.HEART_RATE);
        pulse(survey).ifPresent(found -> series.put(Quantity.HEART_RATE, found));
    }

    /** That of the device which was named; or else the machine's own, a sensor's, or an idle machine's. */
    private static Optional<Series> pulse(Survey survey) {
        Optional<String> named = survey.manifest().setup().pulseDevice();
        return survey.tracks().stream()
                .filter(track -> named.map(track.device().id()::equals).orElse(!survey.isInOtherTest(track.device())))
                .sorted(Comparator.comparing((Track track) -> !survey.machine().equals(Optional.of(track.device())))
                        .thenComparing(track -> Survey.isMachine(track.device())))
                .flatMap(track -> track.valid(Channel.HEART_RATE).stream())
                .findFirst();
    }

    /** Refuses a recording with neither load nor pulse. */
    static Exercise required(Survey survey, Format format) {
        Exercise exercise = new Exercise(survey);
        if (exercise.series.isEmpty()) {
            throw new RefusedException(survey.replay().folder() + " has no speed, power or heart rate, which "
                    + format.word() + " is for: export it as csv or xdf");
        }
        return exercise;
    }

    Survey survey() {
        return survey;
    }

    /** Those that were measured, with where each is from. */
    Map<Quantity, Series> series() {
        return series;
    }

    boolean isOn(Kind kind) {
        return survey.machine().map(machine -> machine.text("kind")).equals(Optional.of(kind.name()));
    }

    boolean hasDistance() {
        return odometer.isPresent() || series.containsKey(Quantity.SPEED);
    }

    Optional<RecordedDevice> pulseDevice() {
        return Optional.ofNullable(series.get(Quantity.HEART_RATE))
                .map(pulse -> pulse.track().device());
    }

    /** The stages; or the whole recording, if it has none. */
    List<Stage> laps() {
        return survey.stages().isEmpty()
                ? List.of(new Stage(0, "", 0, survey.end(), false, Map.of()))
                : survey.stages();
    }

    /**
     * Passes on the ticks of a time base. Distance comes from the machine's own count where it has one, whatever that
     * stood at and however often it is reset, and else from the speed.
     */
    void play(TimeBase timeBase, Listener listener) throws IOException {
        Mileage mileage = new Mileage(laps().get(0).from());
        timeBase.play(tick -> {
            Map<Quantity, Double> values = new EnumMap<>(Quantity.class);
            series.forEach((quantity, source) -> {
                double value = tick.value(source);
                if (!Double.isNaN(value)) {
                    values.put(quantity, value);
                }
            });
            double distance = odometer.isPresent()
                    ? mileage.counted(tick.micros(), tick.value(odometer.get()))
                    : mileage.moved(tick.micros(), values.getOrDefault(Quantity.SPEED, Double.NaN));
            if (!tick.isPastEnd()) {
                listener.point(new Point(tick.micros(), values, distance));
            }
        });
    }

    /** Sums up the distance from a given moment. */
    private static final class Mileage {
        private final long from;
        private double metres;
        private double last = Double.NaN;
        private long lastMicros;

        Mileage(long from) {
            this.from = from;
        }

        double counted(long micros, double count) {
            if (Double.isNaN(count)) {
                return count;
            }
            metres += micros > from && count > last ? count - last : 0;
            last = count;
            return metres;
        }

        double moved(long micros, double speed) {
            if (micros > from && !Double.isNaN(last)) {
                metres += Math.abs(last) * Micros.seconds(micros - Math.max(from, lastMicros));
            }
            last = speed;
            lastMicros = micros;
            return Double.isNaN(speed) ? speed : metres;
        }
    }
}
