package com.ergolink.archive;

import com.ergolink.api.Subject;
import com.ergolink.api.archive.Profile;
import com.ergolink.api.archive.SubjectListing;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A subject with their tests.
 *
 * @param recordings newest first
 */
record KnownSubject(
        Profile profile, boolean saved, Optional<String> problem, List<IndexedRecording> recordings, Clock clock)
        implements SubjectListing {

    /** One whom only recordings name. */
    static KnownSubject fromTests(String id, Optional<String> problem, List<IndexedRecording> tests, Clock clock) {
        List<Subject> seen = tests.stream().map(IndexedRecording::subject).toList();
        Profile profile = new Profile(
                id,
                Optional.empty(),
                Optional.empty(),
                seen.stream().flatMap(subject -> subject.sex().stream()).findFirst(),
                seen.stream()
                        .flatMapToDouble(subject -> subject.height().stream())
                        .findFirst(),
                seen.stream()
                        .flatMapToDouble(subject -> subject.weight().stream())
                        .findFirst());
        return new KnownSubject(profile, false, problem, tests, clock);
    }

    Subject on(LocalDate day) {
        Subject subject = profile.on(day);
        if (profile.dateOfBirth().isPresent()) {
            return subject;
        }
        OptionalInt age = recordings.stream()
                .filter(test -> test.subject().age().isPresent())
                .mapToInt(test -> test.subject().age().getAsInt()
                        + (int) ChronoUnit.YEARS.between(LocalDate.ofInstant(test.start(), clock.getZone()), day))
                .filter(years -> years >= 1 && years <= 150)
                .findFirst();
        return new Subject(subject.id(), subject.sex(), age, subject.height(), subject.weight());
    }

    @Override
    public Subject today() {
        return on(LocalDate.now(clock));
    }

    @Override
    public OptionalInt ceiling() {
        return today().age().stream().map(age -> (2080 - 7 * age + 5) / 10).findAny();
    }

    @Override
    public int tests() {
        return recordings.size();
    }

    @Override
    public Optional<Instant> lastTest() {
        return recordings.stream().findFirst().map(IndexedRecording::start);
    }

    @Override
    public Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        Map<String, Object> known = profile.toJson();
        Stream.of("id", "name", "date_of_birth", "sex", "height", "weight")
                .forEach(member -> json.put(member, known.get(member)));
        json.put("saved", saved);
        json.put("problem", problem.orElse(null));
        json.put("age", today().toJson().get("age"));
        json.put("ceiling", ceiling().stream().boxed().findAny().orElse(null));
        json.put("tests", tests());
        json.put(
                "last_test",
                recordings.isEmpty() ? null : recordings.get(0).summary().get("start"));
        return json;
    }
}
