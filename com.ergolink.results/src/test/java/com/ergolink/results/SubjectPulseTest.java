package com.ergolink.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.Kind;
import com.ergolink.api.record.Recording;
import com.ergolink.api.record.Setup;
import com.ergolink.api.results.ResultOptions;
import com.ergolink.api.results.Results;
import com.ergolink.common.json.JsonCodec;
import com.ergolink.testkit.RecordingDraft;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubjectPulseTest {
    private static final Setup ON_BELT = Setup.NONE.withMachine("belt");

    @TempDir
    Path folder;

    /** The belt has no strap, someone with a pulse of 172 is on the bike, and each sensor has its own. */
    private RecordingDraft room(int... sensors) {
        RecordingDraft draft = new RecordingDraft(folder)
                .attach("belt", Kind.TREADMILL, Channel.SPEED, Channel.HEART_RATE)
                .attach("bike", Kind.BIKE, Channel.POWER, Channel.HEART_RATE)
                .event(Event.STEP, "belt", Map.of())
                .sample("belt", Map.of("speed", 2, "heart_rate", Double.NaN))
                .sample("bike", Map.of("power", 100, "heart_rate", 172));
        for (int beats : sensors) {
            draft.attach("strap" + beats, new Kind("strap"), Channel.HEART_RATE)
                    .sample("strap" + beats, Map.of("heart_rate", beats));
        }
        return draft;
    }

    private static OptionalDouble peak(RecordingDraft draft, Setup setup) throws IOException {
        return StepTests.of(StepTests.open(draft.at(20).finish(setup, Map.of())))
                .peakHeartRate();
    }

    @Test
    void theNeighboursPulseCountsOnlyIfItIsNamed() throws IOException {
        assertThat(peak(room(), ON_BELT)).isEmpty();
        Recording recording = StepTests.open(folder);
        Results results = new RecordedResults();

        assertThat(results.of(recording, ResultOptions.USUAL.withPulseFrom("bike"))
                        .peakHeartRate())
                .hasValue(172);
        assertThatThrownBy(() -> results.of(recording, ResultOptions.USUAL.withPulseFrom("bik")))
                .hasMessageEndingWith("no pulse from 'bik': name one of bike");
    }

    @Test
    void aLoneSensorIsTheSubjectsUnlessThatIsInDoubt() throws IOException {
        assertThat(peak(room(120), ON_BELT)).hasValue(120);
        assertThat(peak(room(120, 130), ON_BELT)).isEmpty();
        assertThat(peak(room(120).event(Event.STEP, "bike", Map.of()), ON_BELT)).isEmpty();
        assertThat(peak(room(120), ON_BELT.withSensors(List.of()))).isEmpty();
        assertThat(peak(room(120, 130), ON_BELT.withSensors(List.of("strap130"))))
                .hasValue(130);
    }

    @Test
    void aNamedDeviceWithoutAPulseIsNotReplaced() throws IOException {
        assertThat(peak(room(120), ON_BELT.withPulseDevice("gone"))).isEmpty();
    }

    @Test
    void aSensorThatWentToAnotherTestStopsCounting() throws IOException {
        RecordingDraft draft = room(120).event(Event.PULSE_SOURCE, "belt", Map.of("source", "strap120"));
        draft.at(0.5).event(Event.PULSE_SOURCE, "belt", Map.of()).sample("strap120", Map.of("heart_rate", 140));

        assertThat(peak(draft, ON_BELT)).hasValue(120);
    }

    @Test
    void aStreamFromTheNetworkIsNotTakenUnasked() throws IOException {
        Path manifest = room(120).finish(ON_BELT, Map.of()).resolve("recording.json");
        String details = JsonCodec.FILES.line(Map.of("pulse", "only when named"));
        Files.writeString(
                manifest, Files.readString(manifest).replace("\"driver\"", "\"details\":" + details + ",\"driver\""));

        assertThat(StepTests.of(StepTests.open(folder)).peakHeartRate()).isEmpty();
    }
}
