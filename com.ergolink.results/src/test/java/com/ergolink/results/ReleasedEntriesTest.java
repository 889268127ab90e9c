package com.ergolink.results;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.results.Entry;
import com.ergolink.api.results.EntryField;
import com.ergolink.api.results.TestResults;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Every release reads the entries that earlier ones stored. The folders under {@code releases} are never changed. */
class ReleasedEntriesTest {
    private static final Path STEP_TEST = Path.of("../com.ergolink.record/src/test/resources/releases/0.2.0/step-test");

    @Test
    void aStepTestKeepsItsEntriesAndTheirCorrections() throws IOException {
        TestResults test = StepTests.of(StepTests.open(STEP_TEST));

        assertThat(test.stages()).hasSize(8);
        assertThat(StepTests.json(test, "stages"))
                .contains("'power':125,'heart_rate':88,'lactate':2.8,", "'bp':'180/95'");
        assertThat(test.history())
                .filteredOn(entry -> entry.field() == EntryField.LACTATE)
                .map(Entry::value)
                .containsExactly("0.93", "0.98", "1.23", "1.88", "28", "4.21", "6.66", "2.8");
    }
}
