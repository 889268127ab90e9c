package com.ergolink.web.session;

import com.ergolink.api.Control;
import com.ergolink.api.Device;
import com.ergolink.api.Event;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Load;
import com.ergolink.api.NotInControlException;
import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.Subject;
import com.ergolink.api.record.Recorder;
import com.ergolink.api.record.Recordings;
import com.ergolink.api.record.Setup;
import com.ergolink.api.workout.Phase;
import com.ergolink.web.http.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The operator sets each load. It is recorded as a test is, with a stage for each load. */
public final class ManualDrive implements Drive {
    private static final int MAX_MARKER_LENGTH = 1000;

    private record Coming(Load load, CompletableFuture<Load> step) {}

    private final Lab lab;
    private final LabClock clock;
    private final Control control;
    private final Recorder recorder;
    private final Optional<PulseCeiling> ceiling;
    private final Instant start;
    private final CompletableFuture<Map<String, @Nullable Object>> result;
    private final AtomicInteger stage = new AtomicInteger();
    private final AtomicReference<Load> load = new AtomicReference<>(Load.NONE);
    private volatile Coming coming = new Coming(Load.NONE, CompletableFuture.completedFuture(Load.NONE));
    private volatile String notice = "";
    private volatile @Nullable Instant end;

    private ManualDrive(Lab lab, LabClock clock, Control control, Recorder recorder, Optional<PulseCeiling> ceiling) {
        this.ceiling = ceiling;
        this.lab = lab;
        this.clock = clock;
        this.control = control;
        this.recorder = recorder;
        this.start = clock.now();
        // The stop ends on the port's thread, which must not wait for a disk.
        this.result = control.ended().thenApplyAsync(this::conclude);
    }

    /** Takes control, and moves nothing. */
    static ManualDrive start(Lab lab, LabClock clock, Recordings recordings, Path folder, Order order)
            throws IOException {
        Optional<PulseCeiling> ceiling = order.maxHeartRate().stream()
                .mapToObj(beats -> new PulseCeiling(lab, clock, beats, order))
                .findFirst();
        // Control comes first, so that a refusal leaves no empty recording. No load can be set before both exist.
        Control control = order.machine().takeControl(order.request());
        Recorder recorder;
        try {
            recorder = recordings.start(
                    folder,
                    Setup.NONE
                            .withSubject(order.subject())
                            .withMachine(order.machine().id()));
        } catch (IOException | RuntimeException e) {
            control.stop(StopCause.SHUTDOWN, "the recording could not be started");
            throw e;
        }
        recorder.failure().thenAccept(why -> control.stop(StopCause.SHUTDOWN, why));
        if (!order.subject().equals(Subject.UNKNOWN)) {
            control.granted().thenRun(() -> control.introduce(order.subject()));
        }
        ManualDrive drive = new ManualDrive(lab, clock, control, recorder, ceiling);
        ceiling.map(watch -> watch.guard(control)).ifPresent(watch -> drive.result.thenRunAsync(watch::close));
        return drive;
    }

    /**
     * Checks the load now, and sets it after the warning. It corrects one that still waits, so that a mistyped speed is
     * never sent. What goes wrong later shows as the notice.
     */
    public synchronized void set(Load change) {
        machine().check(change);
        notice = "";
        Coming earlier = coming;
        Load wanted = earlier.step().cancel(false) ? earlier.load().with(change) : change;
        CompletableFuture<Load> step = control.step(wanted);
        coming = new Coming(wanted, step);
        step.whenComplete((inForce, failure) -> {
            if (failure == null) {
                begin(load.accumulateAndGet(inForce, Load::with));
            } else if (!step.isCancelled() && !control.ended().isDone()) {
                Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
                notice = wanted + " was not set: " + cause.getMessage();
            }
        });
        if (step.isCompletedExceptionally()) {
            throw new NotInControlException(notice.isEmpty() ? "the session is over" : notice);
        }
    }

    @Override
    public Device machine() {
        return control.device();
    }

    @Override
    public Path recording() {
        return recorder.folder();
    }

    @Override
    public void renew() {
        control.renew();
    }

    @Override
    public void confirmStart() {
        control.confirmStart();
    }

    @Override
    public void mark(String text, OptionalDouble value) {
        if (text.isBlank() || text.length() > MAX_MARKER_LENGTH) {
            throw new RefusedException("a marker needs a text of 1 to " + MAX_MARKER_LENGTH + " characters");
        }
        Map<String, @Nullable Object> details = position();
        details.put("kind", "note");
        details.put("text", text);
        value.ifPresent(number -> details.put("value", number));
        publish(Event.MARKER, details);
    }

    @Override
    public void stop(StopCause cause, String reason) {
        control.stop(cause, reason);
    }

    @Override
    public CompletableFuture<Map<String, @Nullable Object>> result() {
        return result.copy();
    }

    @Override
    public Map<String, @Nullable Object> progress() {
        Map<String, @Nullable Object> json = position();
        Coming next = coming;
        json.put("phase", phase().word());
        json.put("next", next.step().isDone() ? null : next.load().toJson());
        json.put("load", Objects.requireNonNull(load.get()).toJson());
        json.put(
                "notice",
                ceiling.flatMap(PulseCeiling::notice)
                        .filter(blind -> notice.isEmpty())
                        .orElse(notice));
        return json;
    }

    private Phase phase() {
        if (result.isDone()) {
            return Phase.ENDED;
        }
        return switch (machine().status().state()) {
            case PENDING -> Phase.STARTING;
            case CONTROLLED -> Phase.RUNNING;
            case AWAITING_START -> Phase.AWAITING_START;
            case PAUSED -> Phase.PAUSED;
            default -> Phase.STOPPING;
        };
    }

    private void begin(Load inForce) {
        stage.incrementAndGet();
        Map<String, @Nullable Object> details = position();
        inForce.toJson().forEach((target, value) -> details.put(target, List.of(value, value)));
        publish(Event.STEP, details);
    }

    private Map<String, @Nullable Object> conclude(StopOutcome stop) {
        end = clock.now();
        Map<String, @Nullable Object> outcome = position();
        outcome.put("completed", stop.cause() == StopCause.FINISHED);
        outcome.putAll(stop.toJson());
        outcome.put("recording", recorder.folder().toString());
        try {
            publish(Event.END, outcome);
            recorder.finish(outcome);
        } catch (IOException | RuntimeException e) {
            outcome.put("recording_failure", e.getMessage());
        }
        return outcome;
    }

    private Map<String, @Nullable Object> position() {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("stage", stage.get());
        json.put(
                "elapsed",
                Json.seconds(Duration.between(start, Objects.requireNonNullElseGet(end, clock::now)))
                        .doubleValue());
        return json;
    }

    private void publish(String type, Map<String, @Nullable Object> details) {
        lab.publish(Event.of(type, machine().id(), clock.now(), details));
    }
}
