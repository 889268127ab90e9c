package com.ergolink.api.workout;

import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Subject;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * A test that a person has asked for.
 *
 * @param folder where the recording goes; it takes in every device of the lab
 * @param maxHeartRate the pulse, from any device, at which the machine is stopped
 * @param pulseDevice the id of the one device whose pulse counts; if empty, any that has a pulse will do
 */
public record RunPlan(
        Workout workout,
        Device machine,
        Path folder,
        ControlRequest request,
        Subject subject,
        OptionalInt maxHeartRate,
        Optional<String> pulseDevice) {

    public RunPlan {
        if (maxHeartRate.isPresent() && (maxHeartRate.getAsInt() < 40 || maxHeartRate.getAsInt() > 250)) {
            throw new RefusedException("the heart-rate ceiling is " + maxHeartRate.getAsInt() + ": give 40 to 250");
        }
    }

    public static RunPlan of(Workout workout, Device machine, Path folder, ControlRequest request) {
        return new RunPlan(workout, machine, folder, request, Subject.UNKNOWN, OptionalInt.empty(), Optional.empty());
    }

    public RunPlan withSubject(Subject person) {
        return new RunPlan(workout, machine, folder, request, person, maxHeartRate, pulseDevice);
    }

    public RunPlan withMaxHeartRate(int beats) {
        return new RunPlan(workout, machine, folder, request, subject, OptionalInt.of(beats), pulseDevice);
    }

    public RunPlan withPulseDevice(String id) {
        return new RunPlan(workout, machine, folder, request, subject, maxHeartRate, Optional.of(id));
    }
}
