package com.ergolink.workout.run;

import com.ergolink.api.Control;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Load;
import com.ergolink.api.NotInControlException;
import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.Subject;
import com.ergolink.api.Subscription;
import com.ergolink.api.record.Recorder;
import com.ergolink.api.workout.Phase;
import com.ergolink.api.workout.Progress;
import com.ergolink.api.workout.Run;
import com.ergolink.api.workout.RunPlan;
import com.ergolink.api.workout.RunResult;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * One test, from its request for control to its closed recording. It guards the {@link Playback} with its lock, but
 * stops, renewals and progress go past that lock, so that they work, or fail safely, when the playback hangs.
 */
final class RecordedRun implements Run {
    /** A renewal counts only if the playback has been ticked within this time. */
    private static final Duration ALIVE = Duration.ofMillis(500);

    /** Longer than the slowest stop, with its silence after. */
    private static final Duration LONGEST_END = Duration.ofSeconds(60);

    private static final int LONGEST_MARKER = 1_000;

    private final RunPlan plan;
    private final LabClock clock;
    private final Control control;
    private final CompletableFuture<StopOutcome> ended;
    private final Recorder recorder;
    private final Subscription readings;
    private final Logbook logbook;
    private final Playback playback;
    private final CompletableFuture<RunResult> result = new CompletableFuture<>();
    private volatile Instant lastTick;
    private volatile Progress progress;
    private boolean logged;

    RecordedRun(RunPlan plan, Lab lab, LabClock clock, Control control, Recorder recorder) {
        this.plan = plan;
        this.clock = clock;
        this.control = control;
        this.ended = control.ended();
        this.recorder = recorder;
        DeviceInfo machine = plan.machine().info();
        Odometer odometer = new Odometer(machine);
        Pulses pulses = new Pulses(
                machine.id(),
                plan.pulseDevice(),
                id -> lab.device(id)
                        .filter(device -> Pulses.mayMeasure(plan, device))
                        .isPresent());
        logbook = new Logbook(lab, clock, machine.id());
        playback = new Playback(
                control,
                lab.limits().warning(),
                new Course(plan.workout(), new MachineLoads(plan.workout(), machine)),
                odometer,
                new PulseGuard(pulses, plan.maxHeartRate(), logbook),
                logbook);
        lastTick = clock.now();
        progress = playback.progress();
        readings = lab.subscribe(message -> {
            pulses.accept(message);
            odometer.accept(message);
        });
    }

    void start(Ticker ticker) {
        recorder.failure().thenAccept(why -> control.stop(StopCause.LIMIT, "the recording failed: " + why));
        if (!plan.subject().equals(Subject.UNKNOWN)) {
            control.granted().thenRun(this::introduceSubject);
        }
        ticker.repeat(this::tick);
    }

    private void introduceSubject() {
        control.introduce(plan.subject()).whenComplete((taken, failure) -> {
            if (failure != null && !(failure instanceof NotInControlException)) {
                logbook.error("the machine did not take the subject's data: " + failure.getMessage());
            }
        });
    }

    private boolean tick() {
        StopOutcome stop = ended.getNow(null);
        if (stop != null) {
            end(stop);
            return false;
        }
        try {
            tell(() -> {
                Instant now = clock.now();
                playback.tick(now, Seconds.between(lastTick, now));
                lastTick = now;
            });
        } catch (RuntimeException | Error fault) {
            control.stop(StopCause.SHUTDOWN, "the runner failed: " + fault);
        }
        return true;
    }

    private synchronized void tell(Runnable action) {
        if (logged) {
            throw new RefusedException("the test is over");
        }
        action.run();
        progress = playback.progress();
    }

    private void end(StopOutcome stop) {
        synchronized (this) {
            logged = true;
        }
        Optional<String> failure = Optional.ofNullable(recorder.failure().getNow(null));
        try {
            readings.close();
            RunResult ended = logbook.result(stop, recorder.folder(), failure);
            logbook.end(ended);
            recorder.finish(ended.toJson());
        } catch (IOException | RuntimeException fault) {
            failure = Optional.of(failure.orElse(String.valueOf(fault.getMessage())));
        } finally {
            Progress last = progress;
            progress = new Progress(
                    Phase.ENDED,
                    last.stage(),
                    last.stages(),
                    last.label(),
                    last.elapsed(),
                    Duration.ZERO,
                    Duration.ZERO,
                    OptionalDouble.empty(),
                    Load.NONE,
                    Optional.empty(),
                    "");
            result.complete(logbook.result(stop, recorder.folder(), failure));
        }
    }

    @Override
    public RunPlan plan() {
        return plan;
    }

    @Override
    public void renew() {
        if (clock.now().isBefore(lastTick.plus(ALIVE))) {
            control.renew();
        }
    }

    @Override
    public void confirmStart() {
        control.confirmStart();
    }

    @Override
    public Progress progress() {
        return progress;
    }

    @Override
    public void hold() {
        tell(playback::hold);
    }

    @Override
    public void resume() {
        tell(playback::resume);
    }

    @Override
    public void skip() {
        tell(playback::skip);
    }

    @Override
    public void coolDown() {
        tell(playback::coolDown);
    }

    @Override
    public void mark(String text, OptionalDouble value) {
        if (text.length() > LONGEST_MARKER || !Double.isFinite(value.orElse(0))) {
            throw new RefusedException("a marker takes a text of up to 1,000 characters, and a finite value");
        }
        tell(() -> logbook.mark("note", text, value));
    }

    @Override
    public CompletableFuture<RunResult> stop(StopCause cause, String reason) {
        control.stop(cause, reason);
        return result();
    }

    @Override
    public CompletableFuture<RunResult> result() {
        return result.copy();
    }

    @Override
    public void close() {
        try {
            stop(StopCause.SHUTDOWN, "the test was closed").get(LONGEST_END.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException hung) {
            recorder.close();
        }
    }
}
