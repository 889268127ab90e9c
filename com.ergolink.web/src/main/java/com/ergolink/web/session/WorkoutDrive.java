package com.ergolink.web.session;

import com.ergolink.api.Device;
import com.ergolink.api.StopCause;
import com.ergolink.api.workout.Run;
import com.ergolink.api.workout.RunResult;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A test, which the same runner drives as on the command line. */
public record WorkoutDrive(Run run) implements Drive {
    @Override
    public Device machine() {
        return run.plan().machine();
    }

    @Override
    public Path recording() {
        return run.plan().folder();
    }

    @Override
    public void renew() {
        run.renew();
    }

    @Override
    public void confirmStart() {
        run.confirmStart();
    }

    @Override
    public void mark(String text, OptionalDouble value) {
        run.mark(text, value);
    }

    @Override
    public void stop(StopCause cause, String reason) {
        run.stop(cause, reason);
    }

    @Override
    public CompletableFuture<Map<String, @Nullable Object>> result() {
        return run.result().thenApply(RunResult::toJson);
    }

    @Override
    public Map<String, @Nullable Object> progress() {
        return run.progress().toJson();
    }
}
