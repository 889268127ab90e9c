package com.ergolink.workout.run;

import com.ergolink.api.Load;
import com.ergolink.api.workout.Step;
import com.ergolink.api.workout.Workout;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The stages of one test in their order: the workout's, and a cool-down that was added on the way. */
final class Course {
    private static final Duration COOL_DOWN = Duration.ofMinutes(3);

    private final List<Step> steps;
    private final int planned;
    private final MachineLoads loads;
    private final double[] secondsAfter;

    Course(Workout workout, MachineLoads loads) {
        this.steps = new ArrayList<>(workout.steps());
        this.planned = steps.size();
        this.loads = loads;
        this.secondsAfter = new double[planned];
        for (int i = planned - 2; i >= 0; i--) {
            secondsAfter[i] = secondsAfter[i + 1] + Seconds.of(steps.get(i + 1).duration());
        }
    }

    int size() {
        return steps.size();
    }

    Step step(int index) {
        return steps.get(index);
    }

    /** An added cool-down follows nothing, and nothing follows it. */
    boolean hasNext(int index) {
        return index + 1 < planned;
    }

    double secondsAfter(int index) {
        return index < planned ? secondsAfter[index] : 0;
    }

    Load settable(Load load) {
        return loads.settable(load);
    }

    Load firstLoad(int index) {
        return loads.settable(steps.get(index).loadAt(0));
    }

    /** Whether the next stage starts with the load with which this one ends. */
    boolean glidesOn(int index) {
        return steps.get(index).heartRate().isEmpty()
                && loads.settable(steps.get(index).loadAt(1)).equals(firstLoad(index + 1));
    }

    /** Whether it is known beforehand when this stage ends and the next can begin. */
    boolean isForeseeable(int index) {
        return steps.get(index).distance().isEmpty() && !MachineLoads.stands(firstLoad(index));
    }

    /** The workout's own cool-down, if that is easier than the present load; otherwise one is added. */
    int coolDownFrom(Stage stage) {
        Load working = stage.load();
        for (int i = stage.index() - 1; i >= 0 && MachineLoads.stands(working); i--) {
            working = steps.get(i).loadAt(0);
        }
        Load ceiling = working;
        return IntStream.range(stage.index() + 1, planned)
                .filter(i -> steps.get(i).coolDown())
                .limit(1)
                .filter(first ->
                        steps.subList(first, planned).stream().allMatch(step -> MachineLoads.eases(step, ceiling)))
                .findAny()
                .orElseGet(() -> addEasyStage(ceiling, COOL_DOWN));
    }

    int addEasyStage(Load after, Duration duration) {
        steps.add(loads.easyAfter(after, duration));
        return steps.size() - 1;
    }
}
