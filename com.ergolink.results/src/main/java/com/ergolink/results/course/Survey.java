package com.ergolink.results.course;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.Kind;
import com.ergolink.api.RefusedException;
import com.ergolink.api.State;
import com.ergolink.api.record.Replay;
import com.ergolink.api.record.Summary;
import com.ergolink.common.json.JsonValues;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one pass over a recording shows: its tracks with their gaps, the test on its machine, and where it ends. */
final class Survey implements Replay.Visitor {
    private static final int MOST_TRACKS = 4_000;
    private static final int MOST_INCIDENTS_OF_A_DEVICE = 200;
    private static final Set<String> INCIDENTS = Set.of(Event.ERROR, Event.SWAPPED, Event.DETACHED, Event.MISSED);
    private static final Set<String> NOTABLE_STATES = Set.of(State.PAUSED.word(), State.SILENT.word());
    private static final Set<String> MACHINES = Stream.of(
                    Kind.TREADMILL, Kind.BIKE, Kind.LADDER, Kind.CROSSTRAINER, Kind.STEPPER)
            .map(Kind::name)
            .collect(Collectors.toUnmodifiableSet());

    final Replay replay;
    final Summary summary;
    final Map<String, Map<String, @Nullable Object>> devices;
    final Timeline timeline = new Timeline();
    final List<Event> incidents = new ArrayList<>();

    /** By device; those of no device under the empty id. */
    final Map<String, Long> incidentCounts = new HashMap<>();

    /** The devices that someone else was tested on, or whose pulse such a test took. */
    final Set<String> inOtherTests = new HashSet<>();

    /** The one that the recording names, or else the first on which a test ran, or else its first. */
    Optional<String> machine;

    long end;

    private final Map<String, Map<String, Track>> tracks = new LinkedHashMap<>();
    private final Outages outages;
    private int trackCount;

    private Survey(Replay replay) {
        this.replay = replay;
        summary = replay.summary();
        devices = summary.devices();
        machine = summary.setup()
                .machine()
                .or(() -> devices.keySet().stream().filter(this::isMachine).findFirst());
        devices.keySet().forEach(id -> tracks.put(id, new LinkedHashMap<>()));
        outages = new Outages(List.copyOf(tracks.keySet()));
        end = summary.outcome().isPresent() ? TimeUnit.MICROSECONDS.convert(summary.duration()) : 0;
    }

    static Survey of(Replay replay) throws IOException {
        Survey survey = new Survey(replay);
        replay.play(survey);
        survey.timeline.endLoad(survey.end);
        survey.tracks().forEach(track -> track.finish(survey.outages.of(track.device(), survey.end), survey.end));
        return survey;
    }

    /** A device that says nothing of itself counts as a machine if it has a load. */
    boolean isMachine(String device) {
        Map<String, @Nullable Object> info = devices.getOrDefault(device, Map.of());
        return info.get("machine") != null
                || MACHINES.contains(String.valueOf(info.get("kind")))
                || Stream.of(Channel.SPEED, Channel.POWER)
                        .anyMatch(load -> Track.indexOf(replay.channels(device), load) >= 0);
    }

    @Override
    public void row(Replay.Row row) {
        end = Math.max(end, row.micros());
        track(row).add(row);
        outages.end(row.device(), row.micros());
    }

    /** A lab may run several tests at once. Only that on this recording's machine gives it steps. */
    @Override
    public void event(long micros, Event event) {
        end = Math.max(end, micros);
        outages.add(micros, event);
        if (isIncident(event)
                && incidentCounts.merge(event.device().orElse(""), 1L, Long::sum) <= MOST_INCIDENTS_OF_A_DEVICE) {
            incidents.add(event);
        }
        boolean ofTest = Set.of(Event.STEP, Event.PHASE, Event.PULSE_SOURCE).contains(event.type());
        if (ofTest
                && summary.setup().machine().isEmpty()
                && !timeline.hasBegun()
                && timeline.phases.isEmpty()
                && timeline.pulseSources.isEmpty()) {
            machine = event.device();
        }
        if (machine.isEmpty() || event.device().isEmpty() || event.device().equals(machine)) {
            timeline.add(micros, event);
        } else if (ofTest) {
            inOtherTests.add(event.device().get());
            JsonValues.text(event.details().get("source")).ifPresent(inOtherTests::add);
        }
    }

    private static boolean isIncident(Event event) {
        return INCIDENTS.contains(event.type())
                || (event.type().equals(Event.STATE) && NOTABLE_STATES.contains(event.text("state")));
    }

    Track track(Replay.Row row) {
        Map<String, Track> bySource = Objects.requireNonNull(tracks.get(row.device()));
        Track track = bySource.get(row.source());
        if (track == null) {
            if (trackCount == MOST_TRACKS) {
                throw new RefusedException(summary.folder() + " has more than " + MOST_TRACKS
                        + " devices and sources, which is too many to export: read its CSV files as they are");
            }
            track = new Track(trackCount++, row.device(), replay.channels(row.device()), row.source());
            bySource.put(row.source(), track);
        }
        return track;
    }

    /** By device, in the order of the manifest. */
    List<Track> tracks() {
        return tracks.values().stream()
                .flatMap(bySource -> bySource.values().stream())
                .toList();
    }

    /** A device's channel, if it ever had a valid value. */
    Optional<TrackSeries> valid(String device, Channel channel) {
        return tracks.getOrDefault(device, Map.of()).values().stream()
                .flatMap(track -> track.valid(channel).stream())
                .findFirst();
    }

    /** From the manifest; or from the events, if the process died between the two. */
    Optional<Map<String, @Nullable Object>> outcome() {
        return summary.outcome().or(() -> timeline.outcome);
    }
}
