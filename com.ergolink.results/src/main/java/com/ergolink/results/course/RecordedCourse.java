package com.ergolink.results.course;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.Kind;
import com.ergolink.api.RefusedException;
import com.ergolink.api.record.Recording;
import com.ergolink.api.record.Replay;
import com.ergolink.api.record.Setup;
import com.ergolink.api.results.Gap;
import com.ergolink.api.results.Marker;
import com.ergolink.api.results.RecordedStep;
import com.ergolink.api.results.Series;
import com.ergolink.api.results.TimeCourse;
import com.ergolink.common.json.JsonValues;
import com.ergolink.common.measure.Micros;
import com.ergolink.common.text.Cells;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A recording as one person's test: the load of one machine, and the subject's own pulse. */
public final class RecordedCourse implements TimeCourse {
    private static final List<Channel> LOADS =
            List.of(Channel.SPEED, Channel.GRADE, Channel.POWER, Channel.TORQUE, Channel.CADENCE);

    /** Release 0.1.0 announced neither rest nor recovery. A shorter time is that of starting or of stopping. */
    private static final long SHORTEST_UNANNOUNCED = 30 * Micros.SECOND;

    private static final long MOST_TICKS = 100_000_000;

    private final Recording recording;
    private final Survey survey;
    private final SubjectPulse pulse;
    private final Map<Channel, TrackSeries> subjectSeries = new LinkedHashMap<>();
    private final List<RecordedStep> steps;

    /** Reads the whole recording once, so that whatever is wrong with it is refused here. */
    public RecordedCourse(Recording recording, Optional<String> pulseFrom) throws IOException {
        this.recording = recording;
        survey = Survey.of(recording.replay());
        steps = List.copyOf(survey.timeline.steps);
        pulse = new SubjectPulse(survey, pulseFrom);
        pulse.all().forEach(series -> subjectSeries.put(Channel.HEART_RATE, series));
        LOADS.forEach(load -> ofMachine(load).ifPresent(series -> subjectSeries.put(load, series)));
    }

    private Optional<TrackSeries> ofMachine(Channel channel) {
        return survey.machine.flatMap(machine -> survey.valid(machine, channel));
    }

    /** The machine's own count of the distance, if it keeps one. */
    private Optional<TrackSeries> counter() {
        return ofMachine(Channel.DISTANCE).filter(series -> series.max() > series.min());
    }

    public boolean hasDistance() {
        return counter().isPresent() || subjectSeries.containsKey(Channel.SPEED);
    }

    /** When rest began, if any was recorded. */
    public OptionalLong rest() {
        Long announced = survey.timeline.phases.get("rest");
        if (announced != null) {
            return OptionalLong.of(announced);
        }
        return !steps.isEmpty() && steps.get(0).from() >= SHORTEST_UNANNOUNCED
                ? OptionalLong.of(0)
                : OptionalLong.empty();
    }

    /** Whether it is of a test, even one whose first load never came, and not of mere monitoring. */
    public boolean isTest() {
        return !steps.isEmpty()
                || rest().isPresent()
                || survey.summary.setup().workout().isPresent();
    }

    public boolean hasRecovery() {
        return !steps.isEmpty()
                && (survey.timeline.phases.containsKey("recovery")
                        || end() - steps.get(steps.size() - 1).to() >= SHORTEST_UNANNOUNCED);
    }

    /** The count of the subject's pulse readings that were left out as implausible. */
    public long implausiblePulses() {
        return pulse.all().stream()
                .mapToLong(series -> series.track().spikes().leftOut())
                .sum();
    }

    /** The devices that have any pulse, the subject's or not. */
    public List<String> pulseCandidates() {
        return pulse.candidates();
    }

    @Override
    public Recording recording() {
        return recording;
    }

    @Override
    public Replay replay() {
        return survey.replay;
    }

    @Override
    public Optional<String> machine() {
        return survey.machine;
    }

    @Override
    public Optional<Kind> kind() {
        try {
            return survey.machine
                    .map(survey.devices::get)
                    .flatMap(info -> JsonValues.text(info.get("kind")))
                    .map(Kind::new);
        } catch (RefusedException editedByHand) {
            return Optional.empty();
        }
    }

    @Override
    public Set<String> subjectDevices() {
        Set<String> own = new LinkedHashSet<>(survey.machine.stream().toList());
        pulse.all().forEach(series -> own.add(series.device()));
        Setup setup = survey.summary.setup();
        setup.pulseDevice().filter(id -> pulse.all().isEmpty()).ifPresent(own::add);
        setup.sensors().ifPresent(own::addAll);
        if (setup.sensors().isEmpty() && survey.inOtherTests.isEmpty()) {
            List<String> withPulse = pulse.candidates();
            survey.devices.keySet().stream()
                    .filter(id -> !survey.isMachine(id) && !withPulse.contains(id))
                    .forEach(own::add);
        }
        return own;
    }

    @Override
    public List<Series> series() {
        return survey.tracks().stream()
                .<Series>flatMap(track -> track.series().stream())
                .toList();
    }

    @Override
    public Map<Channel, Series> subjectSeries() {
        return Collections.unmodifiableMap(subjectSeries);
    }

    @Override
    public List<RecordedStep> steps() {
        return steps;
    }

    @Override
    public List<Gap> pauses() {
        return Collections.unmodifiableList(survey.timeline.pauses);
    }

    @Override
    public List<Marker> markers() {
        return Collections.unmodifiableList(survey.timeline.markers);
    }

    @Override
    public List<Event> incidents() {
        Set<String> own = subjectDevices();
        return survey.incidents.stream()
                .filter(event -> event.device().map(own::contains).orElse(true))
                .toList();
    }

    @Override
    public long incidentCount() {
        return Stream.concat(Stream.of(""), subjectDevices().stream())
                .mapToLong(id -> survey.incidentCounts.getOrDefault(id, 0L))
                .sum();
    }

    @Override
    public Optional<Map<String, @Nullable Object>> outcome() {
        return survey.outcome();
    }

    @Override
    public long end() {
        return survey.end;
    }

    @Override
    public void checkRate(double rate) {
        if (!(rate > 0 && Micros.seconds(end()) * rate <= MOST_TICKS)) {
            throw new RefusedException(survey.summary.folder() + " lasts " + end() / Micros.SECOND + " s, which at "
                    + Cells.number(rate) + " Hz is more than " + MOST_TICKS
                    + " rows: choose a lower rate, or look for a wrong time in its files");
        }
    }

    @Override
    public void play(double rate, Listener listener) throws IOException {
        play(rate, device -> true, listener);
    }

    @Override
    public void playSubject(double rate, Listener listener) throws IOException {
        Set<String> sources = new HashSet<>(survey.machine.stream().toList());
        pulse.all().forEach(series -> sources.add(series.device()));
        play(rate, sources::contains, listener);
    }

    private void play(double rate, Predicate<String> devices, Listener listener) throws IOException {
        checkRate(rate);
        new TimeBase(survey, pulse, subjectSeries, counter(), rate, listener).play(devices);
    }
}
