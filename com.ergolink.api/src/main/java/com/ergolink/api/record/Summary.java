package com.ergolink.api.record;

import com.ergolink.api.DeviceInfo;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** What a recording says of itself. */
@ProviderType
public interface Summary {
    /** How far a recording got. Later releases may add conditions. */
    enum Condition {
        /** A live process is writing it. */
        RECORDING,
        FINISHED,
        /** Its process died, or its disk was full. It can be read and exported all the same. */
        UNFINISHED,
        /** It cannot be opened, and {@link Summary#problem} says why. Only a list holds such. */
        DAMAGED
    }

    Path folder();

    Condition condition();

    /** Why it is damaged, or which write failed; empty if neither. */
    Optional<String> problem();

    /** That of the Ergolink which wrote it; empty if it is not known. */
    String version();

    Instant start();

    /** From the start to the end, or to the last line written. */
    Duration duration();

    Setup setup();

    /** By id, in the order found: each as {@link DeviceInfo#toJson}, with every channel that it ever had. */
    Map<String, Map<String, @Nullable Object>> devices();

    /** As given to {@link Recorder#finish}; empty if it never came to that. */
    Optional<Map<String, @Nullable Object>> outcome();

    /**
     * For lists: {@code name} (the folder's), {@code condition}, {@code problem}, {@code start} (Unix time), {@code
     * duration} (s), {@code workout} (its name), {@code subject}, {@code machine}, {@code devices} (ids), {@code
     * outcome}. What is absent is null.
     */
    Map<String, @Nullable Object> toJson();
}
