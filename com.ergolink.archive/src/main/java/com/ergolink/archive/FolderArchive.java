package com.ergolink.archive;

import com.ergolink.api.RefusedException;
import com.ergolink.api.archive.Archive;
import com.ergolink.api.archive.Listing;
import com.ergolink.api.archive.Page;
import com.ergolink.api.archive.Profile;
import com.ergolink.api.archive.Query;
import com.ergolink.api.archive.Subjects;
import com.ergolink.api.record.RecordingStore;
import com.ergolink.api.record.Summary;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** An archive in a folder. Changes take turns on {@link #changing}; searches do not wait for them. */
final class FolderArchive implements Archive {
    static final String BIN = "_bin";

    private final Path folder;
    private final Clock clock;
    private final RecordingFolders kept;
    private final RecordingFolders binned;
    private final ProfileFolder profiles;
    private final Object changing = new Object();
    private final FolderSubjects subjects;

    FolderArchive(Path folder, RecordingStore recordings, Clock clock) {
        this.folder = folder;
        this.clock = clock;
        kept = new RecordingFolders(folder, recordings, clock.getZone());
        binned = new RecordingFolders(folder.resolve(BIN), recordings, clock.getZone());
        profiles = new ProfileFolder(folder);
        subjects = new FolderSubjects(profiles, kept, binned, clock, changing);
    }

    @Override
    public Path folder() {
        return folder;
    }

    @Override
    public Subjects subjects() {
        return subjects;
    }

    @Override
    public Page search(Query query) throws IOException {
        Map<String, ProfileFolder.Indexed> saved = profiles.all();
        Function<IndexedRecording, Optional<ProfileFolder.Indexed>> person =
                recording -> recording.subject().id().map(saved::get);
        SearchWords words = SearchWords.of(query.text());
        List<IndexedRecording> found = new ArrayList<>();
        for (IndexedRecording recording : (query.bin() ? binned : kept).all()) {
            if (query.subject().map(recording::isOf).orElse(true)
                    && words.areIn(
                            recording.text(),
                            person.apply(recording)
                                    .map(ProfileFolder.Indexed::text)
                                    .orElse(""))) {
                found.add(recording);
            }
        }
        Comparator<IndexedRecording> order =
                switch (query.order()) {
                    case START -> IndexedRecording.NEWEST_FIRST.reversed();
                    case DURATION -> Comparator.comparing(IndexedRecording::duration);
                    case NAME -> Comparator.comparing(IndexedRecording::name, String.CASE_INSENSITIVE_ORDER);
                    case WORKOUT -> alphabetically(IndexedRecording::workout);
                    case SUBJECT ->
                        alphabetically(recording -> person.apply(recording)
                                .map(ProfileFolder.Indexed::sortKey)
                                .or(recording.subject()::id));
                };
        // The sort is stable, so among equals the newest stays first.
        found.sort(query.descending() ? order.reversed() : order);
        List<Listing> page = found.stream()
                .skip(query.offset())
                .limit(query.limit())
                .<Listing>map(recording -> recording.named(
                        person.apply(recording).flatMap(known -> known.profile().name())))
                .toList();
        return new Page(page, found.size());
    }

    /** Those without the text come last. */
    private static Comparator<IndexedRecording> alphabetically(Function<IndexedRecording, Optional<String>> text) {
        // A sort asks for each key a dozen times.
        Map<String, String> keys = new HashMap<>();
        return Comparator.comparing(recording -> keys.computeIfAbsent(
                recording.name(), name -> text.apply(recording).orElse("\uFFFF").toLowerCase(Locale.ROOT)));
    }

    @Override
    public Listing recording(String name) throws IOException {
        IndexedRecording recording = kept.get(name);
        Optional<String> id = recording.subject().id();
        try {
            return id.isEmpty()
                    ? recording
                    : recording.named(profiles.read(id.get()).flatMap(Profile::name));
        } catch (RefusedException damagedProfile) {
            return recording;
        }
    }

    @Override
    public String bin(String name) throws IOException {
        synchronized (changing) {
            return binned.takeIn(kept.get(name));
        }
    }

    @Override
    public String restore(String nameInBin) throws IOException {
        synchronized (changing) {
            return kept.takeIn(binned.get(nameInBin));
        }
    }

    @Override
    public void purge(String nameInBin) throws IOException {
        synchronized (changing) {
            IndexedRecording recording = binned.get(nameInBin);
            RecordingFolders.checkDeletable(recording);
            RecordingFolders.delete(recording);
        }
    }

    @Override
    public Listing move(String name, String subjectId) throws IOException {
        synchronized (changing) {
            IndexedRecording recording = kept.get(name).atRest();
            if (recording.condition() == Summary.Condition.DAMAGED) {
                throw new RefusedException(String.valueOf(recording.summary().get("problem")));
            }
            if (!recording.isOf(subjectId)) {
                LocalDate day = LocalDate.ofInstant(recording.start(), clock.getZone());
                Filing.move(recording, subjects.get(subjectId).on(day));
                kept.changed(recording.folder());
            }
            return recording(name);
        }
    }
}
