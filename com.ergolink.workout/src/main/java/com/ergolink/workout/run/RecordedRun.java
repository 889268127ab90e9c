package com.ergolink.workout.run;

import com.ergolink.api.Control;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Load;
import com.ergolink.api.NotInControlException;
import com.ergolink.api.RefusedException;
import com.ergolink.api.State;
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
import com.ergolink.api.workout.Workout;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * One test, from its request for control to its closed recording: the rest, the loads that its {@link Mode} sets, the
 * stop and the recovery. It guards the mode with its lock, but stops, renewals and progress go past that lock, so that
 * they work, or fail safely, when the mode hangs.
 */
final class RecordedRun implements Run {
    /** A renewal counts only if the run has been ticked within this time. */
    private static final Duration ALIVE = Duration.ofMillis(500);

    /** Longer than the slowest stop, with its silence after. */
    private static final Duration LONGEST_END = Duration.ofSeconds(60);

    private static final int LONGEST_TEXT = 1_000;

    private final RunPlan plan;
    private final LabClock clock;
    private final Control control;
    private final CompletableFuture<StopOutcome> ended;
    private final Recorder recorder;
    private final SubjectDevices devices;
    private final Subscription readings;
    private final RunLog log;
    private final Mileage mileage;
    private final PulseGuard guard;
    private final Rest rest;
    private final Mode mode;
    private final int plannedStages;
    private final AtomicBoolean finished = new AtomicBoolean();
    private final Object closing = new Object();
    private final CompletableFuture<RunResult> result = new CompletableFuture<>();
    private volatile Instant lastTick;
    private volatile Progress progress;
    private volatile Optional<String> endReason = Optional.empty();
    private volatile boolean recoveryCut;
    private Optional<Instant> loadEnded = Optional.empty();
    private double metresBefore;
    private double metres;
    private boolean logged;

    RecordedRun(RunPlan plan, Lab lab, LabClock clock, Control control, Recorder recorder, SubjectDevices devices) {
        this.plan = plan;
        this.clock = clock;
        this.control = control;
        this.ended = control.ended();
        this.recorder = recorder;
        this.devices = devices;
        DeviceInfo machine = plan.machine().info();
        Duration warning = lab.limits().warning();
        Pulses pulses = new Pulses(machine.id(), devices::givesPulse, devices::isNamed);
        mileage = new Mileage(machine);
        log = new RunLog(lab, clock, machine.id());
        guard = new PulseGuard(pulses, devices, plan.maxHeartRate(), log);
        Workout workout = plan.workout();
        if (plan.isManual()) {
            rest = new Rest(plan.rest(), Duration.ZERO);
            mode = new ManualControl(control, log);
            plannedStages = 0;
        } else {
            rest = new Rest(plan.rest(), warning);
            mode = new Playback(
                    control, warning, new Course(workout, new MachineLoads(workout, machine)), mileage, guard, log);
            plannedStages = workout.stageNumber(workout.steps().size() - 1);
        }
        lastTick = clock.now();
        progress = survey();
        readings = lab.subscribe(message -> {
            pulses.accept(message);
            mileage.accept(message);
        });
    }

    void start(Ticker ticker) {
        recorder.failure().thenAccept(why -> {
            recoveryCut = true;
            control.stop(plan.isManual() ? StopCause.SHUTDOWN : StopCause.LIMIT, "the recording failed: " + why);
        });
        if (!plan.subject().equals(Subject.UNKNOWN)) {
            control.granted().thenRun(this::introduceSubject);
        }
        if (!plan.rest().isZero()) {
            log.began(Phase.REST, plan.rest());
        }
        ticker.repeat(this::tick);
    }

    private void introduceSubject() {
        control.introduce(plan.subject()).whenComplete((taken, failure) -> {
            if (failure != null && !(failure instanceof NotInControlException)) {
                log.error("the machine did not take the subject's data: " + failure.getMessage());
            }
        });
    }

    private boolean tick() {
        try {
            advance();
        } catch (RuntimeException | Error fault) {
            stop(StopCause.SHUTDOWN, "the runner failed: " + fault);
        }
        if (isOver()) {
            end();
        }
        return !result.isDone();
    }

    private synchronized void advance() {
        if (logged) {
            return;
        }
        Instant now = clock.now();
        double seconds = Seconds.between(lastTick, now);
        if (loadEnded.isEmpty()) {
            drive(now, seconds);
        }
        guard.watch(now, seconds, pulseNeed());
        lastTick = now;
        progress = survey();
    }

    private void drive(Instant now, double seconds) {
        guard.ceilingReached(now).ifPresent(reason -> control.stop(StopCause.LIMIT, reason));
        rest.pass(seconds);
        if (!rest.lasts()) {
            mode.tick(now, seconds);
        }
        metresBefore = log.stage() == 0 ? mileage.metres() : metresBefore;
        metres = mileage.metres() - metresBefore;
        State state = plan.machine().status().state();
        if (ended.isDone() || state == State.STOPPING) {
            loadEnded = Optional.of(now);
            if (recovers()) {
                log.began(Phase.RECOVERY, plan.recovery());
            }
        }
    }

    private PulseGuard.Need pulseNeed() {
        if (loadEnded.isPresent()) {
            return PulseGuard.Need.NONE;
        } else if (mode.steersByPulse()) {
            return PulseGuard.Need.STEERING;
        } else if (plan.maxHeartRate().isEmpty()) {
            return PulseGuard.Need.NONE;
        }
        return plan.isManual() ? PulseGuard.Need.MANUAL_CEILING : PulseGuard.Need.CEILING;
    }

    /** Whether a recovery follows the stop, or would. */
    private boolean recovers() {
        return !recoveryCut
                && !plan.recovery().isZero()
                && log.stage() > 0
                && stop().filter(stop -> stop.cause() == StopCause.SHUTDOWN).isEmpty();
    }

    private Optional<StopOutcome> stop() {
        return Optional.ofNullable(ended.getNow(null));
    }

    private Duration recovered() {
        return loadEnded
                .filter(time -> recovers())
                .map(time -> Duration.between(time, lastTick))
                .orElse(Duration.ZERO);
    }

    private synchronized boolean isOver() {
        return ended.isDone() && (!recovers() || recovered().compareTo(plan.recovery()) >= 0);
    }

    /** The mode's progress, with what is measured and the phases before and after the load. */
    private Progress survey() {
        Progress loads = mode.progress();
        Phase phase = loads.phase();
        Duration stageLeft = loads.stageLeft();
        Duration left = loads.left();
        boolean stopped = logged || (loadEnded.isPresent() && ended.isDone());
        if (stopped) {
            phase = logged ? Phase.ENDED : recovers() ? Phase.RECOVERY : Phase.STOPPING;
            left = Seconds.duration(
                    phase == Phase.RECOVERY ? Seconds.of(plan.recovery().minus(recovered())) : 0);
            stageLeft = left;
        } else if (loadEnded.isPresent()) {
            phase = Phase.STOPPING;
        } else if (!rest.left().isZero() && log.stage() == 0 && phase != Phase.AWAITING_START) {
            phase = rest.isHeld() ? Phase.HELD : Phase.REST;
            stageLeft = rest.left();
            left = left.plus(stageLeft);
        }
        String remark = stopped ? "" : loads.notice();
        // A load that the operator set in vain comes before a missing pulse, and a workout's cue after it.
        String notice = logged || (plan.isManual() && !remark.isEmpty())
                ? remark
                : guard.notice().orElse(remark);
        return new Progress(
                phase,
                loads.stage(),
                loads.stages(),
                loads.label(),
                loads.elapsed(),
                stageLeft,
                left,
                stopped ? OptionalDouble.empty() : loads.distanceLeft(),
                stopped ? Load.NONE : loads.load(),
                stopped ? Optional.empty() : loads.next(),
                notice,
                log.stageNumber(),
                Math.max(plannedStages, log.stageNumber()),
                log.inPause() && !stopped,
                mileage.isMeasured() ? OptionalDouble.of(Math.round(metres * 10) / 10.0) : OptionalDouble.empty(),
                guard.status(),
                stop(),
                Seconds.duration(Seconds.of(recovered())));
    }

    private synchronized void tell(Runnable action) {
        if (logged) {
            throw new RefusedException("the test is over");
        }
        action.run();
        progress = survey();
    }

    /** Gives one of the operator's controls to the rest while that lasts, and afterwards to the mode. */
    private void steer(Runnable inRest, Runnable underLoad) {
        tell(() -> {
            if (loadEnded.isPresent()) {
                throw new RefusedException("the load has ended");
            }
            (rest.lasts() ? inRest : underLoad).run();
        });
    }

    /** Ends the recovery, because the machine is wanted for the next test, and returns when the recording is closed. */
    void makeWay() {
        recoveryCut = true;
        if (ended.isDone()) {
            end();
        }
    }

    private void end() {
        synchronized (closing) {
            synchronized (this) {
                if (logged) {
                    return;
                }
                logged = true;
            }
            closeRecording(ended.join());
        }
    }

    private void closeRecording(StopOutcome stop) {
        Optional<String> reason = endReason;
        Optional<String> failure = Optional.ofNullable(recorder.failure().getNow(null));
        try {
            readings.close();
            RunResult outcome = log.result(stop, recorder.folder(), failure, reason);
            log.end(outcome);
            recorder.finish(outcome.toJson());
        } catch (IOException | RuntimeException fault) {
            failure = Optional.of(failure.orElse(String.valueOf(fault.getMessage())));
        } finally {
            devices.leave();
            try {
                progress = survey();
            } finally {
                result.complete(log.result(stop, recorder.folder(), failure, reason));
            }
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
    public void setLoad(Load load) {
        tell(() -> {
            mode.setLoad(load);
            rest.end();
        });
    }

    @Override
    public void hold() {
        steer(() -> rest.hold(true), mode::hold);
    }

    @Override
    public void resume() {
        steer(() -> rest.hold(false), mode::resume);
    }

    @Override
    public void skip() {
        steer(rest::end, mode::skip);
    }

    @Override
    public void coolDown() {
        steer(mode::coolDown, mode::coolDown);
    }

    @Override
    public void mark(String text, OptionalDouble value) {
        if (text.length() > LONGEST_TEXT || !Double.isFinite(value.orElse(0))) {
            throw new RefusedException("a marker takes a text of up to 1,000 characters, and a finite value");
        }
        tell(() -> log.mark("note", text, value));
    }

    @Override
    public CompletableFuture<RunResult> finish(String reason) {
        String text = reason.strip()
                .codePoints()
                .limit(LONGEST_TEXT)
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
        if (!text.isEmpty()) {
            String word = text.toLowerCase(Locale.ROOT).replace(' ', '_');
            endReason = Optional.of(END_REASONS.contains(word) ? word : text);
        }
        if (finished.getAndSet(true) || progress.phase() == Phase.RECOVERY) {
            recoveryCut = true;
        }
        return stop(StopCause.FINISHED, text.isEmpty() ? "finished by the operator" : text);
    }

    @Override
    public CompletableFuture<RunResult> stop(StopCause cause, String reason) {
        if (cause == StopCause.SHUTDOWN) {
            recoveryCut = true;
        } else if (cause == StopCause.REQUESTED && progress.phase() == Phase.RECOVERY) {
            // The machine is released, but someone may have started it on its own console.
            plan.machine().stop(reason);
        }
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
