package com.ergolink.workout.format;

import static com.ergolink.workout.format.Reading.read;
import static com.ergolink.workout.format.Reading.refusal;
import static com.ergolink.workout.format.Reading.steps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.workout.Cue;
import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.Workout;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZwoTest {
    private static final String RUN = "<sportType>run</sportType>";
    private static final String TIMED_RUN = RUN + "<durationType>time</durationType>";

    /** The blocks begin on line 2. */
    private static String file(String settings, String blocks) {
        return "<workout_file>" + settings + "<workout>\n" + blocks + "\n</workout></workout_file>";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <SteadyState Duration="60.000004" Power="0.64999998"/>                | 60s power 130
            <steadystate duration="60" POWER="1" Cadence="90" pace="0"/>          | 60s power 200 cadence 90
            <SteadyState Duration="60" PowerLow="0.5" PowerHigh="0.7"/>           | 60s power 120
            <Warmup Duration="60" PowerLow="0.25" PowerHigh="0.75"/>              | 60s power 50..150 'warm-up'
            <Ramp Duration="60" PowerLow="0.75" PowerHigh="0.25"/>                | 60s power 150..50
            <Cooldown Duration="60" PowerLow="0.25" PowerHigh="0.75"/>            | 60s power 150..50 'cool-down'
            <Cooldown Duration="60" PowerLow="0.75" PowerHigh="0.25"/>            | 60s power 150..50 'cool-down'
            <FreeRide Duration="60"><gameplayevent type="camera"/></FreeRide><x/> | 60s 'free ride'
            <MaxEffort Duration="20"/>                                            | 20s 'max effort'
            """)
    void blocks(String block, String step) {
        assertThat(steps(file("<tags><tag name='x'/></tags>", block))).containsExactly(step);
    }

    @Test
    void intervalsRepeatAndTakeTheMiddleOfABand() {
        assertThat(
                        steps(
                                file(
                                        "",
                                        "<IntervalsT Repeat='2' OnDuration='30' OffDuration='90' PowerOnLow='1.1' PowerOnHigh='1.3' OffPower='0.5'/>")))
                .containsExactly(
                        "30s power 240 'on'", "90s power 100 'off'", "30s power 240 'on'", "90s power 100 'off'");
    }

    @Test
    void aRunIsInMetresUnlessItSaysTimeAndNeedsAReferenceSpeed() {
        String block = "<SteadyState Duration='400' Power='1.2'/>";
        assertThat(steps(file(RUN, block))).containsExactly("400m speed 12");
        assertThat(steps(file(TIMED_RUN, block))).containsExactly("400s speed 12");
        assertThatThrownBy(() -> read(file(RUN, block), ReadOptions.NONE.withFtp(250)))
                .hasMessageContaining("--reference-speed");
    }

    @ParameterizedTest
    @CsvSource({"0.02, 2", "0.40, 40", "0.5, 0.5", "3, 3"})
    void aSmallInclineIsAFraction(String incline, String grade) {
        assertThat(steps(file(
                        TIMED_RUN,
                        "<SteadyState Duration='9' Power='1' Incline='" + incline
                                + "'/><SteadyState Duration='9' Power='1'/>")))
                .containsExactly("9s speed 10 grade " + grade, "9s speed 10 grade 0");
    }

    @Test
    void titleAndTextsAreKept() {
        Workout workout = read(
                "\n<?xml version='1.0'?>"
                        + file(
                                "<n>Up & down</n>",
                                "<FreeRide Duration='9'/><FreeRide Duration='60'><textevent timeoffset='5' message='go'/></FreeRide>"));
        assertThat(workout.name()).isEqualTo("Up & down");
        assertThat(workout.steps().get(1).cues()).containsExactly(new Cue(Duration.ofSeconds(5), "go"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <SteadyState Duration="60"/>                                 | no Power
            <SteadyState Power="1"/>                                     | no Duration
            <SteadyState Duration="60" Power="NaN"/>                     | no number
            <Sprint Duration="60" Power="2"/>                            | <sprint> is unknown
            <g><SteadyState Duration="60" Power="1"/></g>                | stands within <g>
            <SteadyState Duration="60" Power="1"></Ramp>                 | malformed
            <IntervalsT Repeat="999999999" OnDuration="1" OnPower="1"/>  | 100,000 steps
            """)
    void aBlockThatCannotBeRunIsNamed(String block, String reason) {
        assertThat(refusal(file("", block))).startsWith("w, line 2: ").contains(reason);
    }

    @Test
    void aRunHasNoFreeSteps() {
        assertThat(refusal(file(RUN, "<FreeRide Duration='60'/>"))).contains("line 2", "no speed");
    }

    @Test
    void entitiesAndDeepNestingAreRefused() {
        assertThat(refusal("<!DOCTYPE w [<!ENTITY a 'b'>]>" + file("<name>&a;</name>", "")))
                .contains("entities are off");
        assertThat(refusal(file("", "<a>".repeat(1000)))).contains("32 deep");
    }

    @Test
    void aRunsOwnPaceHoldsUnlessAReferenceSpeedIsGiven() {
        String run = file(
                TIMED_RUN + "<thresholdSecPerKm>360</thresholdSecPerKm>", "<SteadyState Duration='300' Power='0.8'/>");
        assertThat(steps(read(run, ReadOptions.NONE))).containsExactly("300s speed 8");

        Workout overruled = read(run, ReadOptions.NONE.withReferenceSpeed(15 / 3.6));
        assertThat(steps(overruled)).containsExactly("300s speed 12");
        assertThat(overruled.notes()).singleElement().asString().contains("--reference-speed", "6:00 min/km");
    }

    @Test
    void aZoneASlopeAndAnOverruledFtpEachGetANote() {
        Workout workout = read(file("<ftpOverride>250</ftpOverride>", """
                <SteadyState Duration='300' Zone='2'/><SteadyState Duration='60' Power='0.9' Slope='4' Zone='1'/>
                <IntervalsT OnDuration='30' OffDuration='30' PowerOnZone='5' PowerOffZone='2'/>"""));

        assertThat(steps(workout))
                .containsExactly("300s power 134", "60s power 180", "30s power 222 'on'", "30s power 134 'off'");
        assertThat(workout.notes())
                .hasSize(4)
                .asString()
                .contains("ftpOverride of 250 W", "zone 2", "67 %", "Slope is not applied", "zone 5");
        assertThat(refusal(file("", "<SteadyState Duration='9' Zone='6'/>"))).contains("line 2", "zone 6");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "the \"sweet\" spot",
                "stay < 75 % & relax",
                "it's \"<b>hard</b>\"",
                "a -- b <!-- c",
                "R&D; 5\" > 4\""
            })
    void looseTextsAreRead(String text) {
        Workout workout = read(file(
                "<!-- block 1 -- base ---><name>" + text + "</name><description>a <3\nb</description>",
                "<SteadyState Duration='60' Power='0.7'><textevent timeoffset='1' message=\"" + text
                        + "\" duration='5'/></SteadyState>"
                        + "<!-- <Ramp Duration='9' Power='3'/> -- off --><SteadyState Duration='30' Power='1'/>"));

        assertThat(steps(workout)).containsExactly("60s power 140", "30s power 200");
        assertThat(workout.name()).isEqualTo(text);
        assertThat(workout.steps().get(0).cues()).containsExactly(new Cue(Duration.ofSeconds(1), text));
        assertThat(workout.steps().get(0).line()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<SteadyState Duration=\"60\" Power=\"0\"7\"/>",
                "<SteadyState Duration=\"60\" Power=\"<0.7\"/>",
                "<Ramp Duration=\"9\" Power=\"1\"><textevent message=\"go/></Ramp><Ramp Duration=\"9\" Power=\"2\"><textevent message=\"on\"/></Ramp>",
                "<!-- open <Ramp Duration=\"9\" Power=\"1\"/> <!-- closed --><Ramp Duration=\"9\" Power=\"2\"/>"
            })
    void aDoubtAboutAStepIsNotMended(String blocks) {
        assertThat(refusal(file("", blocks))).contains("line 2", "malformed");
    }
}
