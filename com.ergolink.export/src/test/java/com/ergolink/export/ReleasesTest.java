package com.ergolink.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Message;
import com.ergolink.api.Sample;
import com.ergolink.api.record.Export;
import com.ergolink.api.record.Format;
import com.ergolink.api.record.Recording;
import com.ergolink.api.record.Summary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every release opens what earlier ones recorded. The folders under {@code releases} are never changed. */
class ReleasesTest {
    static final Path FIRST = Path.of("../com.ergolink.record/src/test/resources/releases/0.1.0");

    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource({"finished, FINISHED, 444", "killed, UNFINISHED, 239"})
    void theFirstReleasesRecordingsOpenAndExport(String name, Summary.Condition condition, int samples)
            throws IOException {
        Recording recording = Scene.store().open(FIRST.resolve(name));
        List<Message> messages = new ArrayList<>();
        recording.read(messages::add);

        assertThat(recording.summary().condition()).isEqualTo(condition);
        assertThat(recording.summary().devices()).containsOnlyKeys("treadmill-1", "radar-1");
        assertThat(recording.summary().setup().subject().weight()).hasValue(62);
        assertThat(messages).filteredOn(Sample.class::isInstance).hasSize(samples);
        for (Format format : Format.values()) {
            recording.export(Export.as(format), scratch.resolve(format.word()));
        }
        assertThat(scratch.resolve("tcx")).content(UTF_8).contains("Stage 2: ramp", "<ns3:Speed>1.39<");
    }
}
