package com.ergolink.workout.run;

import com.ergolink.api.Control;
import com.ergolink.api.Device;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Range;
import com.ergolink.api.RefusedException;
import com.ergolink.api.State;
import com.ergolink.api.Status;
import com.ergolink.api.StopCause;
import com.ergolink.api.record.Recorder;
import com.ergolink.api.record.Recordings;
import com.ergolink.api.record.Setup;
import com.ergolink.api.workout.Run;
import com.ergolink.api.workout.RunPlan;
import com.ergolink.api.workout.Runner;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Starts tests, and stops those that still run when it goes. */
@Component(service = Runner.class)
public final class WorkoutRunner implements Runner, AutoCloseable {
    /** Heart-rate control needs this much room between its zone and the ceiling. */
    private static final int HEADROOM_BEATS = 5;

    private static final Set<State> FREE = Set.of(State.IDLE, State.STOPPED);

    private final Lab lab;
    private final LabClock clock;
    private final Recordings recordings;
    private final Ticker ticker;
    private final Set<RecordedRun> running = ConcurrentHashMap.newKeySet();
    private final Set<SubjectDevices> room = ConcurrentHashMap.newKeySet();
    private boolean closed;

    @Activate
    public WorkoutRunner(@Reference Lab lab, @Reference LabClock clock, @Reference Recordings recordings) {
        this(lab, clock, recordings, Ticker.threaded());
    }

    public WorkoutRunner(Lab lab, LabClock clock, Recordings recordings, Ticker ticker) {
        this.lab = lab;
        this.clock = clock;
        this.recordings = recordings;
        this.ticker = ticker;
    }

    @Override
    public void check(RunPlan plan) {
        Device machine = plan.machine();
        if (machine.mirrored()) {
            throw new RefusedException(machine.id() + " is in another room, and can only be watched from here");
        }
        if (!plan.isManual()) {
            FitCheck.of(plan.workout(), machine).problem().ifPresent(problem -> {
                throw new RefusedException(problem);
            });
        } else if (machine.info().capabilities().machine().isEmpty()) {
            throw new RefusedException(machine.id() + " only measures: name a treadmill or an ergometer to drive");
        }
        SubjectDevices devices = new SubjectDevices(plan, lab, room);
        devices.check();
        checkPulse(plan, devices);
        Status status = machine.status();
        if (!FREE.contains(status.state())) {
            throw new RefusedException(machine.id() + " is not free for a test: " + status.reason());
        }
        // The lab would refuse it too, but only after a recording had taken the folder.
        machine.checkControl(plan.request());
    }

    @Override
    public List<String> pulseDevices(RunPlan plan) {
        return new SubjectDevices(plan, lab, room).pulseDevices();
    }

    private static void checkPulse(RunPlan plan, SubjectDevices devices) {
        OptionalDouble highestZone = plan.workout().steps().stream()
                .flatMap(step -> step.heartRate().stream())
                .mapToDouble(Range::max)
                .max();
        if (highestZone.isEmpty()
                && plan.maxHeartRate().isEmpty()
                && plan.pulseDevice().isEmpty()) {
            return;
        }
        if (devices.pulseDevices().isEmpty()) {
            List<String> unnamed = devices.unnamedSensors();
            throw new RefusedException("the test needs a pulse, but "
                    + plan.pulseDevice()
                            .map(id -> id + " measures none in this room")
                            .orElse("no device of this subject measures one")
                    + (unnamed.isEmpty()
                            ? ": add the port of one that does"
                            : ": name the one that is on the subject, of " + String.join(", ", unnamed)));
        }
        long needed = Math.round(highestZone.orElse(0)) + HEADROOM_BEATS;
        if (plan.maxHeartRate().orElse(Integer.MAX_VALUE) < needed) {
            throw new RefusedException("the workout aims at a pulse of up to " + (needed - HEADROOM_BEATS)
                    + ": lower that, or give a ceiling of " + needed + " or more");
        }
    }

    @Override
    public synchronized Run start(RunPlan plan) throws IOException {
        if (closed) {
            throw new RefusedException("Ergolink is shutting down");
        }
        check(plan);
        running.stream()
                .filter(earlier ->
                        earlier.plan().machine().id().equals(plan.machine().id()))
                .forEach(RecordedRun::makeWay);
        SubjectDevices devices = new SubjectDevices(plan, lab, room);
        Recorder recorder = recordings.start(plan.folder(), devices.describe(setup(plan)), devices::isRecorded);
        try {
            devices.enter();
            Control control = plan.machine().takeControl(plan.request());
            RecordedRun run = new RecordedRun(plan, lab, clock, control, recorder, devices);
            running.add(run);
            run.result().thenRun(() -> running.remove(run));
            run.start(ticker);
            return run;
        } catch (RuntimeException refused) {
            devices.leave();
            recorder.finish(
                    Map.of("completed", false, "cause", "refused", "reason", String.valueOf(refused.getMessage())));
            throw refused;
        }
    }

    private static Setup setup(RunPlan plan) {
        Setup setup = Setup.NONE.withSubject(plan.subject());
        setup = plan.examiner().map(setup::withExaminer).orElse(setup);
        return plan.isManual() ? setup : setup.withWorkout(plan.workout().toJson());
    }

    /** Stops every test at once, and then waits for their recordings. */
    @Deactivate
    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        running.forEach(run -> run.stop(StopCause.SHUTDOWN, "Ergolink is shutting down"));
        running.forEach(Run::close);
    }
}
