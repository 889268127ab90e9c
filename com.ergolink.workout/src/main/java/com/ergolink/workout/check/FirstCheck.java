package com.ergolink.workout.check;

import com.ergolink.api.Control;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Event;
import com.ergolink.api.LabClock;
import com.ergolink.api.Load;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.Message;
import com.ergolink.api.RefusedException;
import com.ergolink.api.State;
import com.ergolink.api.Status;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.Subscription;
import com.ergolink.api.check.CheckFinding;
import com.ergolink.api.check.CheckFinding.Outcome;
import com.ergolink.api.check.CheckResult;
import com.ergolink.api.check.CheckRun;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;

/** One check: the machine is started three times, and stopped by us, by its failsafe and by its stop key in turn. */
final class FirstCheck implements CheckRun {
    private static final List<String> PARTS = List.of("reply_time", "start", "stop", "failsafe", "stop_key");
    private static final String OWN_STOP = "the check stops the machine";

    /** Long enough for the gentlest belt to reach a speed from which braking shows. */
    private static final Duration RUN_UP = Duration.ofSeconds(3);

    private static final Duration TIME_FOR_THE_OPERATOR = Duration.ofSeconds(60);

    /** The causes that say something about the machine. Any other is somebody's wish. */
    private static final Set<StopCause> FAULTS = Set.of(
            StopCause.REFUSED,
            StopCause.DECLINED,
            StopCause.DEVICE_ERROR,
            StopCause.LINK_LOST,
            StopCause.DRIVER_LOST,
            StopCause.FAILSAFE,
            StopCause.LIMIT);

    private enum Stage {
        IDLE,
        STARTING,
        RUNNING,
        ENDING
    }

    private final Device machine;
    private final ControlRequest request;
    private final Load load;
    private final boolean attended;
    private final LabClock clock;
    private final CheckReport report;
    private final Subscription stops;
    private final List<CheckFinding> findings = new CopyOnWriteArrayList<>();
    private final CompletableFuture<CheckResult> result = new CompletableFuture<>();

    private volatile Optional<Control> control = Optional.empty();
    private volatile Optional<String> interruption = Optional.empty();
    private volatile Stage stage = Stage.IDLE;
    private CompletableFuture<StopOutcome> ended = new CompletableFuture<>();
    private CompletableFuture<Load> loaded = new CompletableFuture<>();
    private CompletableFuture<Boolean> fired = new CompletableFuture<>();
    private Instant since = Instant.MAX;
    private boolean slowToStop;

    FirstCheck(
            Device machine, ControlRequest request, Load load, boolean attended, LabClock clock, CheckReport report) {
        this.machine = machine;
        this.request = request;
        this.load = load;
        this.attended = attended;
        this.clock = clock;
        this.report = report;
        stops = machine.subscribe(this::hear);
    }

    /** A stop that somebody asks for during one of ours, or between two starts, must end the check too. */
    private void hear(Message message) {
        if (message instanceof Event event
                && event.type().equals(Event.COMMAND)
                && event.text("command").equals("stop")
                && event.details().get("arguments") instanceof List<?> reasons
                && reasons.size() == 1
                && (event.text("answer").equals("under way")
                        || (event.details().get("answer") instanceof Map<?, ?> answer
                                && StopCause.REQUESTED.word().equals(answer.get("cause"))))) {
            stop(StopCause.REQUESTED, String.valueOf(reasons.get(0)));
        }
    }

    /** Does what is due, and returns whether there is more to come. */
    boolean tick() {
        try {
            if (stage == Stage.IDLE) {
                beginNext();
            } else if (ended.isDone()) {
                judge(ended.join());
                stage = Stage.IDLE;
            } else {
                drive(control.orElseThrow(), clock.now());
            }
        } catch (RefusedException refused) {
            note(Outcome.FAIL, refused.getMessage() + ".");
            skipTheRest("The machine could not be started.");
        }
        if (findings.size() < PARTS.size()) {
            return true;
        }
        stops.close();
        CheckResult all = new CheckResult(machine.info(), findings, interruption);
        try {
            report.write(all, clock.now());
            result.complete(all);
        } catch (IOException unwritten) {
            result.completeExceptionally(unwritten);
        }
        return false;
    }

    private void beginNext() {
        boolean hasFailsafe = machine.info()
                .capabilities()
                .machine()
                .filter(MachineTraits::failsafe)
                .isPresent();
        if (interruption.isPresent()) {
            skipTheRest("The check was stopped: " + interruption.get() + ".");
        } else if (trying().equals("reply_time")) {
            judgeReplyTime();
        } else if (trying().equals("failsafe") && !hasFailsafe) {
            note(Outcome.SKIPPED, "This machine has no failsafe. If the computer or the cable fails, it runs on.");
        } else if (trying().equals("stop_key") && !attended) {
            note(Outcome.SKIPPED, "Nobody was there to press the stop key. Run the check in a terminal to try it.");
        } else {
            Control taken = machine.takeControl(request);
            control = Optional.of(taken);
            ended = taken.ended();
            taken.confirmStart();
            loaded = taken.step(load);
            since = Instant.MAX;
            slowToStop = false;
            stage = Stage.STARTING;
            // A stop may have come while there was no control to give it to.
            interruption.ifPresent(reason -> taken.stop(StopCause.REQUESTED, reason));
        }
    }

    private void judgeReplyTime() {
        Optional<Duration> time = machine.replyTime();
        if (time.isEmpty()) {
            note(Outcome.SKIPPED, "This machine is never asked anything.");
        } else if (time.get().compareTo(Control.SLOWEST_REPLY) <= 0) {
            note(Outcome.PASS, time, "The machine answers quickly enough.");
        } else {
            note(
                    Outcome.FAIL,
                    time,
                    "The machine answers too slowly to be controlled safely: it may take "
                            + Control.SLOWEST_REPLY.toMillis()
                            + " ms at most. Try it on a serial port of its own, with no network or radio in between.");
            skipTheRest("The machine answers too slowly to be started.");
        }
    }

    private void drive(Control held, Instant now) {
        Status status = machine.status();
        slowToStop |= status.reason().endsWith(Status.SLOW_TO_STOP);
        if (stage == Stage.STARTING && loaded.isDone() && !loaded.isCompletedExceptionally()) {
            since = since.isAfter(now) ? now : since;
            if (held.follows()) {
                if (trying().equals("start")) {
                    note(Outcome.PASS, Optional.of(Duration.between(since, now)), "The machine took " + load + ".");
                }
                since = now;
                stage = Stage.RUNNING;
            }
        } else if (stage != Stage.ENDING
                && !wantsStopKey()
                && (status.state() == State.PAUSED || status.state() == State.AWAITING_START)) {
            stop(
                    StopCause.REQUESTED,
                    status.state() == State.PAUSED
                            ? "it was paused on the machine"
                            : "the machine took too long to allow control");
        } else if (stage == Stage.RUNNING && now.isAfter(since.plus(wantsStopKey() ? TIME_FOR_THE_OPERATOR : RUN_UP))) {
            since = now;
            stage = Stage.ENDING;
            if (trying().equals("failsafe")) {
                fired = held.tryFailsafe();
            } else {
                held.stop(StopCause.FINISHED, OWN_STOP);
            }
        }
    }

    private void judge(StopOutcome stop) {
        boolean planned = stage == Stage.ENDING
                && (trying().equals("failsafe")
                        ? fired.isDone() && !fired.isCompletedExceptionally()
                        : stop.cause() == StopCause.FINISHED);
        if (wantsStopKey() && (stop.cause() == StopCause.STOP_KEY || stop.cause() == StopCause.REVOKED)) {
            note(Outcome.PASS, "Ergolink noticed the stop key, and ended control.");
        } else if (!planned && !FAULTS.contains(stop.cause())) {
            interruption = interruption.or(() -> Optional.of(stop.reason()));
        } else if (!planned || (!stop.confirmed() && !trying().equals("failsafe"))) {
            note(Outcome.FAIL, "It ended because " + stop.describe() + ".");
        } else if (trying().equals("stop")) {
            note(
                    slowToStop ? Outcome.FAIL : Outcome.PASS,
                    Optional.of(Duration.between(since, clock.now())),
                    slowToStop
                            ? "The machine did not slow down when it was told to, so its stop key or its failsafe had to stop it. Have it serviced before anybody uses it."
                            : "The machine stopped when it was told to.");
        } else if (trying().equals("failsafe")) {
            note(
                    fired.join() ? Outcome.PASS : Outcome.FAIL,
                    fired.join()
                            ? "The machine stopped by itself when Ergolink fell silent."
                            : "The machine ran on when Ergolink fell silent, so Ergolink stopped it. If the computer or the cable failed, nothing would. Have it serviced before anybody uses it.");
        } else {
            note(
                    Outcome.FAIL,
                    "No stop key was noticed within a minute. If it was pressed, do not use this machine with Ergolink.");
        }
        if (!stop.confirmed() || (!planned && FAULTS.contains(stop.cause()))) {
            skipTheRest("The machine is not started again after: " + stop.describe() + ".");
        }
    }

    private void note(Outcome outcome, String reason) {
        note(outcome, Optional.empty(), reason);
    }

    private void note(Outcome outcome, Optional<Duration> time, String reason) {
        findings.add(new CheckFinding(
                trying(),
                outcome,
                time.stream().mapToDouble(each -> each.toMillis() / 1e3).findAny(),
                reason));
    }

    private void skipTheRest(String reason) {
        while (findings.size() < PARTS.size()) {
            note(Outcome.SKIPPED, reason);
        }
    }

    @Override
    public void renew() {
        control.ifPresent(Control::renew);
    }

    @Override
    public String trying() {
        return PARTS.get(Math.min(findings.size(), PARTS.size() - 1));
    }

    @Override
    public boolean wantsStopKey() {
        return stage == Stage.RUNNING && trying().equals("stop_key");
    }

    @Override
    public List<CheckFinding> findings() {
        return List.copyOf(findings);
    }

    @Override
    public void stop(StopCause cause, String reason) {
        interruption = interruption.or(() -> Optional.of(reason));
        control.ifPresent(held -> held.stop(cause, reason));
    }

    @Override
    public CompletableFuture<CheckResult> result() {
        return result.copy();
    }
}
