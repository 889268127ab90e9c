package com.ergolink.api.workout;

import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Subject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * A test that a person has asked for.
 *
 * <p>The subject's pulse is the machine's own, or that of a device which is named here. Where none is named, a lone
 * sensor's is taken too, unless it comes from a network on which anyone may publish. It is never another machine's
 * unless that is named, and never that of a device in someone else's test.
 *
 * @param workout {@link Workout#MANUAL} if the operator sets each load
 * @param folder where the recording goes; it takes in every device of the lab, unless the room is shared
 * @param maxHeartRate the subject's pulse at which the machine is stopped
 * @param pulseDevice the id of the one device whose pulse counts
 * @param rest how long to record before the first load
 * @param recovery how long to record after the load has ended
 * @param devices the ids of the sensors on the subject, if the operator has named them
 * @param sharedRoom whether other people may be tested at the same time. The recording then leaves out other machines
 *     and other people's sensors, and a sensor's pulse is taken unasked only where the lab has a single machine
 */
public record RunPlan(
        Workout workout,
        Device machine,
        Path folder,
        ControlRequest request,
        Subject subject,
        OptionalInt maxHeartRate,
        Optional<String> pulseDevice,
        Duration rest,
        Duration recovery,
        Optional<String> examiner,
        Optional<Set<String>> devices,
        boolean sharedRoom) {

    /** The longest rest, and the longest recovery. */
    public static final Duration LONGEST_REST = Duration.ofHours(2);

    private static final int LONGEST_NAME = 200;

    public RunPlan {
        if (maxHeartRate.isPresent() && (maxHeartRate.getAsInt() < 40 || maxHeartRate.getAsInt() > 250)) {
            throw new RefusedException("the heart-rate ceiling is " + maxHeartRate.getAsInt() + ": give 40 to 250");
        }
        requireLength("rest", rest);
        requireLength("recovery", recovery);
        examiner = examiner.map(String::strip).filter(name -> !name.isEmpty());
        if (examiner.orElse("").length() > LONGEST_NAME) {
            throw new RefusedException("the examiner's name takes up to " + LONGEST_NAME + " characters");
        }
        devices = devices.map(ids -> Collections.unmodifiableSet(new TreeSet<>(ids)));
    }

    /** A test with no rest and no recovery, in a room of its own. */
    public RunPlan(
            Workout workout,
            Device machine,
            Path folder,
            ControlRequest request,
            Subject subject,
            OptionalInt maxHeartRate,
            Optional<String> pulseDevice) {
        this(
                workout,
                machine,
                folder,
                request,
                subject,
                maxHeartRate,
                pulseDevice,
                Duration.ZERO,
                Duration.ZERO,
                Optional.empty(),
                Optional.empty(),
                false);
    }

    private static void requireLength(String part, Duration length) {
        if (length.isNegative() || length.compareTo(LONGEST_REST) > 0) {
            throw new RefusedException("the " + part + " is " + length.toSeconds() + " s: give 0 to "
                    + LONGEST_REST.toSeconds() + " s, which is two hours");
        }
    }

    public static RunPlan of(Workout workout, Device machine, Path folder, ControlRequest request) {
        return new RunPlan(workout, machine, folder, request, Subject.UNKNOWN, OptionalInt.empty(), Optional.empty());
    }

    /** A test in which the operator sets each load, with {@link Run#setLoad}. */
    public static RunPlan manual(Device machine, Path folder, ControlRequest request) {
        return of(Workout.MANUAL, machine, folder, request);
    }

    public boolean isManual() {
        return workout.equals(Workout.MANUAL);
    }

    public RunPlan withSubject(Subject person) {
        return with(copy -> copy.subject = person);
    }

    public RunPlan withMaxHeartRate(int beats) {
        return with(copy -> copy.maxHeartRate = OptionalInt.of(beats));
    }

    public RunPlan withPulseDevice(String id) {
        return with(copy -> copy.pulseDevice = Optional.of(id));
    }

    public RunPlan withRest(Duration length) {
        return with(copy -> copy.rest = length);
    }

    public RunPlan withRecovery(Duration length) {
        return with(copy -> copy.recovery = length);
    }

    public RunPlan withExaminer(String name) {
        return with(copy -> copy.examiner = Optional.of(name));
    }

    /** Names the sensors on the subject. An empty set says that there are none. */
    public RunPlan withDevices(Set<String> ids) {
        return with(copy -> copy.devices = Optional.of(ids));
    }

    public RunPlan inSharedRoom() {
        return with(copy -> copy.sharedRoom = true);
    }

    private RunPlan with(Consumer<Copy> change) {
        Copy copy = new Copy();
        change.accept(copy);
        return new RunPlan(
                workout,
                machine,
                folder,
                request,
                copy.subject,
                copy.maxHeartRate,
                copy.pulseDevice,
                copy.rest,
                copy.recovery,
                copy.examiner,
                copy.devices,
                copy.sharedRoom);
    }

    private final class Copy {
        Subject subject = subject();
        OptionalInt maxHeartRate = maxHeartRate();
        Optional<String> pulseDevice = pulseDevice();
        Duration rest = rest();
        Duration recovery = recovery();
        Optional<String> examiner = examiner();
        Optional<Set<String>> devices = devices();
        boolean sharedRoom = sharedRoom();
    }
}
