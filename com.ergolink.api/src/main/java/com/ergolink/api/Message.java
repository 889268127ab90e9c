package com.ergolink.api;

import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What subscribers are told: a {@link Sample} or an {@link Event}. */
public sealed interface Message permits Sample, Event {
    /** {@code sample}, or an event's type. */
    String type();

    /** On the {@link LabClock}. */
    Instant time();

    /** The message as one JSON line of the outside contract. */
    Map<String, @Nullable Object> toJson();
}
