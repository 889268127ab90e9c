package com.ergolink.workout.run;

import com.ergolink.api.Channel;
import com.ergolink.api.Device;
import com.ergolink.api.Load;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import com.ergolink.api.workout.Fit;
import com.ergolink.api.workout.Step;
import com.ergolink.api.workout.Workout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Checks a whole workout against a machine, before anything moves. */
public final class FitCheck {
    private final Workout workout;
    private final Device machine;
    private final MachineLoads loads;
    private final boolean measuresDistance;

    private FitCheck(Workout workout, Device machine) {
        this.workout = workout;
        this.machine = machine;
        this.loads = new MachineLoads(workout, machine.info());
        List<Channel> channels = machine.info().capabilities().channels();
        this.measuresDistance = channels.contains(Channel.DISTANCE) || channels.contains(Channel.SPEED);
    }

    public static Fit of(Workout workout, Device machine) {
        try {
            return new FitCheck(workout, machine).fit();
        } catch (RefusedException noMachine) {
            return new Fit(Optional.of(String.valueOf(noMachine.getMessage())), Optional.empty(), List.of());
        }
    }

    private Fit fit() {
        for (int i = 0; i < workout.steps().size(); i++) {
            Optional<String> problem = problem(workout.steps().get(i));
            if (problem.isPresent()) {
                return new Fit(Optional.of(place(i) + ": " + problem.get()), before(i), notes());
            }
        }
        return new Fit(Optional.empty(), Optional.empty(), notes());
    }

    private String place(int index) {
        int line = workout.steps().get(index).line();
        return workout.source().isEmpty() || line == 0
                ? workout.name() + ", stage " + (index + 1)
                : workout.source() + ", line " + line;
    }

    private Optional<String> problem(Step step) {
        if (loads.needsSpeed() && !step.targets().containsKey(Target.SPEED)) {
            return Optional.of("the step has no speed, and " + machine.id() + " needs one: give one, or 0 for a pause");
        }
        if (step.distance().isPresent() && !measuresDistance) {
            return Optional.of(machine.id() + " measures neither distance nor speed: give the step a duration");
        }
        if (step.heartRate().isPresent() && loads.unsent().contains(PulseControl.steered(step))) {
            return Optional.of(machine.id() + " cannot be told its cadence: let the heart rate steer another target");
        }
        try {
            machine.check(loads.planned(step.loadAt(0)));
            machine.check(loads.planned(step.loadAt(1)));
            return Optional.empty();
        } catch (RefusedException refused) {
            return Optional.of(String.valueOf(refused.getMessage()));
        }
    }

    private Optional<Workout> before(int unfit) {
        List<Step> all = workout.steps();
        int end = unfit;
        while (end > 0 && MachineLoads.stands(all.get(end - 1).loadAt(1))) {
            end--;
        }
        if (end == 0) {
            return Optional.empty();
        }
        List<Step> steps = new ArrayList<>(all.subList(0, end));
        Load last = all.get(end - 1).loadAt(1);
        all.subList(unfit, all.size()).stream()
                .filter(step -> step.coolDown()
                        && MachineLoads.eases(step, last)
                        && problem(step).isEmpty())
                .forEach(steps::add);
        List<String> notes = new ArrayList<>(workout.notes());
        notes.add("cut after stage " + end + " of " + all.size() + ", the last that fits " + machine.id());
        return Optional.of(new Workout(workout.name(), workout.id(), workout.source(), steps, notes));
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        Load peak = workout.peak();
        for (Target target : loads.traits().unreadRanges()) {
            if (peak.get(target).isPresent()) {
                notes.add(machine.id() + " does not tell its range of "
                        + target.measured().name() + ", so only the lab's limits were checked");
            }
        }
        if (loads.unsent().contains(Target.CADENCE)) {
            notes.add(machine.id() + " cannot be told a cadence: the workout's is for the subject to keep");
        }
        if (loads.unsent().contains(Target.GRADE)) {
            notes.add(machine.id() + " cannot be told a grade: see that it is level");
        }
        if (loads.traits().blindAtStandstill() && restarts()) {
            notes.add("after each pause, the belt of " + machine.id() + " waits until you confirm its start");
        }
        return notes;
    }

    private boolean restarts() {
        return workout.steps().stream()
                .limit(workout.steps().size() - 1L)
                .anyMatch(step -> MachineLoads.stands(step.loadAt(1)));
    }
}
