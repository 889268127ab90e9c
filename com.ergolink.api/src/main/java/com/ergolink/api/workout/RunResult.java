package com.ergolink.api.workout;

import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a test ended.
 *
 * @param stage the last that began, from 1; 0 if no load was sent
 * @param elapsed the workout's clock at the stop
 * @param testTime that clock when the cool-down began, or else at the stop: the time that prediction equations take
 * @param altered whether a stage before the cool-down was held or skipped, so that no such equation applies
 * @param recordingFailure why the recording is not whole, such as a full disk
 * @param endReason what the operator gave to {@link Run#finish}
 * @param pulseSource the id of the last device that gave the subject's pulse; empty if none ever did
 */
public record RunResult(
        StopOutcome stop,
        int stage,
        Duration elapsed,
        Duration testTime,
        boolean altered,
        Path recording,
        Optional<String> recordingFailure,
        Optional<String> endReason,
        Optional<String> pulseSource) {

    public RunResult(
            StopOutcome stop,
            int stage,
            Duration elapsed,
            Duration testTime,
            boolean altered,
            Path recording,
            Optional<String> recordingFailure) {
        this(stop, stage, elapsed, testTime, altered, recording, recordingFailure, Optional.empty(), Optional.empty());
    }

    /** Whether it ran to its end or to the end of its cool-down, or the operator {@linkplain Run#finish finished} it. */
    public boolean completed() {
        return stop.cause() == StopCause.FINISHED;
    }

    /** {@code completed}, all of {@link StopOutcome#toJson}, and the other parts under names like {@code test_time}. */
    public Map<String, @Nullable Object> toJson() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("completed", completed());
        json.putAll(stop.toJson());
        json.put("stage", stage);
        json.put("elapsed", JsonNumbers.seconds(elapsed));
        json.put("test_time", JsonNumbers.seconds(testTime));
        json.put("altered", altered);
        json.put("recording", recording.toString());
        recordingFailure.ifPresent(why -> json.put("recording_failure", why));
        json.put("pulse_source", pulseSource.orElse(null));
        endReason.ifPresent(why -> json.put("end_reason", why));
        return json;
    }
}
