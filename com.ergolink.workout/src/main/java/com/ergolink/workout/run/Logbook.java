package com.ergolink.workout.run;

import com.ergolink.api.Event;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.workout.RunResult;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Keeps a test's clock and its figures, and tells the lab what happens. */
final class Logbook {
    private static final double CUE_SECONDS = 10;

    private final Lab lab;
    private final LabClock clock;
    private final String machine;
    private int stage;
    private double elapsed;
    private OptionalDouble coolDownBegan = OptionalDouble.empty();
    private boolean altered;
    private String cue = "";
    private double cueEnds;

    Logbook(Lab lab, LabClock clock, String machine) {
        this.lab = lab;
        this.clock = clock;
        this.machine = machine;
    }

    void advance(double seconds) {
        elapsed += seconds;
    }

    Duration elapsed() {
        return Seconds.duration(elapsed);
    }

    /** Notes a stage that began some seconds ago. */
    void began(Stage begun, int stages, double ago) {
        stage = begun.index() + 1;
        if (begun.step().coolDown()) {
            coolingDownSince(elapsed - ago);
        }
        Map<String, @Nullable Object> details = details();
        details.put("stages", stages);
        details.putAll(begun.step().toJson());
        lab.publish(Event.of(Event.STEP, machine, clock.now(), details));
    }

    /** The test proper ends when the cool-down is asked for, and not a warning later. */
    void coolingDown() {
        coolingDownSince(elapsed);
    }

    private void coolingDownSince(double time) {
        coolDownBegan = OptionalDouble.of(coolDownBegan.orElse(time));
    }

    boolean isCoolingDown() {
        return coolDownBegan.isPresent();
    }

    /** Notes a hold or a skip, after which the test's time no longer tells what load was reached. */
    void alter(String kind, String text) {
        altered |= !isCoolingDown();
        mark(kind, text);
    }

    void cue(String text) {
        cue = text;
        cueEnds = elapsed + CUE_SECONDS;
        mark("cue", text);
    }

    /** The last cue, for as long as it is shown. */
    String cue() {
        return elapsed < cueEnds ? cue : "";
    }

    void mark(String kind, String text) {
        mark(kind, text, OptionalDouble.empty());
    }

    void mark(String kind, String text, OptionalDouble value) {
        Map<String, @Nullable Object> details = details();
        details.put("kind", kind);
        details.put("text", text);
        value.ifPresent(number -> details.put("value", number));
        lab.publish(Event.of(Event.MARKER, machine, clock.now(), details));
    }

    void error(String message) {
        lab.publish(Event.of(Event.ERROR, machine, clock.now(), Map.of("message", message)));
    }

    private Map<String, @Nullable Object> details() {
        Map<String, @Nullable Object> details = new LinkedHashMap<>();
        details.put("stage", stage);
        details.put("elapsed", elapsed().toMillis() / 1e3);
        return details;
    }

    RunResult result(StopOutcome stop, Path folder, Optional<String> recordingFailure) {
        Duration testTime = Seconds.duration(coolDownBegan.orElse(elapsed));
        return new RunResult(stop, stage, elapsed(), testTime, altered, folder, recordingFailure);
    }

    void end(RunResult result) {
        lab.publish(Event.of(Event.END, machine, clock.now(), result.toJson()));
    }
}
