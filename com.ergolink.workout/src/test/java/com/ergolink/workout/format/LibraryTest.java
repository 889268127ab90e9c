package com.ergolink.workout.format;

import static com.ergolink.workout.format.Reading.steps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Step;
import com.ergolink.api.workout.Workout;
import com.ergolink.common.text.Decimals;
import com.ergolink.testkit.GeneratedDocs;
import com.ergolink.workout.WorkoutLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryTest {
    private final WorkoutLibrary library = new WorkoutLibrary();

    @Test
    void theStandardTestsHaveTheirPublishedStages() {
        List<String> bruce = steps(library.named("Bruce"));
        assertThat(bruce)
                .hasSize(7)
                .startsWith("180s speed 2.74 grade 10 'stage 1'")
                .endsWith("180s speed 9.66 grade 22 'stage 7'");
        assertThat(steps(library.named("modified bruce")))
                .hasSize(9)
                .startsWith("180s speed 2.74 grade 0 'stage 1'", "180s speed 2.74 grade 5 'stage 2'");
        assertThat(steps(library.named("balke-men")))
                .startsWith("60s speed 5.31 grade 0 'stage 1'", "60s speed 5.31 grade 1 'stage 2'");
        assertThat(steps(library.named("balke-women")))
                .startsWith("180s speed 4.83 grade 0 'stage 1'", "180s speed 4.83 grade 2.5 'stage 2'");
        assertThat(steps(library.named("who"))).startsWith("120s power 25 'stage 1'", "120s power 50 'stage 2'");
        assertThat(steps(library.named("bal"))).startsWith("180s power 50 'stage 1'", "180s power 100 'stage 2'");
    }

    @Test
    void theManualPrintsTheStandardTestsAsTheyAreRun() throws IOException {
        List<List<String>> rows = library.builtIn().stream()
                .map(test -> List.of(
                        "`" + test.id().orElseThrow() + "`",
                        test.name(),
                        test.steps().size() + " × "
                                + test.steps().get(0).duration().toMinutes() + " min",
                        test.steps().stream().map(LibraryTest::load).collect(Collectors.joining(", "))))
                .toList();
        GeneratedDocs.check(
                Path.of("../docs/manual/workouts.md"),
                "standard tests",
                GeneratedDocs.table(List.of("id", "test", "stages", "loads, in mph/% or W"), rows));
    }

    private static String load(Step step) {
        return step.targets().entrySet().stream()
                .map(each -> Decimals.show(each.getValue().from() / (each.getKey() == Target.SPEED ? 0.44704 : 1)))
                .collect(Collectors.joining("/"));
    }

    @Test
    void aStepTestPausesBetweenItsStages() {
        assertThat(steps(library.named("step:start=8km/h,increment=1,5km/h,stage=3:00,top=11km/h,pause=30,grade=1")))
                .containsExactly(
                        "180s speed 8 grade 1 'stage 1'",
                        "30s speed 0 grade 1 'pause'",
                        "180s speed 9.5 grade 1 'stage 2'",
                        "30s speed 0 grade 1 'pause'",
                        "180s speed 11 grade 1 'stage 3'");
    }

    @Test
    void aRampTestRisesEvenlyToItsTop() {
        assertThat(steps(library.named("ramp:start=50W,increment=20,top=100")))
                .containsExactly(
                        "60s power 50..70 'stage 1'", "60s power 70..90 'stage 2'", "30s power 90..100 'stage 3'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            step:start=8,increment=2,stage=60,top=18               | unit
            step:start=50W,stage=60,top=400                        | increment= is missing
            step:start=50W,increment=0,stage=60,top=400            | must rise
            step:start=50W,increment=0.0001,stage=1,top=400        | 100,000 steps
            ramp:start=50W,increment=10,top=400,pause=30           | has no place here
            missing.csv                                            | no such file, and the built-in tests are bruce
            .                                                      | is a folder
            """)
    void aFaultyNameOrRecipeIsRefused(String name, String reason) {
        assertThatThrownBy(() -> library.read(name, ReadOptions.NONE))
                .isInstanceOf(RefusedException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void theExamplesReadWithoutANote() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples/workouts"))) {
            assertThat(files)
                    .isNotEmpty()
                    .allSatisfy(file -> assertThat(library.read(file.toString(), Reading.SCALED)
                                    .notes())
                            .isEmpty());
        }
    }

    /** These files are never changed: labs keep theirs for years. */
    @ParameterizedTest
    @ValueSource(strings = {"table.csv", "tabelle.csv", "table.xlsx", "course.erg", "course.mrc", "blocks.zwo"})
    void theWorkoutsOfTheFirstReleaseStillRead(String name) {
        Workout workout = library.read("src/test/resources/releases/0.1.0/" + name, Reading.SCALED);
        assertThat(steps(workout))
                .map(step -> step.replaceFirst(" '.*", ""))
                .containsExactly("300s power 50..100", "90s power 212.5", "180s power 80");
    }
}
