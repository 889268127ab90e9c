package com.ergolink.rcp;

import com.ergolink.api.MachineTraits;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.workout.Fit;
import com.ergolink.api.workout.Progress;
import com.ergolink.api.workout.Pulse;
import com.ergolink.api.workout.RunPlan;
import com.ergolink.api.workout.Workout;
import com.ergolink.common.text.Stopwatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the operator reads before and during a test. */
final class RunWording {
    private RunWording() {}

    /** All that a person should know before confirming the start. */
    static String briefing(RunPlan plan, Fit fit) {
        Workout workout = plan.workout();
        List<String> lines = new ArrayList<>();
        lines.add(title(plan) + ", " + Stopwatch.show(workout.duration()) + " in all.");
        lines.add("It starts at " + workout.steps().get(0).loadAt(0) + " and goes up to " + workout.peak() + ".");
        lines.add(
                plan.maxHeartRate().isPresent()
                        ? "The machine stops at a pulse of "
                                + plan.maxHeartRate().getAsInt() + "."
                        : "There is no pulse ceiling.");
        if (plan.machine()
                .info()
                .capabilities()
                .machine()
                .filter(MachineTraits::failsafe)
                .isEmpty()) {
            lines.add("This machine does NOT stop by itself if this program dies.");
        }
        lines.addAll(workout.notes());
        lines.addAll(fit.notes());
        lines.add("Confirm the start only when the subject is ready. STOP and Esc stop every machine.");
        return String.join("\n", lines);
    }

    static String title(RunPlan plan) {
        return plan.subject().id().map(id -> id + ": ").orElse("")
                + plan.workout().name() + " on " + plan.machine().id();
    }

    static String pulse(Pulse pulse) {
        return "Pulse " + (pulse.beats().isPresent() ? Math.round(pulse.beats().getAsDouble()) : "–")
                + (pulse.ceiling().isPresent() ? " / " + pulse.ceiling().getAsInt() : "")
                + pulse.source().map(source -> " (" + source + ")").orElse("");
    }

    static String stage(Progress progress) {
        String left = ", " + Stopwatch.show(progress.stageLeft()) + " left";
        String stage = progress.stageNumber() == 0
                ? "Rest"
                : (progress.inPause() ? "Pause after stage " : "Stage ") + progress.stageNumber() + " of "
                        + progress.stageCount() + ": " + progress.load();
        return switch (progress.phase()) {
            case STARTING -> "Starting";
            case RECOVERY -> "Recovery" + left;
            case STOPPING -> "Stopping";
            case ENDED -> "Ended after " + Stopwatch.show(progress.elapsed());
            case HELD -> stage + ", held";
            case PAUSED -> stage + ", paused on the machine";
            case AWAITING_START -> "The belt stands";
            default -> stage + left;
        };
    }

    /** The most dangerous thing that holds; empty if all is well. */
    static Optional<String> alarm(Progress progress) {
        if (progress.stop().isPresent()) {
            StopOutcome stop = progress.stop().get();
            if (!stop.confirmed()) {
                return Optional.of("USE THE MACHINE'S STOP KEY: " + stop.describe());
            }
            return stop.cause() == StopCause.FINISHED || stop.cause() == StopCause.REQUESTED
                    ? Optional.empty()
                    : Optional.of("Stopped: " + stop.describe());
        }
        return progress.pulse().lost() ? Optional.of("The pulse is lost.") : Optional.empty();
    }
}
