package com.ergolink.results.entries;

import com.ergolink.api.Event;
import com.ergolink.api.RefusedException;
import com.ergolink.api.results.Entry;
import com.ergolink.api.results.EntryField;
import com.ergolink.api.results.Fact;
import com.ergolink.api.results.Marker;
import com.ergolink.api.results.RecordedStep;
import com.ergolink.api.results.StageKey;
import com.ergolink.common.json.JsonValues;
import com.ergolink.common.measure.Micros;
import com.ergolink.results.course.RecordedCourse;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** All that an operator has added to a test, as markers or afterwards, and what of it stands. */
public final class Additions {
    private record Cell(StageKey stage, EntryField field) {}

    private record Placed(long micros, Entry entry) {}

    private static final int LATEST_RECOVERY = 24 * 3600;

    private final List<Entry> history;
    private final Map<Cell, Entry> latest = new HashMap<>();
    private final Set<Cell> corrected = new HashSet<>();
    private final Set<StageKey> leftOut = new HashSet<>();
    private final Map<String, Map<String, String>> choices = new HashMap<>();
    private final Map<String, String> facts = new HashMap<>();
    private final Map<Marker, String> refusedMarkers = new LinkedHashMap<>();

    public Additions(RecordedCourse course) throws IOException {
        List<Placed> placed = new ArrayList<>();
        course.markers().forEach(marker -> addMarker(course, marker, placed));
        long position = 0;
        for (Event event : course.recording().appended()) {
            try {
                position = Math.max(
                        position,
                        Micros.ofSeconds(JsonValues.number(event.details().get(Addition.RECORDED))
                                .orElse(0)));
                add(event, position, placed);
            } catch (RefusedException editedByHand) {
                throw new RefusedException(
                        "the entries of " + course.replay().summary().folder() + " are damaged: "
                                + editedByHand.getMessage() + "; mend it in entries.jsonl",
                        editedByHand);
            }
        }
        history = placed.stream()
                .sorted(Comparator.comparingLong(Placed::micros))
                .map(Placed::entry)
                .toList();
        for (Entry entry : history) {
            Cell cell = new Cell(entry.stage(), entry.field());
            Entry earlier = latest.put(cell, entry);
            if (earlier != null && !earlier.value().equals(entry.value())) {
                corrected.add(cell);
            }
        }
    }

    private void addMarker(RecordedCourse course, Marker marker, List<Placed> placed) {
        MarkerEntry.of(marker).ifPresent(read -> {
            try {
                Instant time = Micros.after(course.replay().summary().start(), marker.micros());
                String value = read.field().check(read.typed());
                rowAt(course, marker.micros())
                        .ifPresent(row -> placed.add(
                                new Placed(marker.micros(), new Entry(row, read.field(), value, time, true))));
            } catch (RefusedException implausible) {
                refusedMarkers.put(marker, String.valueOf(implausible.getMessage()));
            }
        });
    }

    /** A planned pause belongs to the stage before it. Mere monitoring has no rows. */
    private static Optional<StageKey> rowAt(RecordedCourse course, long micros) {
        RecordedStep step = null;
        long loadEnd = 0;
        for (RecordedStep begun : course.steps()) {
            if (begun.from() <= micros) {
                step = begun;
                loadEnd = begun.pause() ? loadEnd : begun.to();
            }
        }
        if (step == null || step.stage() == 0) {
            return Optional.of(StageKey.REST).filter(rest -> course.isTest());
        }
        return Optional.of(
                micros <= step.to()
                        ? StageKey.stage(step.stage())
                        : StageKey.recovery(
                                (int) Math.min(LATEST_RECOVERY, Math.round(Micros.seconds(micros - loadEnd)))));
    }

    /** Later releases may append other types. */
    private void add(Event event, long position, List<Placed> placed) {
        switch (event.type()) {
            case Addition.ENTRY -> {
                StageKey stage = StageKey.fromJson(event.details());
                for (EntryField field : EntryField.values()) {
                    if (event.details().containsKey(field.word())) {
                        placed.add(new Placed(
                                position,
                                new Entry(stage, field, field.check(event.text(field.word())), event.time(), false)));
                    }
                }
            }
            case Addition.LEFT_OUT -> {
                StageKey stage = StageKey.fromJson(event.details());
                leftOut.remove(stage);
                if (Objects.equals(event.details().get(Addition.LEFT_OUT), true)) {
                    leftOut.add(stage);
                }
            }
            case Addition.CHOICE ->
                choices.computeIfAbsent(event.text("analysis"), id -> new LinkedHashMap<>())
                        .compute(
                                event.text(Addition.CHOICE),
                                (id, earlier) -> event.text("option").isEmpty() ? null : event.text("option"));
            case Addition.FACT -> facts.put(event.text(Addition.FACT), event.text("text"));
            default -> {}
        }
    }

    public List<Entry> history() {
        return history;
    }

    public Optional<Entry> standing(StageKey stage, EntryField field) {
        return Optional.ofNullable(latest.get(new Cell(stage, field)))
                .filter(entry -> !entry.value().isEmpty());
    }

    public boolean wasCorrected(StageKey stage, EntryField field) {
        return corrected.contains(new Cell(stage, field));
    }

    /** Those in which a value stands, in order. */
    public List<StageKey> rows() {
        return latest.values().stream()
                .filter(entry -> !entry.value().isEmpty())
                .map(Entry::stage)
                .distinct()
                .sorted()
                .toList();
    }

    public boolean isLeftOut(StageKey stage) {
        return leftOut.contains(stage);
    }

    public Map<String, String> chosen(String analysis) {
        return Collections.unmodifiableMap(choices.getOrDefault(analysis, Map.of()));
    }

    /** An empty text if it was withdrawn. */
    public Optional<String> stated(Fact fact) {
        return Optional.ofNullable(facts.get(fact.word()));
    }

    /** The markers that read as entries but fail the check, each with the reason. */
    public Map<Marker, String> refusedMarkers() {
        return refusedMarkers;
    }
}
