package com.ergolink.results;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.Kind;
import com.ergolink.api.record.Recording;
import com.ergolink.api.record.Setup;
import com.ergolink.api.results.ResultOptions;
import com.ergolink.api.results.TestResults;
import com.ergolink.common.json.JsonCodec;
import com.ergolink.record.FolderStore;
import com.ergolink.testkit.RecordingDraft;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Made-up tests. */
final class StepTests {
    static final Setup ON_BIKE = Setup.NONE.withMachine("bike");

    private StepTests() {}

    /**
     * A minute of rest at a pulse of 70, then stages of 3:00 at 50, 100 and 150 W with pauses of 0:30, of which the last
     * ends after 1:30 at second 570, then 3:00 of recovery. A stage's pulse is 80 plus half its watts, reached at a beat
     * a second; in recovery it falls by a beat in three seconds. Markers are by their second.
     */
    static Recording bike(Path folder, Map<Integer, String> markers) throws IOException {
        RecordingDraft draft = new RecordingDraft(folder).attach("bike", Kind.BIKE, Channel.POWER, Channel.HEART_RATE);
        draft.event(Event.PHASE, "bike", Map.of("phase", "rest"));
        Map<Integer, Integer> steps = Map.of(60, 50, 240, 0, 270, 100, 450, 0, 480, 150);
        int watts = 0;
        int step = 0;
        double pulse = 70;
        for (int second = 0; second <= 750; second++) {
            draft.at(second);
            if (steps.containsKey(second)) {
                watts = steps.get(second);
                draft.event(
                        Event.STEP,
                        "bike",
                        Map.of("stage", ++step, "duration", watts == 0 ? 30 : 180, "power", List.of(watts, watts)));
            } else if (second == 570) {
                draft.event(Event.STATE, "bike", Map.of("state", "stopping"))
                        .event(Event.PHASE, "bike", Map.of("phase", "recovery"));
            }
            if (markers.containsKey(second)) {
                draft.event(Event.MARKER, "bike", Map.of("kind", "note", "text", markers.get(second)));
            }
            pulse = second > 570
                    ? 155 - (second - 570) / 3.0
                    : second < 60 ? 70 : pulse + Math.signum(80 + watts / 2.0 - pulse);
            draft.sample(
                    "bike",
                    Map.of("power", second < 60 || second >= 570 ? 0 : Math.max(25, watts), "heart_rate", pulse));
        }
        return open(draft.finish(ON_BIKE, Map.of("completed", true, "end_reason", "exhaustion")));
    }

    static Recording open(Path folder) throws IOException {
        return new FolderStore().open(folder);
    }

    static TestResults of(Recording recording) throws IOException {
        return new RecordedResults().of(recording, ResultOptions.USUAL);
    }

    static String json(TestResults test, String member) throws IOException {
        return JsonCodec.FILES.line(test.toJson().get(member)).replace('"', '\'');
    }
}
