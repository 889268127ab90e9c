package com.ergolink.cli;

import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.Subscription;
import com.ergolink.api.record.Recording;
import com.ergolink.api.record.Recordings;
import com.ergolink.api.results.Fact;
import com.ergolink.api.results.Results;
import com.ergolink.api.workout.Phase;
import com.ergolink.api.workout.Progress;
import com.ergolink.api.workout.Run;
import com.ergolink.api.workout.RunPlan;
import com.ergolink.api.workout.RunResult;
import com.ergolink.api.workout.Runner;
import com.ergolink.cli.terminal.Screen;
import com.ergolink.common.text.Stopwatch;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Sees a test through: renews its lease, shows how it goes, and stops it when nobody is in charge any more. The loop
 * never waits for a stream, and every stop is asked for on the thread that learns of its cause.
 */
final class Supervision {
    private static final Duration TICK = Duration.ofMillis(100);
    private static final int TICKS_PER_DRAWING = 2;
    private static final int TICKS_PER_LOG_LINE = 100;
    private static final int TICKS_TO_AWAIT_A_WORD = 10;

    /** A screen that shows no warnings is not fit to run a test on. */
    private static final Duration LONGEST_FREEZE = Duration.ofSeconds(5);

    private static final Duration LONGEST_ANSWER = Duration.ofMinutes(5);

    private final Invocation invocation;
    private final RunPlan plan;
    private final Screen screen;
    private final boolean attended;
    private int ticksAwaitingWord;
    private boolean recovering;

    Supervision(Invocation invocation, RunPlan plan) {
        this.invocation = invocation;
        this.plan = plan;
        screen = invocation.screen();
        attended = invocation.keyboard().hasPerson();
    }

    /** Call it only when a person has just said yes. */
    Exit carryOut() throws IOException, InterruptedException {
        Subscription narrator = Narrator.followNews(invocation);
        Readings readings = Readings.follow(invocation);
        OperatorKeys keys = new OperatorKeys(screen);
        if (attended && !invocation.keyboard().onKeys(keys)) {
            screen.warn("This terminal passes keys on only with Enter, so Space and Esc do not stop at once.");
            screen.warn(OperatorKeys.WORDS);
        }
        ProgressView view = new ProgressView(invocation.units(), readings, attended);
        boolean live = screen.isLive();
        invocation.checkInterruption();

        RunResult result;
        try (Run run = invocation.service(Runner.class).start(plan)) {
            invocation.interruption().thenAccept(reason -> run.stop(StopCause.SHUTDOWN, reason));
            invocation.output().broken().thenRun(() -> run.stop(StopCause.SHUTDOWN, "standard output was closed"));
            keys.steer(run);
            run.confirmStart();
            List<CompletableFuture<RunResult>> end = List.of(run.result());
            for (long tick = 1; !Invocation.awaitAny(TICK, end); tick++) {
                run.renew();
                Progress progress = run.progress();
                watchOver(run, progress);
                if (live && tick % TICKS_PER_DRAWING == 0) {
                    screen.show(view.lines(progress, keys.typing()));
                } else if (!live && !invocation.wantsJson() && tick % TICKS_PER_LOG_LINE == 0) {
                    screen.say(view.logLine(progress));
                }
            }
            result = run.result().join();
        }
        screen.show(List.of());
        narrator.close();
        Exit exit = conclude(result);
        if (exit != Exit.FAILED) {
            awaitReason(keys);
        }
        if (keys.endReason().isPresent()) {
            Recording recording = invocation.service(Recordings.class).open(result.recording());
            invocation
                    .service(Results.class)
                    .state(recording, Fact.END_REASON, keys.endReason().orElseThrow());
        }
        return exit;
    }

    /** Without a recovery, the test is over before the operator has said why. */
    private void awaitReason(OperatorKeys keys) throws InterruptedException {
        List<CompletableFuture<String>> signal = List.of(invocation.interruption());
        for (long left = LONGEST_ANSWER.dividedBy(TICK);
                left > 0 && keys.asksWhy() && !Invocation.awaitAny(TICK, signal);
                left--) {
            screen.show(keys.typing());
        }
        screen.show(List.of());
    }

    private void watchOver(Run run, Progress progress) {
        ticksAwaitingWord = progress.phase() == Phase.AWAITING_START ? ticksAwaitingWord + 1 : 0;
        if (!attended && ticksAwaitingWord == TICKS_TO_AWAIT_A_WORD) {
            run.stop(StopCause.REQUESTED, "a person must confirm each start of this belt: run the test in a terminal");
        }
        if (progress.phase() == Phase.RECOVERY && !recovering) {
            recovering = true;
            StopOutcome stop = progress.stop().orElseThrow();
            screen.warn("The load has ended: " + stop.describe());
            Narrator.raiseAlarm(screen, stop);
        }
        if (!recovering && screen.isFrozenFor(LONGEST_FREEZE)) {
            run.stop(StopCause.SHUTDOWN, "the terminal was frozen, so warnings could not be shown");
        }
    }

    private Exit conclude(RunResult result) throws InterruptedException {
        StopOutcome stop = result.stop();
        String ending = (result.completed() ? "Completed" : "Ended early") + " after "
                + Stopwatch.show(result.elapsed()) + ": " + stop.describe();
        if (result.completed()) {
            screen.say(ending);
        } else {
            screen.warn(ending);
        }
        String where = "Recording: " + result.recording().toAbsolutePath().normalize();
        if (invocation.wantsJson()) {
            screen.say(where);
        } else {
            invocation.output().line(where);
        }
        result.recordingFailure().ifPresent(screen::error);
        if (plan.machine().alarm().isPresent()) {
            Narrator.raiseAlarm(screen, stop);
        }
        Narrator.awaitOwedStop(invocation, plan.machine());
        return result.recordingFailure().isPresent() ? Exit.FAILED : Exit.after(stop);
    }
}
