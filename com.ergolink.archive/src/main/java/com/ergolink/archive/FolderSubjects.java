package com.ergolink.archive;

import com.ergolink.api.RefusedException;
import com.ergolink.api.archive.InUseException;
import com.ergolink.api.archive.NotInArchiveException;
import com.ergolink.api.archive.Profile;
import com.ergolink.api.archive.Query;
import com.ergolink.api.archive.SubjectListing;
import com.ergolink.api.archive.Subjects;
import com.ergolink.api.record.Summary;
import com.ergolink.common.text.PlainText;
import java.io.IOException;
import java.io.OutputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The saved profiles of an archive, joined with its recordings. */
final class FolderSubjects implements Subjects {
    private static final int LONGEST_TEXT = 200;
    private static final int OLDEST = 150;

    private final ProfileFolder profiles;
    private final RecordingFolders kept;
    private final RecordingFolders binned;
    private final Clock clock;
    private final Object changing;

    /** How those who have tests but no profile are searched and sorted, which is costly to work out anew. */
    private final Map<String, ProfileFolder.Indexed> unsaved = new ConcurrentHashMap<>();

    FolderSubjects(
            ProfileFolder profiles, RecordingFolders kept, RecordingFolders binned, Clock clock, Object changing) {
        this.profiles = profiles;
        this.kept = kept;
        this.binned = binned;
        this.clock = clock;
        this.changing = changing;
    }

    @Override
    public List<SubjectListing> search(String text) throws IOException {
        SearchWords words = SearchWords.of(Query.ALL.matching(text).text());
        Map<String, List<IndexedRecording>> tests = testsById();
        Map<String, ProfileFolder.Indexed> saved = profiles.all();
        Map<String, ProfileFolder.Indexed> everyone = new HashMap<>(saved);
        unsaved.keySet().retainAll(tests.keySet());
        for (String id : tests.keySet()) {
            everyone.putIfAbsent(id, unsaved.computeIfAbsent(id, key -> ProfileFolder.Indexed.of(Profile.of(key))));
        }
        List<SubjectListing> found = new ArrayList<>();
        for (ProfileFolder.Indexed person : everyone.values().stream()
                .filter(one -> words.areIn(one.text(), ""))
                .sorted(Comparator.comparing(ProfileFolder.Indexed::sortKey)
                        .thenComparing(one -> one.profile().id()))
                .toList()) {
            String id = person.profile().id();
            List<IndexedRecording> own = tests.getOrDefault(id, List.of());
            if (saved.containsKey(id)) {
                found.add(new KnownSubject(person.profile(), true, Optional.empty(), own, clock));
            } else {
                known(id, own).ifPresent(found::add);
            }
        }
        return found;
    }

    private Map<String, List<IndexedRecording>> testsById() throws IOException {
        return kept.all().stream()
                .filter(test -> test.subject().id().isPresent())
                .collect(Collectors.groupingBy(test -> test.subject().id().orElseThrow()));
    }

    private List<IndexedRecording> testsOf(String id) throws IOException {
        return kept.all().stream().filter(test -> test.isOf(id)).toList();
    }

    private Optional<KnownSubject> known(String id, List<IndexedRecording> tests) throws IOException {
        try {
            return profiles.read(id)
                    .map(profile -> new KnownSubject(profile, true, Optional.empty(), tests, clock))
                    .or(() -> tests.isEmpty()
                            ? Optional.empty()
                            : Optional.of(KnownSubject.fromTests(id, Optional.empty(), tests, clock)));
        } catch (RefusedException | IOException damaged) {
            return Optional.of(KnownSubject.fromTests(id, Optional.ofNullable(damaged.getMessage()), tests, clock));
        }
    }

    @Override
    public Optional<SubjectListing> find(String id) throws IOException {
        return known(id, testsOf(id)).map(subject -> subject);
    }

    /** Refuses one who is unknown, or whose profile cannot be read. */
    KnownSubject get(String id) throws IOException {
        KnownSubject subject = known(id, testsOf(id)).orElseThrow(() -> unknown(id));
        if (subject.problem().isPresent()) {
            throw new RefusedException(subject.problem().get());
        }
        return subject;
    }

    private static NotInArchiveException unknown(String id) {
        return new NotInArchiveException("there is no subject " + PlainText.quoted(id));
    }

    @Override
    public SubjectListing add(Profile profile) throws IOException {
        synchronized (changing) {
            if (profiles.has(profile.id())) {
                throw new InUseException(
                        "there is a subject " + PlainText.quoted(profile.id()) + " already: choose another id");
            }
            return save(profile);
        }
    }

    @Override
    public SubjectListing save(Profile profile) throws IOException {
        checkText("id", profile.id());
        profile.name().ifPresent(name -> checkText("name", name));
        profile.dateOfBirth().ifPresent(this::checkBirth);
        synchronized (changing) {
            profiles.write(profile);
            return get(profile.id());
        }
    }

    private static void checkText(String what, String text) {
        boolean unprintable = text.codePoints()
                .anyMatch(letter -> Character.isISOControl(letter) || Character.getType(letter) == Character.SURROGATE);
        if (text.isBlank() || text.length() > LONGEST_TEXT || unprintable) {
            throw new RefusedException(
                    "the subject's " + what + " must be one line of 1 to " + LONGEST_TEXT + " characters");
        }
    }

    private void checkBirth(LocalDate born) {
        LocalDate today = LocalDate.now(clock);
        if (born.isAfter(today) || born.isBefore(today.minusYears(OLDEST))) {
            throw new RefusedException(
                    "the date of birth is " + born + ": give one within the last " + OLDEST + " years");
        }
    }

    @Override
    public void export(String id, boolean withName, OutputStream out) throws IOException {
        KnownSubject subject = get(id);
        subject.recordings().forEach(IndexedRecording::atRest);
        SubjectExport.write(subject, withName, out);
    }

    @Override
    public int erase(String id) throws IOException {
        synchronized (changing) {
            List<IndexedRecording> own = new ArrayList<>();
            List<IndexedRecording> others = new ArrayList<>();
            for (IndexedRecording test :
                    Stream.concat(kept.all().stream(), binned.all().stream()).toList()) {
                boolean damaged = test.condition() == Summary.Condition.DAMAGED;
                if (damaged ? Filing.damagedIsOf(test.folder(), id) : test.isOf(id)) {
                    RecordingFolders.checkDeletable(test);
                    own.add(test);
                } else if (!damaged && test.condition() != Summary.Condition.RECORDING) {
                    others.add(test);
                }
            }
            boolean known = !own.isEmpty();
            for (IndexedRecording test : others) {
                known |= Filing.forget(test.folder(), id);
            }
            for (IndexedRecording test : own) {
                RecordingFolders.delete(test);
            }
            // Last, so that an erasure that was cut short can be asked for again.
            if (!profiles.delete(id) && !known) {
                throw unknown(id);
            }
            return own.size();
        }
    }
}
