package com.ergolink.api.archive;

import com.ergolink.api.Subject;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** A subject, as the archive knew them when it was asked. */
@ProviderType
public interface SubjectListing {
    /** As it was saved, or else with the sex, height and weight of the latest test. */
    Profile profile();

    /** False if only recordings name this subject. */
    boolean saved();

    /** Why the saved profile cannot be read, if so. Saving the subject again mends that. */
    Optional<String> problem();

    /** The subject of a test today. Without a date of birth, the age follows from that at an earlier test. */
    Subject today();

    /** The age-predicted maximal pulse in 1/min, 208 − 0.7 · age (Tanaka 2001), to offer as the ceiling. */
    OptionalInt ceiling();

    /** The number of tests, less those in the bin. */
    int tests();

    Optional<Instant> lastTest();

    /**
     * As {@link Profile#toJson}, with {@code saved}, {@code problem}, {@code age}, {@code ceiling}, {@code tests} and
     * {@code last_test} (Unix time). What is absent is null.
     */
    Map<String, @Nullable Object> toJson();
}
