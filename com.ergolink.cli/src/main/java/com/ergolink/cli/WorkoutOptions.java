package com.ergolink.cli;

import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Workout;
import com.ergolink.api.workout.Workouts;
import java.util.Optional;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Which workout, and what it is scaled by. */
final class WorkoutOptions {
    @Parameters(
            index = "0",
            paramLabel = "WORKOUT",
            description =
                    "A built-in test such as bruce; a table, ERG, MRC, ZWO or FIT file; or a step: or ramp: recipe.")
    private String name = "";

    @Option(names = "--ftp", paramLabel = "WATTS", description = "What 100 %% means in a cycling workout.")
    private Optional<Double> ftp = Optional.empty();

    @Option(
            names = "--reference-speed",
            paramLabel = "SPEED",
            converter = Quantities.Speed.class,
            description = "What 100 %% means in a running workout, such as 12km/h.")
    private Optional<Double> referenceSpeed = Optional.empty();

    /** Also shows what was assumed in reading it. */
    Workout read(Invocation invocation) {
        ReadOptions options = ftp.map(ReadOptions.NONE::withFtp).orElse(ReadOptions.NONE);
        Workout workout = invocation
                .service(Workouts.class)
                .read(name, referenceSpeed.map(options::withReferenceSpeed).orElse(options));
        workout.notes().forEach(note -> invocation.screen().say("Note: " + note));
        return workout;
    }
}
