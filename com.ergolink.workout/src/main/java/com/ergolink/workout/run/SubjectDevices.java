package com.ergolink.workout.run;

import com.ergolink.api.Channel;
import com.ergolink.api.Device;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.Kind;
import com.ergolink.api.Lab;
import com.ergolink.api.RefusedException;
import com.ergolink.api.State;
import com.ergolink.api.record.Setup;
import com.ergolink.api.workout.RunPlan;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which of the lab's devices belong to one test: whose pulse counts, and what is recorded. {@link RunPlan} has the
 * rules. A machine belongs to the test that runs on it, and a named sensor to the test that named it. Any thread may ask.
 */
final class SubjectDevices {
    private static final Set<State> IN_A_TEST =
            EnumSet.of(State.PENDING, State.CONTROLLED, State.PAUSED, State.AWAITING_START);
    private static final Set<Kind> MACHINES =
            Set.of(Kind.TREADMILL, Kind.BIKE, Kind.LADDER, Kind.CROSSTRAINER, Kind.STEPPER);

    private final RunPlan plan;
    private final String machine;
    private final Lab lab;
    private final Set<SubjectDevices> room;
    private final Set<String> named = new TreeSet<>();

    /** Those that another test has had. When that ends, its subject may well still wear them. */
    private final Set<String> ceded = ConcurrentHashMap.newKeySet();

    private volatile Optional<String> loneSensor = Optional.empty();

    /** Claims nothing until {@link #enter}. {@code room} holds the devices of all tests under way. */
    SubjectDevices(RunPlan plan, Lab lab, Set<SubjectDevices> room) {
        this.plan = plan;
        this.machine = plan.machine().id();
        this.lab = lab;
        this.room = room;
        plan.devices().ifPresent(named::addAll);
        plan.pulseDevice().ifPresent(named::add);
        named.remove(machine);
        lookForLoneSensor();
    }

    /** Refuses a name that no device has, or whose device is someone else's. */
    void check() {
        for (String id : named) {
            Device device = lab.device(id)
                    .orElseThrow(() -> new RefusedException("there is no device " + id
                            + ": add its port, or name one of "
                            + lab.devices().stream().map(Device::id).collect(Collectors.joining(", "))));
            if (isInAnotherTest(device)) {
                throw new RefusedException(id + " is in someone else's test: name a device that is on this subject");
            }
        }
    }

    void enter() {
        room.add(this);
    }

    void leave() {
        room.remove(this);
    }

    boolean isNamed(String id) {
        return named.contains(id);
    }

    List<String> pulseDevices() {
        return lab.devices().stream()
                .filter(device -> measuresPulse(device) && givesPulse(device.id()))
                .map(Device::id)
                .toList();
    }

    boolean givesPulse(String id) {
        if (!plan.pulseDevice().orElse(id).equals(id)) {
            return false;
        } else if (id.equals(machine)) {
            return true;
        }
        return lab.device(id)
                .filter(device -> (isNamed(id) || isLoneSensor(device)) && !device.mirrored() && !isCeded(device))
                .isPresent();
    }

    /** The sensors that measure a pulse, and would count if the operator named them. */
    List<String> unnamedSensors() {
        return freeSensors().map(Device::id).filter(id -> !givesPulse(id)).toList();
    }

    boolean isRecorded(String id) {
        if (!plan.sharedRoom() || id.equals(machine)) {
            return true;
        }
        return lab.device(id)
                .filter(device -> !isCeded(device) && (isNamed(id) || mayBeOnTheSubject(device)))
                .isPresent();
    }

    /** Beside several machines, a strap that nobody has named is as likely to be on the neighbour. */
    private boolean mayBeOnTheSubject(Device device) {
        return plan.devices().isEmpty()
                && !isMachine(device)
                && (!measuresPulse(device) || givesPulse(device.id()) || !isCrowded());
    }

    /** Adds whose devices these are, so that the results need not guess. */
    Setup describe(Setup setup) {
        Setup with =
                plan.pulseDevice().map(setup::withPulseDevice).orElse(setup).withMachine(machine);
        boolean passedOver = loneSensor.isEmpty()
                && plan.pulseDevice().isEmpty()
                && lab.devices().stream().anyMatch(device -> measuresPulse(device) && !isMachine(device));
        return plan.devices().isPresent() || passedOver ? with.withSensors(List.copyOf(named)) : with;
    }

    /** It is asked for each pulse of every machine in the lab, and those need no search among all devices. */
    private boolean isLoneSensor(Device device) {
        if (!isMachine(device)) {
            lookForLoneSensor();
        }
        return loneSensor.equals(Optional.of(device.id()));
    }

    /** The choice is made once, so that a second strap never stands in for one that was lost. */
    private void lookForLoneSensor() {
        if (loneSensor.isPresent()
                || plan.devices().isPresent()
                || plan.pulseDevice().isPresent()
                || isCrowded()) {
            return;
        }
        synchronized (room) {
            List<String> sensors = freeSensors()
                    .filter(sensor -> !sensor.info().identity().pulseOnlyWhenNamed())
                    .map(Device::id)
                    .filter(id -> otherTests().noneMatch(other -> other.loneSensor.equals(Optional.of(id))))
                    .toList();
            if (loneSensor.isEmpty() && sensors.size() == 1) {
                loneSensor = Optional.of(sensors.get(0));
            }
        }
    }

    private Stream<Device> freeSensors() {
        return lab.devices().stream()
                .filter(device ->
                        measuresPulse(device) && !device.mirrored() && !isMachine(device) && !isCeded(device));
    }

    private boolean isCrowded() {
        return plan.sharedRoom()
                && lab.devices().stream()
                                .filter(device -> isMachine(device) && !device.mirrored())
                                .count()
                        > 1;
    }

    private boolean isCeded(Device device) {
        if (isInAnotherTest(device)) {
            ceded.add(device.id());
        }
        return ceded.contains(device.id());
    }

    private boolean isInAnotherTest(Device device) {
        String id = device.id();
        return (!device.mirrored() && IN_A_TEST.contains(device.status().state()))
                || otherTests().anyMatch(other -> other.machine.equals(id) || other.isNamed(id));
    }

    /** An earlier test on this machine can only be in its recovery, which ends when this one starts. */
    private Stream<SubjectDevices> otherTests() {
        return room.stream().filter(other -> !other.machine.equals(machine));
    }

    private static boolean measuresPulse(Device device) {
        return device.info().capabilities().channels().contains(Channel.HEART_RATE);
    }

    private static boolean isMachine(Device device) {
        DeviceInfo info = device.info();
        return info.capabilities().machine().isPresent()
                || MACHINES.contains(info.identity().kind());
    }
}
