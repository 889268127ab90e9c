package com.ergolink.api.record;

import com.ergolink.api.Subject;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a recording is of.
 *
 * @param workout as {@code workout show} prints it
 * @param machine the id of the device that the subject is on; exports take the load from it
 * @param pulseDevice the id of the device whose pulse is the subject's, if one was named
 */
public record Setup(
        Optional<Map<String, @Nullable Object>> workout,
        Subject subject,
        Optional<String> machine,
        Optional<String> pulseDevice) {
    /** That of mere monitoring. */
    public static final Setup NONE = new Setup(Optional.empty(), Subject.UNKNOWN, Optional.empty(), Optional.empty());

    public Setup {
        workout = workout.map(json -> Collections.unmodifiableMap(new LinkedHashMap<>(json)));
    }

    public Setup withWorkout(Map<String, ? extends @Nullable Object> json) {
        return new Setup(Optional.of(new LinkedHashMap<>(json)), subject, machine, pulseDevice);
    }

    public Setup withSubject(Subject person) {
        return new Setup(workout, person, machine, pulseDevice);
    }

    public Setup withMachine(String id) {
        return new Setup(workout, subject, Optional.of(id), pulseDevice);
    }

    public Setup withPulseDevice(String id) {
        return new Setup(workout, subject, machine, Optional.of(id));
    }
}
