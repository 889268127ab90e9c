package com.ergolink.api.archive;

import com.ergolink.api.Subject;
import com.ergolink.api.record.Summary;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** A recording, as the archive knew it when it was asked. Open its {@link #folder} for more. */
@ProviderType
public interface Listing {
    /** That of its folder. */
    String name();

    Path folder();

    Summary.Condition condition();

    Instant start();

    Duration duration();

    /** As on the day of the test. */
    Subject subject();

    /** From the subject's profile. */
    Optional<String> subjectName();

    /** The workout's name. */
    Optional<String> workout();

    /** As {@link Summary#toJson}, with {@code subject_name}. */
    Map<String, @Nullable Object> toJson();
}
