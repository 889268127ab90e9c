package com.ergolink.workout.run;

import com.ergolink.api.Event;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Load;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.Target;
import com.ergolink.api.workout.Phase;
import com.ergolink.api.workout.RunResult;
import com.ergolink.api.workout.Span;
import com.ergolink.api.workout.Step;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Keeps a test's clock and its figures, and tells the lab what happens. */
final class RunLog {
    private static final double CUE_SECONDS = 10;

    private final Lab lab;
    private final LabClock clock;
    private final String machine;
    private int stage;
    private int stageNumber;
    private boolean inPause;
    private Optional<Phase> offLoad = Optional.empty();
    private double elapsed;
    private OptionalDouble coolDownBegan = OptionalDouble.empty();
    private Optional<String> lastPulseSource = Optional.empty();
    private boolean altered;
    private String cue = "";
    private double cueEnds;

    RunLog(Lab lab, LabClock clock, String machine) {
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

    /** The last step that began, from 1. */
    int stage() {
        return stage;
    }

    /** As people count, without planned pauses. */
    int stageNumber() {
        return stageNumber;
    }

    boolean inPause() {
        return inPause;
    }

    /** Notes a stage that began some seconds ago. */
    void began(Stage begun, int stages, double ago) {
        if (begun.step().coolDown()) {
            coolingDownSince(elapsed - ago);
        }
        Map<String, Object> json = new LinkedHashMap<>(Map.of("stages", stages));
        json.putAll(begun.step().toJson());
        began(begun.index() + 1, begun.step(), json);
    }

    void beganByHand(Load load) {
        Map<Target, Span> targets = new EnumMap<>(Target.class);
        load.values().forEach((target, value) -> targets.put(target, Span.steady(value)));
        Step step = Step.of(Duration.ofSeconds(1), targets, "");
        Map<String, Object> json = new LinkedHashMap<>(step.toJson());
        json.remove("duration");
        began(stage + 1, step, json);
    }

    private void began(int number, Step step, Map<String, Object> json) {
        stage = number;
        inPause = step.isPause();
        stageNumber += inPause ? 0 : 1;
        offLoad = Optional.empty();
        Map<String, @Nullable Object> details = details();
        details.put("stage_number", stageNumber);
        details.putAll(json);
        publish(Event.STEP, details);
    }

    /** Notes that the rest or the recovery begins. */
    void began(Phase phase, Duration planned) {
        offLoad = Optional.of(phase);
        inPause = false;
        Map<String, @Nullable Object> details = details();
        details.put("duration", planned.toMillis() / 1e3);
        publish(Event.PHASE, details);
    }

    void pulseSource(Optional<String> device) {
        lastPulseSource = device.or(() -> lastPulseSource);
        Map<String, @Nullable Object> details = details();
        details.put("source", device.orElse(null));
        publish(Event.PULSE_SOURCE, details);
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
        publish(Event.MARKER, details);
    }

    void error(String message) {
        publish(Event.ERROR, Map.of("message", message));
    }

    private Map<String, @Nullable Object> details() {
        Map<String, @Nullable Object> details = new LinkedHashMap<>();
        details.put("stage", stage);
        details.put("elapsed", elapsed().toMillis() / 1e3);
        offLoad.ifPresent(phase -> details.put("phase", phase.word()));
        return details;
    }

    RunResult result(StopOutcome stop, Path folder, Optional<String> recordingFailure, Optional<String> endReason) {
        Duration testTime = Seconds.duration(coolDownBegan.orElse(elapsed));
        return new RunResult(
                stop, stage, elapsed(), testTime, altered, folder, recordingFailure, endReason, lastPulseSource);
    }

    void end(RunResult result) {
        publish(Event.END, result.toJson());
    }

    private void publish(String type, Map<String, ? extends @Nullable Object> details) {
        lab.publish(Event.of(type, machine, clock.now(), details));
    }
}
