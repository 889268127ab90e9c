package com.ergolink.web.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.RefusedException;
import com.ergolink.api.Target;
import com.ergolink.api.workout.ReadOptions;
import com.ergolink.workout.WorkoutLibrary;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavedWorkoutsTest {
    @TempDir
    Path out;

    private SavedWorkouts opened() {
        return new SavedWorkouts(new WorkoutLibrary(), out);
    }

    private static byte[] table(String power) {
        return ("duration,power\n3:00," + power + "\n").getBytes(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Step test (bike)",
                "../../up",
                "C:\\x",
                "=1+1",
                "Größe 2,5 %",
                ".hidden",
                "NUL",
                "a@ftp=3",
                "x.csv",
                "%41"
            })
    void anyNameComesBackAsItWasAndItsFileStaysInTheFolder(String name) throws IOException {
        opened().save(name + ".csv", table("100"), ReadOptions.NONE);

        assertThat(opened().all()).containsOnlyKeys(SavedWorkouts.KEY + name);
        assertThat(out.toFile().list()).containsExactly("workouts");
        assertThat(out.resolve("workouts").toFile().list())
                .singleElement()
                .asString()
                .matches("[\\w (),%-]+\\.csv");
    }

    @Test
    void savingAgainReplacesTheFileAndKeepsWhatAHundredPerCentIs() throws IOException {
        SavedWorkouts saved = opened();
        saved.save("ride.txt", table("100"), ReadOptions.NONE);
        saved.save("ride.csv", table("50%"), new ReadOptions(OptionalDouble.of(250), OptionalDouble.empty()));

        assertThat(out.resolve("workouts").toFile().list()).hasSize(1);
        assertThat(opened().all().get("saved:ride").peak().get(Target.POWER)).hasValue(125);
    }

    @Test
    void aFileThatIsRefusedLeavesTheSavedOneAlone() throws IOException {
        SavedWorkouts saved = opened();
        saved.save("ride.csv", table("100"), ReadOptions.NONE);

        assertThatThrownBy(() -> saved.save("ride.csv", table("much"), ReadOptions.NONE))
                .isInstanceOf(RefusedException.class);
        assertThat(saved.all().get("saved:ride").peak().get(Target.POWER)).hasValue(100);
    }
}
