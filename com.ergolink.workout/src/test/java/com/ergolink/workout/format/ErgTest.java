package com.ergolink.workout.format;

import static com.ergolink.workout.format.Reading.read;
import static com.ergolink.workout.format.Reading.refusal;
import static com.ergolink.workout.format.Reading.steps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Target;
import com.ergolink.api.workout.Cue;
import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Workout;
import java.time.Duration;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErgTest {
    /** The first point is on line 5, if the header has one line. */
    private static String course(String header, String data) {
        return "[COURSE HEADER] / " + header + " / [END COURSE HEADER] / [COURSE DATA] / " + data
                + " / [END COURSE DATA]";
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void pointsAreJoinedAndARepeatedTimeIsAStep(String end) {
        String file = course("minutes watts", "; warm-up / 0\t100 / 2.5 150 ; up / 2.5 200 / 4,5 200")
                .toLowerCase(Locale.ROOT);
        assertThat(steps(file.replace(" / ", end))).containsExactly("150s power 100..150", "120s power 200");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MINUTES PERCENT             | 0 50 / 1 50    | 60s power 100
            MINUTES FTP                 | 0 50 / 1 50    | 60s power 100
            MINUTES WATTS               | 0 50% / 1 50 % | 60s power 100
            FTP = 400 / MINUTES WATTS   | 0 50 / 1 50    | 60s power 50
            FTP = 400 / MINUTES PERCENT | 0 50 / 1 50    | 60s power 100
            """)
    void theColumnLineDecidesTheUnitAndTheGivenFtpWins(String header, String data, String step) {
        assertThat(steps(course(header, data))).containsExactly(step);
    }

    @Test
    void withoutAGivenFtpTheFilesOwnCountsOrOneIsAskedFor() {
        Workout own = read(course("FTP = 400 / MINUTES PERCENT", "0 50 / 1 50"), ReadOptions.NONE);
        assertThat(steps(own)).containsExactly("60s power 200");
        assertThat(own.notes()).singleElement().asString().contains("400 W");
        assertThatThrownBy(() -> read(course("MINUTES PERCENT", "0 50 / 1 50"), ReadOptions.NONE))
                .hasMessageContaining("--ftp");
    }

    @Test
    void aTestWrittenForAnFtpOf100ShowsItsPeak() {
        assertThat(read(course("FTP = 100 / MINUTES PERCENT", "0 100 / 9 600"), ReadOptions.NONE.withFtp(250))
                        .peak()
                        .get(Target.POWER))
                .hasValue(1500);
    }

    @Test
    void withOnlyAReferenceSpeedPercentagesAreARun() {
        assertThat(steps(read(course("MINUTES PERCENT", "0 50 / 1 100"), ReadOptions.NONE.withReferenceSpeed(5))))
                .containsExactly("60s speed 9..18");
    }

    @Test
    void aLapCutsItsLineAndCuesAreTimedInSeconds() {
        Workout workout = read(course("MINUTES WATTS", "0 100 / 4 LAP / 8 200")
                + " / [COURSE TEXT] / 250\tstand up; now\t10 / [END COURSE TEXT]");
        assertThat(steps(workout)).containsExactly("240s power 100..150", "240s power 150..200");
        assertThat(workout.steps().get(1).cues()).containsExactly(new Cue(Duration.ofSeconds(10), "stand up; now"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MINUTES WATTS | 0 100 / 1 1OO / 2 100 | 6 | no number
            MINUTES WATTS | 0 100 / 5             | 6 | no point
            MINUTES WATTS | 2 100 / 1 100         | 6 | in order
            MINUTES WATTS | 0 -5 / 1 100          | 5 | negative
            MINUTES WATTS | 0 100 / 99999 100     | 6 | a week
            MINUTES SLOPE | 0 1 / 1 1             | 2 | unknown unit
            VERSION = 2   | 0 100 / 1 100         | 5 | watts or per cent
            """)
    void noLineIsSkipped(String header, String data, int line, String reason) {
        assertThat(refusal(course(header, data)))
                .startsWith("w, line " + line + ": ")
                .contains(reason);
    }

    @Test
    void percentageIsPerCent() {
        assertThat(
                        Reading.steps(
                                "[COURSE HEADER] / MINUTES PERCENTAGE / [END COURSE HEADER] / [COURSE DATA] / 0 50 / 5 50 / [END COURSE DATA]"))
                .containsExactly("300s power 100");
    }
}
