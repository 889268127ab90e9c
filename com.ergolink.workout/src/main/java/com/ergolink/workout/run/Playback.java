package com.ergolink.workout.run;

import com.ergolink.api.Control;
import com.ergolink.api.Load;
import com.ergolink.api.NotInControlException;
import com.ergolink.api.RefusedException;
import com.ergolink.api.State;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.workout.Phase;
import com.ergolink.api.workout.Progress;
import com.ergolink.workout.run.PendingLoads.Entry;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/**
 * Plays a workout on a machine: a state machine that does nothing but when it is ticked or told. One thread at a time.
 *
 * <p>A stage is entered in one of two ways. In the usual course its load is handed over ahead of time, and it counts
 * from the planned moment, so that delays do not add up. A <em>jump</em> enters a stage as soon as the warning allows:
 * at the start, for a skip or a cool-down, and back into the same stage after a pause. The clock stands from a pause
 * until that jump has landed, and whenever the machine is not simply under control.
 */
final class Playback implements Mode {
    /** How long before its warning a step is handed over. It covers a late tick. */
    private static final Duration LEAD = Duration.ofMillis(400);

    /** A step that reaches the machine later than this was held up, and its stage counts from when it came. */
    private static final double ON_TIME_SECONDS = 0.45;

    /** Well below what the lab lets wait. */
    private static final int MOST_AHEAD = 32;

    private static final Duration WALK_WITHOUT_PULSE = Duration.ofSeconds(30);

    private final Control control;
    private final CompletableFuture<Void> granted;
    private final CompletableFuture<StopOutcome> ended;
    private final Duration warning;
    private final Course course;
    private final PendingLoads commands;
    private final Mileage mileage;
    private final PulseGuard guard;
    private final RunLog log;

    private Stage stage;
    private OptionalInt jump = OptionalInt.of(0);
    private boolean started;
    private boolean clockStands = true;
    private boolean held;
    private boolean pulseLost;
    private boolean stopping;
    private double metres;

    Playback(Control control, Duration warning, Course course, Mileage mileage, PulseGuard guard, RunLog log) {
        this.control = control;
        this.granted = control.granted();
        this.ended = control.ended();
        this.warning = warning;
        this.course = course;
        this.commands = new PendingLoads(control);
        this.mileage = mileage;
        this.guard = guard;
        this.log = log;
        this.stage = new Stage(0, course.step(0));
    }

    @Override
    public void tick(Instant now, double seconds) {
        double before = metres;
        metres = mileage.metres();
        if (isStopping() || !granted.isDone()) {
            return;
        }
        try {
            switch (control.device().status().state()) {
                case CONTROLLED -> drive(now, seconds, metres - before);
                case PAUSED -> interrupt();
                // Whatever was planned beyond the start that waits has lost its time.
                case AWAITING_START -> commands.withdrawEntries(commands.isAdjusting() ? 0 : 1);
                case STOPPING, STOPPED -> stopping = true;
                default -> {}
            }
        } catch (CompletionException failed) {
            recover(Objects.requireNonNullElse(failed.getCause(), failed));
        }
    }

    private void recover(Throwable failure) {
        if (failure instanceof NotInControlException) {
            interrupt();
        } else {
            stop(
                    failure instanceof RefusedException ? StopCause.LIMIT : StopCause.DEVICE_ERROR,
                    "a load could not be set: " + failure.getMessage());
        }
    }

    private void interrupt() {
        commands.withdrawAll();
        stage.interrupt();
        jump = OptionalInt.of(jump.orElse(stage.index()));
        clockStands = true;
    }

    private void drive(Instant now, double seconds, double moreMetres) {
        if (!clockStands) {
            pass(now, seconds, moreMetres);
        }
        for (Optional<Entry> entry = commands.landed(now); entry.isPresent(); entry = commands.landed(now)) {
            land(entry.get(), now);
        }
        if (jump.isPresent() && commands.waiting() == 0) {
            int index = jump.getAsInt();
            Load load = index == stage.index() ? course.settable(stage.load()) : course.firstLoad(index);
            commands.enter(index, load, now.plus(warning).plus(control.leadTime()));
        }
        if (!held) {
            planAhead(now);
        }
        if (jump.isEmpty()) {
            follow();
        }
    }

    private void pass(Instant now, double seconds, double moreMetres) {
        log.advance(seconds);
        if (!held) {
            stage.advance(seconds, moreMetres);
        }
        stage.steer(seconds, () -> guard.pulse(now), held);
        stage.takeCue().ifPresent(cue -> log.cue(cue.text()));
        boolean needsPulse = !log.isCoolingDown() || stage.step().heartRate().isPresent();
        if (!pulseLost && needsPulse && guard.isLostForGood(stage.step(), now, seconds)) {
            pulseLost = true;
            log.coolingDown();
            jumpTo(course.addEasyStage(stage.load(), WALK_WITHOUT_PULSE));
        }
    }

    private void land(Entry entry, Instant now) {
        double ago = Seconds.between(entry.at(), now);
        if (isHeldUp(entry, now)) {
            commands.withdrawEntries(0);
            ago = replySeconds();
        }
        if (clockStands) {
            log.advance(ago);
        }
        if (!started || entry.stage() != stage.index()) {
            stage = new Stage(entry.stage(), course.step(entry.stage()));
            log.began(stage, course.size(), ago);
        }
        stage.advance(held ? 0 : ago, 0);
        started = true;
        clockStands = false;
        jump = OptionalInt.empty();
    }

    private boolean isHeldUp(Entry entry, Instant now) {
        return Seconds.between(entry.at(), now) - replySeconds() > ON_TIME_SECONDS;
    }

    /** A load is in force from when it reaches the machine, which is this long before we hear of it. */
    private double replySeconds() {
        return control.device().replyTime().map(Seconds::of).orElse(0.0);
    }

    /** Hands over each step whose warning is about to be due. */
    private void planAhead(Instant now) {
        Instant horizon = now.plus(warning).plus(control.leadTime()).plus(LEAD);
        while (commands.waiting() < MOST_AHEAD) {
            Optional<Entry> last = commands.last();
            int index = last.map(Entry::stage).orElse(stage.index());
            if (!course.hasNext(index) || (last.isPresent() && !course.isForeseeable(index))) {
                return;
            }
            // A step that was held up moves all that follows it, by how much is known only when it lands.
            if (last.isPresent() && isHeldUp(last.get(), now)) {
                return;
            }
            double left = index == stage.index()
                    ? stage.left(mileage.speed())
                    : Seconds.of(course.step(index).duration());
            Instant end = last.map(Entry::at).orElse(now).plus(Seconds.duration(left));
            if (end.isAfter(horizon)) {
                return;
            }
            if (course.glidesOn(index)) {
                commands.glide(index + 1, end);
            } else {
                commands.enter(index + 1, course.firstLoad(index + 1), end);
            }
        }
    }

    private void follow() {
        double left = stage.left(mileage.speed());
        if (held || left > 0) {
            commands.adjust(
                    course.settable(stage.load()), stage.step().heartRate().isPresent());
        } else if (!course.hasNext(stage.index())) {
            finish();
        }
    }

    private void jumpTo(int index) {
        commands.withdrawAll();
        held = false;
        jump = OptionalInt.of(index);
    }

    private void finish() {
        if (pulseLost) {
            stop(StopCause.LIMIT, "there was no pulse for a minute");
        } else {
            stop(StopCause.FINISHED, "the workout is done");
        }
    }

    private void stop(StopCause cause, String reason) {
        if (!stopping) {
            stopping = true;
            control.stop(cause, reason);
        }
    }

    private boolean isStopping() {
        return stopping || ended.isDone();
    }

    @Override
    public void hold() {
        requireUnderWay();
        if (pulseLost || (log.isCoolingDown() && !stage.step().coolDown())) {
            throw new RefusedException("the load is being eased, and cannot be held");
        }
        if (!held) {
            commands.withdrawAll();
            jump = clockStands ? OptionalInt.of(stage.index()) : OptionalInt.empty();
            held = true;
            log.alter("hold", "stage held");
        }
    }

    @Override
    public void resume() {
        requireUnderWay();
        if (held) {
            held = false;
            log.mark("resume", "stage resumed");
        }
    }

    @Override
    public void skip() {
        requireUnderWay();
        if (jump.orElse(stage.index()) != stage.index() || (jump.isEmpty() && commands.waiting() > 0)) {
            throw new RefusedException("the next stage is about to begin: wait for it");
        }
        log.alter("skip", "stage skipped");
        if (course.hasNext(stage.index())) {
            jumpTo(stage.index() + 1);
        } else {
            finish();
        }
    }

    @Override
    public void coolDown() {
        requireUnderWay();
        if (log.isCoolingDown()) {
            throw new RefusedException("the cool-down has begun already: skip it, or stop, to end the test");
        }
        log.coolingDown();
        log.mark("cool_down", "cool-down");
        jumpTo(course.coolDownFrom(stage));
    }

    private void requireUnderWay() {
        if (isStopping() || !started) {
            throw new RefusedException(
                    isStopping() ? "the test is over" : "the test has not begun: wait for its first load");
        }
    }

    @Override
    public boolean steersByPulse() {
        return stage.step().heartRate().isPresent();
    }

    private Phase phase() {
        State state = control.device().status().state();
        if (isStopping()) {
            return Phase.STOPPING;
        } else if (state == State.AWAITING_START) {
            return Phase.AWAITING_START;
        } else if (state == State.PAUSED || (started && clockStands)) {
            return Phase.PAUSED;
        }
        return !started ? Phase.STARTING : held ? Phase.HELD : Phase.RUNNING;
    }

    @Override
    public Progress progress() {
        boolean leaving = jump.isPresent() && (!started || jump.getAsInt() != stage.index());
        int next = leaving ? jump.getAsInt() : stage.index() + 1;
        double stageLeft = leaving ? 0 : Math.max(0, stage.left(mileage.speed()));
        double after = leaving
                ? Seconds.of(course.step(next).duration()) + course.secondsAfter(next)
                : course.secondsAfter(stage.index());
        return new Progress(
                phase(),
                started ? stage.index() + 1 : 0,
                course.size(),
                started ? stage.step().label() : "",
                log.elapsed(),
                Seconds.duration(stageLeft),
                Seconds.duration(stageLeft + after),
                started ? stage.metresLeft() : OptionalDouble.empty(),
                started ? stage.load() : Load.NONE,
                leaving || course.hasNext(stage.index())
                        ? Optional.of(course.step(next).loadAt(0))
                        : Optional.empty(),
                control.waiting().orElseGet(log::cue));
    }
}
