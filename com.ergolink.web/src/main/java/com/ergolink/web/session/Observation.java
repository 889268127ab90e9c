package com.ergolink.web.session;

import com.ergolink.api.Event;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import com.ergolink.api.record.Recorder;
import com.ergolink.api.record.Recordings;
import com.ergolink.api.record.Setup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one recording that drives nothing: every device, other rooms' too, until someone finishes it. */
public final class Observation implements AutoCloseable {
    private final Lab lab;
    private final LabClock clock;
    private final Recordings recordings;
    private final Path folder;
    private volatile @Nullable Recorder recorder;

    public Observation(Lab lab, LabClock clock, Recordings recordings, Path folder) {
        this.lab = lab;
        this.clock = clock;
        this.recordings = recordings;
        this.folder = folder;
    }

    /** The name of the recording, while one is being made. */
    public Optional<String> name() {
        return Optional.ofNullable(recorder).map(Observation::nameOf);
    }

    /** Returns the recording's name. */
    public synchronized String start() throws IOException {
        if (recorder != null) {
            throw new RefusedException("all devices are being recorded already, in " + nameOf(recorder));
        }
        Recorder started = recordings.startIn(folder, Setup.NONE);
        recorder = started;
        started.failure().thenAcceptAsync(why -> abandon(started, why));
        return nameOf(started);
    }

    /** Returns the recording's name. */
    public synchronized String finish() throws IOException {
        Recorder running = recorder;
        if (running == null) {
            throw new RefusedException("there is no recording of all devices to finish");
        }
        recorder = null;
        running.finish(outcome(StopCause.FINISHED, "finished by the operator"));
        return nameOf(running);
    }

    @Override
    public synchronized void close() {
        if (recorder != null) {
            end(recorder, outcome(StopCause.FINISHED, "the dashboard was closed"));
        }
    }

    private synchronized void abandon(Recorder failed, String why) {
        if (failed.equals(recorder)) {
            end(failed, outcome(StopCause.SHUTDOWN, why));
        }
    }

    private void end(Recorder running, Map<String, Object> outcome) {
        recorder = null;
        try {
            running.finish(outcome);
        } catch (IOException e) {
            lab.publish(new Event(
                    Event.ERROR, Optional.empty(), clock.now(), Map.of("message", String.valueOf(e.getMessage()))));
        }
    }

    private static Map<String, Object> outcome(StopCause cause, String reason) {
        return Map.of("completed", cause == StopCause.FINISHED, "cause", cause.word(), "reason", reason);
    }

    private static String nameOf(Recorder recorder) {
        return String.valueOf(recorder.folder().getFileName());
    }
}
