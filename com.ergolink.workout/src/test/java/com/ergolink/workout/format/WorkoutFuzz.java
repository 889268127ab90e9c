package com.ergolink.workout.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import com.ergolink.api.workout.Workout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a file or a recipe holds, it gives steps that can be run, or a refusal of one line. */
class WorkoutFuzz {
    static List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (String folder : List.of("src/test/resources/releases/0.1.0", "../examples/workouts")) {
            try (Stream<Path> files = Files.list(Path.of(folder))) {
                for (Path file : files.toList()) {
                    seeds.add(Files.readAllBytes(file));
                }
            }
        }
        seeds.add("step:start=8km/h,increment=2km/h,stage=3:00,top=18km/h,pause=30,grade=1".getBytes(UTF_8));
        seeds.add("""
                <workout_file><sportType>run</sportType><workout><Ramp Duration="400" PowerLow="0.5" PowerHigh="1" Incline="0.1">
                <textevent distoffset="9" message="go"/></Ramp></workout></workout_file>""".getBytes(UTF_8));
        seeds.add(FitTest.file(2, "0 300000 4 0 1100 1120 / 1 6000 4 2 / 6 0 2 2"));
        seeds.add("<workout_file><name>a < b</name><!-- -- --><workout><textevent message=\"\"a\"\"/></workout>"
                .getBytes(UTF_8));
        return seeds;
    }

    @MethodSource("seeds")
    @FuzzTest(maxDuration = "3m")
    void anyFile(byte[] content) {
        try {
            Workout workout = Recipe.read(new String(content, UTF_8))
                    .orElseGet(() -> Formats.read(BuiltInFormat.all(), "w", content, Reading.SCALED));
            assertThat(workout.duration()).isBetween(Duration.ofMillis(1), Duration.ofDays(7));
            assertThat(workout.steps())
                    .allMatch(step -> step.loadAt(1).get(Target.SPEED).orElse(0) >= 0);
            assertThat(workout.toJson()).containsKey("steps");
        } catch (RefusedException refused) {
            assertThat(refused.getMessage()).hasLineCount(1).hasSizeLessThan(500);
        }
    }
}
