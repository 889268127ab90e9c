package com.ergolink.results.course;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.record.Replay;
import com.ergolink.api.results.Gap;
import com.ergolink.api.results.RecordedStep;
import com.ergolink.api.results.Series;
import com.ergolink.api.results.TimeCourse;
import com.ergolink.common.measure.Micros;
import com.ergolink.common.measure.Odometer;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One pass that puts all tracks on one clock, which ticks from the start of the recording. At each tick a channel has
 * its last reading, or none within a gap. Nothing is interpolated.
 */
final class TimeBase implements TimeCourse.Tick, Replay.Visitor {

    private final Survey survey;
    private final SubjectPulse pulse;

    /** By name, which is much quicker to look up at every tick than a channel. */
    private final Map<String, TrackSeries> loads = new HashMap<>();

    private final @Nullable TrackSeries counter;
    private final double rate;
    private final TimeCourse.Listener listener;
    private final List<HeldReadings> held;
    private final List<RecordedStep> steps;

    private final NavigableMap<Long, Gap> pausesByStart = new TreeMap<>();
    private final Odometer odometer = new Odometer();
    private long count;
    private long micros;
    private int step;
    private double metres;
    private long movedUntil;

    TimeBase(
            Survey survey,
            SubjectPulse pulse,
            Map<Channel, TrackSeries> loads,
            Optional<TrackSeries> counter,
            double rate,
            TimeCourse.Listener listener) {

        this.survey = survey;
        this.pulse = pulse;
        loads.forEach((channel, series) -> this.loads.put(channel.name(), series));
        this.counter = counter.orElse(null);
        this.rate = rate;
        this.listener = listener;
        steps = survey.timeline.steps;
        survey.timeline.pauses.forEach(pause -> pausesByStart.put(pause.from(), pause));
        held = survey.tracks().stream()
                .sorted(Comparator.comparingInt(Track::number))
                .map(HeldReadings::new)
                .toList();
    }

    void play(Predicate<String> devices) throws IOException {
        survey.replay.play(devices, this);
        tickUntil(survey.end);
        move(micros);
        listener.tick(this);
    }

    private void tickUntil(long time) throws IOException {
        while (micros < time) {
            move(micros);
            listener.tick(this);
            micros = Micros.ofSeconds(++count / rate);
            held.forEach(each -> each.beats().clear());
        }
    }

    @Override
    public void row(Replay.Row row) throws IOException {
        tickUntil(row.micros());
        move(row.micros());
        Track track = survey.track(row);
        held.get(track.number()).take(row);
        if (counter != null && counter.track().equals(track) && row.has(counter.index())) {
            double before = odometer.metres();
            odometer.add(Micros.seconds(row.micros()), row.value(counter.index()), speedAt(row.micros()));
            metres += countsUpTo(row.micros()) ? odometer.metres() - before : 0;
        }
    }

    @Override
    public void event(long time, Event event) throws IOException {
        tickUntil(time);
        move(time);
        if (event.type().equals(Event.DETACHED) || event.type().equals(Event.MISSED)) {
            // What changed meanwhile was never heard, so no earlier value may be held across.
            held.stream()
                    .filter(each -> event.device().map(each.device()::equals).orElse(true))
                    .forEach(HeldReadings::forget);
        }
    }

    /** Where the machine keeps no count, the distance follows from its speed. */
    private void move(long until) {
        if (counter == null && until > movedUntil) {
            double speed = speedAt(movedUntil + 1);
            metres += !Double.isNaN(speed) && countsUpTo(until)
                    ? Math.abs(speed) * Micros.seconds(until - movedUntil)
                    : 0;
            movedUntil = until;
        }
    }

    private double speedAt(long time) {
        TrackSeries speed = loads.get(Channel.SPEED.name());
        return speed == null ? Double.NaN : held.get(speed.track().number()).at(time, speed.index());
    }

    /** Whether the way that was covered just before this moment is part of the exercise. */
    private boolean countsUpTo(long time) {
        boolean loaded = steps.isEmpty()
                || (time > steps.get(0).from()
                        && time <= steps.get(steps.size() - 1).to());
        return loaded && !isPausedAt(time - 1);
    }

    private boolean isPausedAt(long time) {
        Map.Entry<Long, Gap> pause = pausesByStart.floorEntry(time);
        return pause != null && time < pause.getValue().to();
    }

    @Override
    public long micros() {
        return micros;
    }

    @Override
    public boolean isPastEnd() {
        return micros > survey.end;
    }

    @Override
    public double value(Series series) {
        TrackSeries own = (TrackSeries) series;
        return isPastEnd() ? Double.NaN : held.get(own.track().number()).at(micros, own.index());
    }

    @Override
    public double value(Channel channel) {
        if (!channel.name().equals(Channel.HEART_RATE.name())) {
            TrackSeries load = loads.get(channel.name());
            return load == null ? Double.NaN : value(load);
        }
        TrackSeries source = pulse.at(micros).orElse(null);
        double beats = source == null || source.track().spikes().covers(micros) ? Double.NaN : value(source);
        return PulseSpikes.isPossible(beats) ? beats : Double.NaN;
    }

    @Override
    public double distance() {
        return Double.isNaN(counter == null ? value(Channel.SPEED) : value(counter)) ? Double.NaN : metres;
    }

    @Override
    public List<Double> beats(Series series) {
        return Collections.unmodifiableList(
                held.get(((TrackSeries) series).track().number()).beats());
    }

    @Override
    public Optional<RecordedStep> step() {
        while (step + 1 < steps.size() && steps.get(step + 1).from() <= micros) {
            step++;
        }
        return steps.isEmpty()
                ? Optional.empty()
                : Optional.of(steps.get(step)).filter(found -> found.from() <= micros && micros <= found.to());
    }

    @Override
    public boolean isPaused() {
        return isPausedAt(micros);
    }
}
