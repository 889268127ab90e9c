package com.ergolink.cli;

import com.ergolink.api.Channel;
import com.ergolink.api.Target;
import com.ergolink.api.workout.Span;
import com.ergolink.api.workout.Step;
import com.ergolink.api.workout.Workout;
import com.ergolink.api.workout.Workouts;
import com.ergolink.common.text.Stopwatch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description = "List the built-in tests, or show a workout's stages.",
        subcommands = {WorkoutCommand.ListAll.class, WorkoutCommand.Show.class},
        footer = WorkoutCommand.EXAMPLES)
final class WorkoutCommand {
    static final String EXAMPLES = """

            Examples:
              ergolink workout list
              ergolink workout show bruce --mph
              ergolink workout show coach.zwo --ftp 250
              ergolink workout show step:start=8km/h,increment=2km/h,stage=3:00,top=18km/h,pause=30
              ergolink workout show ramp:start=50W,increment=25W,stage=1:00,top=400W""";

    @Command(name = "list", description = "List the built-in tests.", footer = EXAMPLES)
    static final class ListAll implements Action {
        @Override
        public Exit run(Invocation invocation) {
            List<Workout> workouts = invocation.service(Workouts.class).builtIn();
            if (invocation.wantsJson()) {
                invocation.output().json(workouts.stream().map(Workout::toJson).toList());
                return Exit.DONE;
            }
            List<List<String>> rows = new ArrayList<>();
            rows.add(List.of("ID", "NAME", "STAGES", "LENGTH", "PEAK"));
            for (Workout workout : workouts) {
                rows.add(List.of(
                        workout.id().orElse(""),
                        workout.name(),
                        String.valueOf(workout.steps().size()),
                        Stopwatch.show(workout.duration()),
                        invocation.units().show(workout.peak())));
            }
            invocation.output().table(rows);
            return Exit.DONE;
        }
    }

    @Command(name = "show", description = "Show a workout as it would be run.", footer = EXAMPLES)
    static final class Show implements Action {
        @Mixin
        private WorkoutOptions options = new WorkoutOptions();

        @Override
        public Exit run(Invocation invocation) {
            Workout workout = options.read(invocation);
            if (invocation.wantsJson()) {
                invocation.output().json(workout.toJson());
            } else {
                invocation.output().line(summary(workout, invocation.units()));
                invocation.output().table(stages(workout, invocation.units()));
            }
            return Exit.DONE;
        }
    }

    static String summary(Workout workout, Units units) {
        int stages = workout.stageNumber(workout.steps().size() - 1);
        return workout.name() + ": " + stages + (stages == 1 ? " stage, " : " stages, ")
                + Stopwatch.show(workout.duration())
                + (workout.peak().values().isEmpty() ? "" : ", peak " + units.show(workout.peak()));
    }

    private static List<List<String>> stages(Workout workout, Units units) {
        Set<Target> targets = workout.peak().values().keySet();
        List<String> header = new ArrayList<>(List.of("STAGE", "START", "LENGTH"));
        targets.forEach(target -> header.add(target.name() + " (" + units.unit(target.measured()) + ")"));
        List<List<String>> rows = new ArrayList<>();
        header.add("");
        rows.add(header);
        Duration start = Duration.ZERO;
        int stage = 0;
        for (Step step : workout.steps()) {
            stage += step.isPause() ? 0 : 1;
            String length = step.distance().isPresent()
                    ? units.show(Channel.DISTANCE, step.distance().getAsDouble())
                    : Stopwatch.show(step.duration());
            List<String> row = new ArrayList<>(
                    List.of(step.isPause() ? "" : String.valueOf(stage), Stopwatch.show(start), length));
            for (Target target : targets) {
                Span span = step.targets().get(target);
                row.add(span == null ? "-" : units.span(target.measured(), span.from(), span.to()));
            }
            String zone = step.heartRate()
                    .map(range -> "pulse " + units.span(Channel.HEART_RATE, range.min(), range.max()) + "  ")
                    .orElse("");
            row.add(zone + step.label());
            rows.add(row);
            start = start.plus(step.duration());
        }
        return rows;
    }
}
