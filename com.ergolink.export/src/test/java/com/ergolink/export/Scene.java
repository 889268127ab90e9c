package com.ergolink.export;

import com.ergolink.api.Channel;
import com.ergolink.api.Event;
import com.ergolink.api.Kind;
import com.ergolink.api.record.Export;
import com.ergolink.api.record.Format;
import com.ergolink.api.record.Recording;
import com.ergolink.api.record.Setup;
import com.ergolink.api.results.Analysis;
import com.ergolink.export.activity.FitFormat;
import com.ergolink.export.activity.TcxFormat;
import com.ergolink.export.data.CsvFormat;
import com.ergolink.export.data.XdfFormat;
import com.ergolink.export.report.Letterhead;
import com.ergolink.export.report.ReportFormat;
import com.ergolink.record.FolderStore;
import com.ergolink.results.RecordedResults;
import com.ergolink.testkit.RecordingDraft;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A made-up recording, and the real store, results and formats. */
final class Scene {
    final Path folder;
    final RecordingDraft draft;

    Scene(Path scratch) {
        folder = scratch.resolve("recording");
        draft = new RecordingDraft(folder);
    }

    static FolderStore store(ReportFormat report, Analysis... analyses) {
        return new FolderStore(new InstalledFormats(
                new RecordedResults(List.of(analyses)),
                List.of(new CsvFormat(), new TcxFormat(), new FitFormat(), new XdfFormat(), report)));
    }

    static FolderStore store() {
        return store(new ReportFormat(Letterhead.BLANK, List.of()));
    }

    void finish(Setup setup) {
        draft.finish(setup, Map.of());
    }

    Recording open() throws IOException {
        return store().open(folder);
    }

    byte[] bytes(Export export) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        open().export(export, out);
        return out.toByteArray();
    }

    String text(Format format) throws IOException {
        return new String(bytes(Export.as(format)), StandardCharsets.UTF_8);
    }

    /** Two stages of a minute, at 2 and then 3 m/s. The pulse is 100 plus the second, and the counter starts at 500 m. */
    Scene twoStages(Setup setup, Map<String, ?> outcome) {
        draft.attach("belt", Kind.TREADMILL, Channel.SPEED, Channel.GRADE, Channel.HEART_RATE, Channel.DISTANCE);
        for (int second = 0; second <= 120; second++) {
            double speed = second < 60 ? 2 : 3;
            draft.at(second);
            if (second == 0 || second == 60) {
                draft.event(
                        Event.STEP,
                        "belt",
                        Map.of(
                                "stage",
                                second / 60 + 1,
                                "label",
                                second == 0 ? "easy" : "hard",
                                "speed",
                                List.of(speed, speed)));
            } else if (second == 70) {
                draft.event(Event.MARKER, "belt", Map.of("kind", "note", "text", "lactate", "value", 2.4));
            }
            draft.sample(
                    "belt",
                    Map.of(
                            "speed",
                            speed,
                            "grade",
                            1.5,
                            "heart_rate",
                            100.0 + second,
                            "distance",
                            500.0 + 2 * second + Math.max(0, second - 60)));
        }
        draft.finish(setup.withMachine("belt"), outcome);
        return this;
    }

    Scene twoStages() {
        return twoStages(
                Setup.NONE.withWorkout(Map.of("name", "Two stages")),
                Map.of("completed", true, "cause", "finished", "reason", "done"));
    }

    /** A minute at 2 m/s and 10 % with a pulse of 140, whose middle half is a pause: on the machine, or planned. */
    Scene paused(boolean planned) {
        draft.attach("belt", Kind.TREADMILL, Channel.SPEED, Channel.GRADE, Channel.HEART_RATE);
        for (int second = 0; second <= 60; second++) {
            int speed = second < 15 || second >= 45 ? 2 : 0;
            draft.at(second);
            if (second == 0 || (planned && second % 30 == 15)) {
                draft.event(Event.STEP, "belt", Map.of("speed", List.of(speed, speed)));
            } else if (second % 30 == 15) {
                draft.event(Event.STATE, "belt", Map.of("state", speed == 0 ? "paused" : "controlled"));
            }
            draft.sample("belt", Map.of("speed", speed, "grade", 10, "heart_rate", speed == 0 ? 96 : 140));
        }
        finish(Setup.NONE.withMachine("belt"));
        return this;
    }
}
