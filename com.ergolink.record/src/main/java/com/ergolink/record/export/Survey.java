package com.ergolink.record.export;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.RefusedException;
import com.ergolink.api.State;
import com.ergolink.common.json.JsonValues;
import com.ergolink.record.format.Manifest;
import com.ergolink.record.format.RecordedDevice;
import com.ergolink.record.read.Line;
import com.ergolink.record.read.Note;
import com.ergolink.record.read.Replay;
import com.ergolink.record.read.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one pass over a recording shows: its tracks with their gaps, its stages and markers, and where it ends. */
final class Survey {
    private static final int MOST_TRACKS = 4_000;
    private static final int MOST_INCIDENTS = 200;
    private static final Set<String> INCIDENTS = Set.of(Event.ERROR, Event.SWAPPED, Event.DETACHED, Manifest.MISSED);
    private static final Set<String> NOTABLE_STATES = Set.of(State.PAUSED.word(), State.SILENT.word());

    private final Replay replay;
    private final Map<String, Map<String, Track>> tracks = new LinkedHashMap<>();
    private final Outages outages;
    private final List<Stage> stages = new ArrayList<>();
    private final List<Marker> markers = new ArrayList<>();
    private final List<Note> incidents = new ArrayList<>();
    private final Set<String> inOtherTests = new HashSet<>();
    private Optional<RecordedDevice> machine;
    private long incidentCount;
    private int trackCount;
    private @Nullable Stage running;
    private Optional<Map<String, @Nullable Object>> outcome = Optional.empty();
    private long end;

    private Survey(Replay replay) {
        this.replay = replay;
        Manifest manifest = replay.manifest();
        machine = manifest.devices().stream()
                .filter(device ->
                        manifest.setup().machine().map(device.id()::equals).orElse(isMachine(device)))
                .findFirst();
        manifest.devices().forEach(device -> tracks.put(device.id(), new LinkedHashMap<>()));
        outages = new Outages(List.copyOf(tracks.keySet()));
        end = manifest.ending().map(Manifest.Ending::micros).orElse(0L);
    }

    static Survey of(Replay replay) throws IOException {
        Survey survey = new Survey(replay);
        replay.play(survey::add);
        survey.endStage(survey.end);
        survey.tracks()
                .forEach(
                        track -> track.findGaps(survey.outages.of(track.device().id(), survey.end), survey.end));
        return survey;
    }

    static boolean isMachine(RecordedDevice device) {
        return device.info().get("machine") != null
                || device.indexOf(Channel.SPEED.name()) >= 0
                || device.indexOf(Channel.POWER.name()) >= 0;
    }

    private void add(Line line) {
        end = Math.max(end, line.micros());
        if (line instanceof Row row) {
            track(row).add(row);
            outages.end(row.device().id(), row.micros());
        } else if (line instanceof Note note) {
            outages.add(note);
            addToTest(note);
            if (isIncident(note) && ++incidentCount <= MOST_INCIDENTS) {
                incidents.add(note);
            }
        }
    }

    private static boolean isIncident(Note note) {
        return INCIDENTS.contains(note.event().type())
                || (note.is(Event.STATE) && NOTABLE_STATES.contains(note.event().text("state")));
    }

    /** A lab may run several tests at once. Only that on this recording's machine gives it stages. */
    private void addToTest(Note note) {
        Event event = note.event();
        if (note.is(Event.STEP) && manifest().setup().machine().isEmpty() && running == null && stages.isEmpty()) {
            machine = manifest().devices().stream()
                    .filter(device -> event.device().equals(Optional.of(device.id())))
                    .findFirst();
        }
        if (machine.isPresent()
                && event.device().filter(id -> !id.equals(machine.get().id())).isPresent()) {
            if (note.is(Event.STEP)) {
                event.device().ifPresent(inOtherTests::add);
            }
        } else if (note.is(Event.STEP)) {
            endStage(note.micros());
            running = Stage.of(event, stages.size() + 1, Math.max(0, note.micros()));
        } else if (note.is(Event.END)) {
            endStage(note.micros());
            outcome = Optional.of(event.details());
        } else if (note.is(Event.STATE) && event.text("state").equals(State.STOPPING.word())) {
            // The seconds in which a belt slows down are no part of the last stage.
            endStage(note.micros());
        } else if (note.is(Event.MARKER)
                && !JsonValues.text(event.details().get("kind")).equals(Optional.of("cue"))) {
            markers.add(Marker.of(event, note.micros()));
        }
    }

    private void endStage(long micros) {
        if (running != null) {
            stages.add(running.until(micros));
            running = null;
        }
    }

    Track track(Row row) {
        Map<String, Track> bySource =
                Objects.requireNonNull(tracks.get(row.device().id()));
        Track track = bySource.get(row.source());
        if (track == null) {
            if (trackCount == MOST_TRACKS) {
                throw new RefusedException(replay.folder() + " has more than " + MOST_TRACKS
                        + " devices and sources, which is too many to export: read its CSV files as they are");
            }
            track = new Track(trackCount++, row.device(), row.source());
            bySource.put(row.source(), track);
        }
        return track;
    }

    Replay replay() {
        return replay;
    }

    Manifest manifest() {
        return replay.manifest();
    }

    /** The one that the recording names, or else the first on which a test ran, or else its first. */
    Optional<RecordedDevice> machine() {
        return machine;
    }

    /** Whether someone else was being tested on this device. */
    boolean isInOtherTest(RecordedDevice device) {
        return inOtherTests.contains(device.id());
    }

    /** By device, in the order of the manifest. */
    List<Track> tracks() {
        return tracks.values().stream()
                .flatMap(bySource -> bySource.values().stream())
                .toList();
    }

    List<Series> series() {
        return tracks().stream().flatMap(track -> track.series().stream()).toList();
    }

    List<Stage> stages() {
        return stages;
    }

    List<Marker> markers() {
        return markers;
    }

    /** The first errors, swaps, pauses and the like. */
    List<Note> incidents() {
        return incidents;
    }

    long incidentCount() {
        return incidentCount;
    }

    /** From the manifest; or from the events, if the process died between the two. */
    Optional<Map<String, @Nullable Object>> outcome() {
        return manifest().ending().map(Manifest.Ending::outcome).or(() -> outcome);
    }

    long end() {
        return end;
    }
}
