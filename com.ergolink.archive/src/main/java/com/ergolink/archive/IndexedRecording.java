package com.ergolink.archive;

import com.ergolink.api.Subject;
import com.ergolink.api.archive.InUseException;
import com.ergolink.api.archive.Listing;
import com.ergolink.api.record.Summary;
import com.ergolink.common.text.PlainText;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the index keeps of a recording. It leaves out the devices and the workout's steps, which are most of its summary.
 *
 * @param summary as {@link Summary#toJson}
 * @param text what a search looks through
 */
record IndexedRecording(
        String name,
        Path folder,
        Summary.Condition condition,
        Instant start,
        Duration duration,
        Subject subject,
        Optional<String> subjectName,
        Optional<String> workout,
        Map<String, @Nullable Object> summary,
        String text)
        implements Listing {

    static final Comparator<IndexedRecording> NEWEST_FIRST = Comparator.comparing(IndexedRecording::start)
            .thenComparing(IndexedRecording::name)
            .reversed();

    private static final DateTimeFormatter GERMAN_DATE = DateTimeFormatter.ofPattern("dd.MM.uuuu", Locale.ROOT);

    static IndexedRecording of(Path folder, Summary summary, ZoneId zone) {
        Map<String, @Nullable Object> json = summary.toJson();
        String name = String.valueOf(folder.getFileName());
        Subject subject = summary.setup().subject();
        Optional<String> workout = Optional.ofNullable(json.get("workout")).map(Object::toString);
        String text = Stream.of(
                        name,
                        LocalDate.ofInstant(summary.start(), zone),
                        GERMAN_DATE.format(summary.start().atZone(zone)),
                        subject.id().orElse(null),
                        workout.orElse(null),
                        json.get("machine"))
                .filter(Objects::nonNull)
                .map(part -> SearchWords.searchable(String.valueOf(part)))
                .collect(Collectors.joining(" "));
        return new IndexedRecording(
                name,
                folder,
                summary.condition(),
                summary.start(),
                summary.duration(),
                subject,
                Optional.empty(),
                workout,
                json,
                text);
    }

    IndexedRecording named(Optional<String> person) {
        return new IndexedRecording(name, folder, condition, start, duration, subject, person, workout, summary, text);
    }

    boolean isOf(String subjectId) {
        return subjectId.equals(subject.id().orElse(null));
    }

    /** Refuses one that is being written. */
    IndexedRecording atRest() {
        if (condition == Summary.Condition.RECORDING) {
            throw new InUseException(
                    "the recording " + PlainText.quoted(name) + " is still being written: end it first");
        }
        return this;
    }

    @Override
    public Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>(summary);
        json.put("subject_name", subjectName.orElse(null));
        return json;
    }
}
