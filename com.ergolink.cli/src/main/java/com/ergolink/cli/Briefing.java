package com.ergolink.cli;

import com.ergolink.api.DeviceInfo;
import com.ergolink.api.Lab;
import com.ergolink.api.workout.Fit;
import com.ergolink.api.workout.RunPlan;
import com.ergolink.api.workout.Runner;
import com.ergolink.cli.terminal.Screen;
import com.ergolink.cli.terminal.Text;
import com.ergolink.common.text.Stopwatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** What the operator is told, and asked, before anything moves. */
final class Briefing {
    private static final Set<String> YES = Set.of("y", "yes", "j", "ja");

    private Briefing() {}

    static void show(Invocation invocation, RunPlan plan, Fit fit) {
        DeviceInfo machine = plan.machine().info();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Workout", WorkoutCommand.summary(plan.workout(), invocation.units())));
        rows.add(List.of("Machine", describe(machine)));
        invocation.service(Lab.class).devices().stream()
                .filter(device -> !device.id().equals(machine.id()))
                .forEach(device -> rows.add(List.of("Also", describe(device.info()))));
        List<String> pulse = invocation.service(Runner.class).pulseDevices(plan);
        rows.add(List.of(
                "Pulse",
                pulse.isEmpty() ? "none: name its device with --pulse-from" : "from " + String.join(" or ", pulse)));
        if (!plan.rest().isZero()) {
            rows.add(List.of("Rest", Stopwatch.show(plan.rest()) + " before the first load"));
        }
        if (!plan.recovery().isZero()) {
            rows.add(List.of("Recovery", Stopwatch.show(plan.recovery()) + " after the load"));
        }
        plan.maxHeartRate().ifPresent(beats -> rows.add(List.of("Ceiling", "stops at a pulse of " + beats)));
        rows.add(List.of("Folder", plan.folder().toString()));

        Screen screen = invocation.screen();
        Text.table(rows).forEach(screen::say);
        fit.problem().ifPresent(problem -> screen.warn("Shortened to fit the machine: " + problem));
        fit.notes().forEach(note -> screen.warn("Note: " + note));
    }

    private static String describe(DeviceInfo device) {
        return device.id() + ": " + device.driver().name() + " "
                + device.identity().kind() + " on " + device.port();
    }

    /** Anything but a clear yes is a no. */
    static boolean ask(Invocation invocation) throws InterruptedException {
        return ask(invocation, "The machine will move. Is the subject ready? Start [y/N]");
    }

    static boolean ask(Invocation invocation, String question) throws InterruptedException {
        invocation.screen().prompt(question);
        return YES.contains(invocation.await(invocation.keyboard().nextLine()).toLowerCase(Locale.ROOT));
    }
}
