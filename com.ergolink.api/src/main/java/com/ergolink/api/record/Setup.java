package com.ergolink.api.record;

import com.ergolink.api.Subject;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a recording is of.
 *
 * @param workout as {@code workout show} prints it
 * @param machine the id of the device that the subject is on; exports take the load from it
 * @param pulseDevice the id of the device whose pulse is the subject's, if one was named
 * @param sensors the ids of the sensors on the subject. If it is present, no other device's pulse is the subject's;
 *     if not, that of a lone sensor is
 */
public record Setup(
        Optional<Map<String, @Nullable Object>> workout,
        Subject subject,
        Optional<String> machine,
        Optional<String> pulseDevice,
        Optional<List<String>> sensors,
        Optional<String> examiner) {
    /** That of mere monitoring. */
    public static final Setup NONE = new Setup(Optional.empty(), Subject.UNKNOWN, Optional.empty(), Optional.empty());

    public Setup {
        workout = workout.map(json -> Collections.unmodifiableMap(new LinkedHashMap<>(json)));
        sensors = sensors.map(List::copyOf);
    }

    public Setup(
            Optional<Map<String, @Nullable Object>> workout,
            Subject subject,
            Optional<String> machine,
            Optional<String> pulseDevice) {
        this(workout, subject, machine, pulseDevice, Optional.empty(), Optional.empty());
    }

    public Setup withWorkout(Map<String, ? extends @Nullable Object> json) {
        return new Setup(Optional.of(new LinkedHashMap<>(json)), subject, machine, pulseDevice, sensors, examiner);
    }

    public Setup withSubject(Subject person) {
        return new Setup(workout, person, machine, pulseDevice, sensors, examiner);
    }

    public Setup withMachine(String id) {
        return new Setup(workout, subject, Optional.of(id), pulseDevice, sensors, examiner);
    }

    public Setup withPulseDevice(String id) {
        return new Setup(workout, subject, machine, Optional.of(id), sensors, examiner);
    }

    public Setup withSensors(List<String> ids) {
        return new Setup(workout, subject, machine, pulseDevice, Optional.of(ids), examiner);
    }

    public Setup withExaminer(String name) {
        return new Setup(workout, subject, machine, pulseDevice, sensors, Optional.of(name));
    }
}
