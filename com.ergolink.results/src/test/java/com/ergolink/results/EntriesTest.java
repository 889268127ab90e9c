package com.ergolink.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.record.Recording;
import com.ergolink.api.results.Entry;
import com.ergolink.api.results.EntryField;
import com.ergolink.api.results.Fact;
import com.ergolink.api.results.Results;
import com.ergolink.api.results.StageKey;
import com.ergolink.api.results.TestResults;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EntriesTest {
    private final Results results = new RecordedResults();

    @TempDir
    Path folder;

    @Test
    void aCorrectionStandsAndKeepsItsHistory() throws IOException {
        Recording recording = StepTests.bike(folder, Map.of(250, "lactate 1.1"));
        results.enter(recording, StageKey.stage(1), Map.of(EntryField.LACTATE, "12", EntryField.RPE, "9"));
        results.enter(
                recording,
                StageKey.stage(1),
                Map.of(EntryField.LACTATE, "1,2", EntryField.RPE, "", EntryField.HEART_RATE, "108"));
        results.enter(recording, StageKey.parse("recovery+3:00"), Map.of(EntryField.BP, "140 / 80"));
        TestResults test = StepTests.of(recording);

        assertThat(StepTests.json(test, "stages"))
                .contains(
                        "'power':50,'heart_rate':108,'lactate':1.2,'heart_rate_entered':true,'corrected':['lactate','rpe']}",
                        "{'stage':'recovery','after':180,'heart_rate':95,'bp':'140/80'}]");
        assertThat(test.history())
                .filteredOn(entry -> entry.field() == EntryField.LACTATE)
                .map(Entry::value)
                .containsExactly("1.1", "12", "1.2");
    }

    @Test
    void whatIsRefusedStoresNothing() throws IOException {
        Recording recording = StepTests.bike(folder, Map.of());

        assertThatThrownBy(() -> results.enter(
                        recording, StageKey.stage(1), Map.of(EntryField.LACTATE, "2", EntryField.RPE, "99")))
                .hasMessageContaining("'99' is no RPE");
        assertThatThrownBy(() -> results.enter(recording, StageKey.stage(4), Map.of(EntryField.LACTATE, "2")))
                .hasMessageContaining("no stage 4: give 1 to 3");
        assertThat(recording.appended()).isEmpty();
    }

    @Test
    void markersCountWhereTheyWereSet() throws IOException {
        TestResults test = StepTests.of(StepTests.bike(
                folder,
                Map.of(
                        10,
                        "Laktat: 0,9",
                        100,
                        "RPE 99",
                        260,
                        "lactate 1.4",
                        300,
                        "RR 180/95",
                        460,
                        "rpe=13",
                        500,
                        "lactate sample taken",
                        690,
                        "La 9.1 mmol/l")));

        assertThat(test.history())
                .map(entry -> entry.stage() + " " + entry.field().word() + " " + entry.value())
                .containsExactly(
                        "rest lactate 0.9", "1 lactate 1.4", "2 bp 180/95", "2 rpe 13", "recovery+2:00 lactate 9.1");
        assertThat(test.notes()).singleElement().asString().contains("“RPE 99” is not counted");
    }

    @Test
    void aFactStatedLaterWins() throws IOException {
        Recording recording = StepTests.bike(folder, Map.of());
        results.state(recording, Fact.END_REASON, "Target reached");

        assertThat(StepTests.of(recording).fact(Fact.END_REASON)).hasValue("target_reached");
    }
}
