package com.ergolink.workout.format;

import static com.ergolink.workout.format.Reading.read;
import static com.ergolink.workout.format.Reading.refusal;
import static com.ergolink.workout.format.Reading.steps;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Step;
import com.ergolink.api.workout.Workout;
import com.ergolink.api.workout.Workouts;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final List<String> STEPS =
            List.of("180s speed 6.5 grade 1 'Aufwärmen'", "90s speed 8..12 grade 1.5 'ramp'");
    private static final String CLEAN =
            "duration,speed (km/h),grade (%),label\n3:00,6.5,1,Aufwärmen\n90,8..12,1.5,ramp\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                CLEAN,
                "Dauer;Geschwindigkeit [km/h];Steigung in %;Bezeichnung / 0:03:00;6,5;1;Aufwärmen / 1:30;8..12;1,5;ramp",
                "sep=; / Stufentest Labor 2;;; / ;;; / DAUER (MIN);V (KMH);NEIGUNG;PHASE / 3;6,5;1;Aufwärmen / ;;; / 1,5;8…12;1,5;ramp / ;;;",
                "Duration\tSpeed\tIncline\tComment / 3 min\t6.5 km/h\t1%\tAufwärmen / 1min 30s\t8..12 kph\t1.5 %\tramp",
                "\"duration\",\"speed km/h\",\"grade\",\"label\" / \"180\",\"6,5\",\"1\",\"Aufwärmen\" / \"90\",\"8..12\",\"1,5\",\"ramp\"",
                "stage, label, grade, speed, duration, / ,,%,km/h,s, / 1, Aufwärmen, 1, 6.5, 180, / 2, ramp, 1.5, 8 -> 12, 90,",
                "duration (s),speed (km/h),grade (%),label / s,km/h,-, / 180,6.5,1,Aufwärmen / # a remark / 90,8..12,1.5,ramp",
                "Stufe;Zeit;km/h;Steigung;Name / 1;03:00;6,5;1;Aufwärmen / 2;01:30;8..12;1,5;ramp / Summe;04:30;18,5;2,5;",
                "```md / | duration | speed (km/h) | grade | label | / |---|---:|---|:---| / | 3:00 | 6.5 | 1 | Aufwärmen | / | 90 | 8..12 | 1.5 | ramp | / ```"
            })
    void theSameTableSavedInManyWaysGivesTheSameSteps(String table) {
        assertThat(steps(table)).isEqualTo(STEPS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
    void encodingsAndLineEndsMakeNoDifference(String name) {
        Charset charset = Charset.forName(name);
        for (String mark : name.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                assertThat(steps((mark + CLEAN.replace("\n", end)).getBytes(charset)))
                        .isEqualTo(STEPS);
            }
        }
    }

    @Test
    void aGuessedCodePageIsNoted() {
        assertThat(Formats.read(BuiltInFormat.all(), "w", CLEAN.getBytes(ISO_8859_1), ReadOptions.NONE)
                        .notes())
                .singleElement()
                .asString()
                .contains("Windows-1252");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            duration,power (W),cadence / 10:00,50..300,70        | 600s power 50..300 cadence 70
            duration,speed (mph) / 60,5                          | 60s speed 8.05
            duration,speed (m/s) / 1:02:03,2.5                   | 3723s speed 9
            duration,pace (min/km) / 60,5:00                     | 60s speed 12
            duration,speed (%) / 60,80                           | 60s speed 8
            duration,power (% FTP) / 60,50..75                   | 60s power 100..150
            Dauer;Drehmoment (N·m) / 60;12,5                     | 60s torque 12.5
            distance (km),speed (km/h) / 0.4,14                  | 400m speed 14
            duration,power,heart rate / 60,50..200,130-140       | 60s power 50..200 pulse 130..140
            duration,power / 60,free                             | 60s
            duration,speed (km/h),grade / 60,-0,−2               | 60s speed 0 grade -2
            duration (h:mm:ss),power / 3:00:00,100               | 10800s power 100
            duration,power,# target lactate / 60,100,2           | 60s power 100
            """)
    void unitsAndTargets(String table, String step) {
        assertThat(steps(table)).containsExactly(step);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            duration,speed / 60,8                                | 2 | without a unit is ambiguous
            duration,speed (km/h),grade / 60,16,1 / 60,,2        | 3 | has no speed
            duration,speed (km/h),grade / 60,8,5 / 60,8,         | 3 | has no grade
            duration,power / 60,300 /  / 60,                     | 4 | has no power
            duration,speed (km/h) / 60,-3                        | 2 | negative
            duration,speed (km/h) / 60,NaN                       | 2 | no number
            duration,speed (km/h) / 60,8-10                      | 2 | a ramp or a band
            duration,speed (km/h),label / 60,6,5,easy            | 2 | decimal comma
            duration,speed (knots) / 60,8                        | 1 | no known unit
            duration,speed (km/h) / s,mph / 60,8                 | 1 | no known unit
            duration,power,watts / 60,1,2                        | 1 | both give the power
            duration,power,resistance / 60,100,5                 | 2 | 'resistance' is unknown
            duration;power / 60;1.200                            | 2 | ambiguous
            duration,power / 0,100                               | 2 | above zero
            duration,power / soon,100                            | 2 | no duration
            duration,power / 03:00:00,100                        | 2 | turned 3 minutes into that
            duration,power / 3:00:00 AM,100                      | 2 | turned 3 minutes into that
            time,power / 0,50 / 60,100 / 120,150                 | 1 | running total
            duration,distance (m),speed (km/h) / 60,400,8        | 2 | both a duration and a distance
            distance (m),speed (km/h) / 400,0                    | 2 | never reached
            duration,power,heart rate / 60,100,140               | 2 | start..highest
            duration,power,label / 60,50,"open / 60,80,x         | 2 | quote
            duration (h),power / 100,50 / 100,50                 | 3 | longer than a week
            some words / and more                                | 1 | no header
            """)
    void whatCannotBeReadIsNamedByLineAndReason(String table, int line, String reason) {
        assertThat(refusal(table)).startsWith("w, line " + line + ": ").contains(reason);
    }

    @Test
    void oneDoubtfulHourIsRunButNoted() {
        Workout workout = read("duration,power / 1:00:00,100");
        assertThat(workout.duration()).hasHours(1);
        assertThat(workout.notes()).singleElement().asString().contains("spreadsheet may have turned");
    }

    @Test
    void onlyTheLastStepsCanBeTheCoolDown() {
        assertThat(read("duration,power,label / 9,200,on / 9,50,recovery / 9,200,on / 9,80,Ausfahren / 9,50,cool down")
                        .steps())
                .extracting(Step::coolDown)
                .containsExactly(false, false, false, true, true);
    }

    @Test
    void aLabelLosesWhatATerminalWouldObey() {
        assertThat(read("duration,power,label / 9,50,\"=1+1\u001B[2J\n<b>\"")
                        .steps()
                        .get(0)
                        .label())
                .isEqualTo("=1+1 [2J <b>");
    }

    @Test
    void filesBeyondTheLimitsAndFilesOfOtherKindsAreRefused() {
        assertThat(read("duration,power\n" + "1,50\n".repeat(100_000)).steps()).hasSize(100_000);
        assertThat(refusal("duration,power\n" + "1,50\n".repeat(100_100))).contains("100,000 steps");
        assertThat(refusal(new byte[Workouts.MAX_BYTES + 1])).contains("10 MB");
        assertThat(refusal("duration,power / 1,50" + ",x".repeat(200))).contains("100 columns");
        assertThat(refusal(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}))
                .contains("old .xls");
        assertThat(refusal(new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0})).contains("no workout");
        assertThat(refusal("duration,power,label / 1,50,a" + "\u0301\u0316".repeat(200_000)))
                .contains("1,000 characters");
        assertThat(refusal("")).contains("empty");
    }
}
