package com.ergolink.results;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.Kind;
import com.ergolink.api.Load;
import com.ergolink.api.Target;
import com.ergolink.api.record.Setup;
import com.ergolink.api.results.Fact;
import com.ergolink.api.results.StageRow;
import com.ergolink.api.results.TestResults;
import com.ergolink.testkit.RecordingDraft;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TotalsTest {
    private static final Setup ON_BELT = Setup.NONE.withMachine("belt");

    @TempDir
    Path folder;

    private RecordingDraft belt() {
        return new RecordingDraft(folder)
                .attach("belt", Kind.TREADMILL, Channel.SPEED, Channel.GRADE, Channel.DISTANCE, Channel.HEART_RATE)
                .event(Event.STEP, "belt", Map.of("speed", List.of(2, 2)));
    }

    private static TestResults results(RecordingDraft draft) throws IOException {
        return StepTests.of(StepTests.open(draft.finish(ON_BELT, Map.of())));
    }

    @Test
    void stagesAreCountedAsPeopleCountAndNoTotalHasAPause() throws IOException {
        TestResults test = StepTests.of(StepTests.bike(folder, Map.of()));

        assertThat(StepTests.json(test, "stages"))
                .isEqualTo("[{'stage':'rest','duration':60,'heart_rate':70},"
                        + "{'stage':1,'duration':180,'planned':180,'power':50,'heart_rate':105},"
                        + "{'stage':2,'duration':180,'planned':180,'power':100,'heart_rate':130},"
                        + "{'stage':3,'duration':90,'planned':180,'power':150,'heart_rate':155},"
                        + "{'stage':'recovery','after':60,'heart_rate':135}]");
        assertThat(StepTests.json(test, "totals"))
                .contains(
                        "'exercise_time':450,'distance':null,'ascent':null,'work':40.5,'peak_heart_rate':155",
                        "'heart_rate_recovery':20");
        assertThat(test.stages()).map(StageRow::completion).containsExactly(1.0, 1.0, 1.0, 0.5, 1.0);
        assertThat(test.fact(Fact.END_REASON)).hasValue("exhaustion");
    }

    @Test
    void aPauseOnTheMachineCountsNowhere() throws IOException {
        RecordingDraft draft = belt();
        for (int second = 0; second <= 60; second++) {
            boolean paused = second >= 15 && second < 45;
            draft.at(second);
            if (second % 30 == 15) {
                draft.event(Event.STATE, "belt", Map.of("state", paused ? "paused" : "controlled"));
            }
            draft.sample("belt", Map.of("speed", paused ? 0 : 2, "heart_rate", paused ? 96 : 140));
        }
        TestResults test = results(draft);

        assertThat(StepTests.json(test, "totals"))
                .contains("'exercise_time':30,'distance':60", "'mean_heart_rate':140", "'mean_speed':2");
        assertThat(test.stages().get(0).heartRate()).hasValue(140);
        assertThat(test.notes()).singleElement().asString().contains("paused on the machine for 0:30");
    }

    @ParameterizedTest
    @CsvSource({"800, 0, 800", "800, 0, -20", "65516, 0, -20", "800, 7000, 800"})
    void aDipAResetAWrapOrASpikeOfTheCounterAddsNothing(int first, int tenth, int offsetAfter) throws IOException {
        RecordingDraft draft = belt();
        for (int second = 0; second <= 20; second++) {
            int count = second == 10 ? tenth : (second < 10 ? first : offsetAfter) + 2 * second;
            draft.at(second).sample("belt", Map.of("speed", 2, "grade", 10, "distance", count));
        }

        assertThat(StepTests.json(results(draft), "totals")).contains("'distance':40,'ascent':4,");
    }

    /** Each level is a pulse and the seconds that it lasts. */
    @ParameterizedTest
    @CsvSource({
        "130x20 241x1 130x20, 130, 1",
        "130x20 200x1 230x2 130x3 220x1 130x20, 130, 4",
        "241x1 130x30, 130, 1",
        "130x30 241x1, 130, 1",
        "130x20 255x15 130x5, 130, 15",
        "130x20 60x2 130x20, 130, 2",
        "130x20 0x5 130x20, 130, 0",
        "100x20 140x20 180x8, 180, 0"
    })
    void aJumpThatIsTakenBackIsNoPulse(String levels, double peak, int leftOut) throws IOException {
        RecordingDraft draft = belt();
        int second = 0;
        for (String level : levels.split(" ", -1)) {
            String[] parts = level.split("x", -1);
            for (int i = 0; i < Integer.parseInt(parts[1]); i++) {
                draft.at(second++).sample("belt", Map.of("speed", 2, "heart_rate", Integer.parseInt(parts[0])));
            }
        }
        TestResults test = results(draft);

        assertThat(test.peakHeartRate()).hasValue(peak);
        assertThat(test.notes())
                .map(note -> note.split(" ", -1)[0])
                .isEqualTo(leftOut == 0 ? List.of() : List.of(leftOut == 1 ? "One" : "" + leftOut));
    }

    @Test
    void aRampThatIsCutShortHasTheLoadThatItReached() throws IOException {
        RecordingDraft draft = new RecordingDraft(folder).attach("belt", Kind.TREADMILL, Channel.SPEED);
        draft.event(Event.STEP, "belt", Map.of("duration", 60, "speed", List.of(2, 4)))
                .at(30);

        assertThat(results(draft).stages().get(0).load()).isEqualTo(Load.of(Target.SPEED, 3));
    }

    @Test
    void restIsNoExerciseWhileTheFirstLoadIsYetToCome() throws IOException {
        RecordingDraft draft = new RecordingDraft(folder).attach("belt", Kind.TREADMILL, Channel.HEART_RATE);
        draft.event(Event.PHASE, "belt", Map.of("phase", "rest"))
                .sample("belt", Map.of("heart_rate", 64))
                .at(40);
        TestResults test = results(draft);

        assertThat(StepTests.json(test, "stages")).isEqualTo("[{'stage':'rest','duration':40,'heart_rate':64}]");
        assertThat(StepTests.json(test, "totals")).contains("'exercise_time':0,", "'peak_heart_rate':null");
    }
}
