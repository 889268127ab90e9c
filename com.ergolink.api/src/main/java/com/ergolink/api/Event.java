package com.ergolink.api;

import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Anything that happens, other than a reading. The constants list the types and their details. Later releases may add
 * to both, so pass over what you do not know.
 *
 * @param device empty for what concerns no one device
 * @param details numbers, texts, booleans, null, and lists or maps of those
 */
public record Event(String type, Optional<String> device, Instant time, Map<String, @Nullable Object> details)
        implements Message {
    /** A device was found, or is back: {@link DeviceInfo#toJson}. */
    public static final String ATTACHED = "attached";

    /** A device lost its link or its driver: {@code reason}. */
    public static final String DETACHED = "detached";

    /** Another driver took over: {@link DeviceInfo#toJson}, with the new {@code version}. */
    public static final String SWAPPED = "swapped";

    /** A device's channels or operations changed: {@link DeviceInfo#toJson}. */
    public static final String CHANGED = "changed";

    /** {@link Status#toJson}, and when a stop is over also {@code cause}, {@code confirmed} and {@code alarm}. */
    public static final String STATE = "state";

    /** {@link Device#alarm} was raised or lifted: {@code raised}, {@code reason}. */
    public static final String ALARM = "alarm";

    /** A step in load is coming, and must be shown: {@code load}, and {@code in}, in seconds. */
    public static final String WARNING = "warning";

    /** A command: {@code command}, its {@code arguments}, and its {@code answer} or {@code error}. */
    public static final String COMMAND = "command";

    /** A device sent something that is no reading: {@code name}, {@code values}. */
    public static final String NOTICE = "notice";

    /** {@code message}, and the {@code port} or {@code file} where no device is concerned. */
    public static final String ERROR = "error";

    /** A stage of a workout began. */
    public static final String STEP = "step";

    /** The operator noted something. */
    public static final String MARKER = "marker";

    /** A test or a recording is over. */
    public static final String END = "end";

    /** Only in a recording: the recorder was too slow for {@code count} messages. */
    public static final String MISSED = "missed";

    /** Rest or recovery began: {@code phase}, which is {@code rest} or {@code recovery}, and its planned {@code duration}. */
    public static final String PHASE = "phase";

    /** The test on this machine takes its pulse from the device {@code source}. */
    public static final String PULSE_SOURCE = "pulse_source";

    public Event {
        details = Collections.unmodifiableMap(new LinkedHashMap<>(details));
    }

    public static Event of(String type, String device, Instant time, Map<String, ? extends @Nullable Object> details) {
        return new Event(type, Optional.of(device), time, new LinkedHashMap<>(details));
    }

    /** A detail as text; empty if there is none. */
    public String text(String name) {
        return Objects.toString(details.get(name), "");
    }

    @Override
    public Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = Json.line(type, device.orElse(null), time);
        Json.finite(details).forEach((name, value) -> {
            if (!json.containsKey(name)) {
                json.put(name, value);
            }
        });
        return json;
    }
}
