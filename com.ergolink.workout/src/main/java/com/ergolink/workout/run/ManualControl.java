package com.ergolink.workout.run;

import com.ergolink.api.Control;
import com.ergolink.api.Load;
import com.ergolink.api.NotInControlException;
import com.ergolink.api.workout.Phase;
import com.ergolink.api.workout.Progress;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** The operator sets each load, and each begins a stage. */
final class ManualControl implements Mode {
    private record Coming(Load load, CompletableFuture<Load> step) {}

    private final Control control;
    private final RunLog log;
    private Optional<Coming> coming = Optional.empty();
    private Load load = Load.NONE;
    private String notice = "";

    ManualControl(Control control, RunLog log) {
        this.control = control;
        this.log = log;
    }

    @Override
    public void tick(Instant now, double seconds) {
        log.advance(seconds);
        land();
    }

    @Override
    public void setLoad(Load change) {
        control.device().check(change);
        Load wanted = coming.filter(earlier -> earlier.step().cancel(false))
                .map(earlier -> earlier.load().with(change))
                .orElse(change);
        land();
        notice = "";
        CompletableFuture<Load> step = control.step(wanted);
        coming = Optional.of(new Coming(wanted, step));
        if (step.isCompletedExceptionally()) {
            land();
            throw new NotInControlException(notice);
        }
    }

    private void land() {
        coming.filter(next -> next.step().isDone()).ifPresent(done -> {
            coming = Optional.empty();
            if (!done.step().isCancelled()) {
                try {
                    load = load.with(done.step().join());
                    log.beganByHand(load);
                } catch (CompletionException failed) {
                    notice = done.load() + " was not set: "
                            + Objects.requireNonNullElse(failed.getCause(), failed)
                                    .getMessage();
                }
            }
        });
    }

    @Override
    public Progress progress() {
        Phase phase =
                switch (control.device().status().state()) {
                    case PENDING -> Phase.STARTING;
                    case CONTROLLED -> Phase.RUNNING;
                    case AWAITING_START -> Phase.AWAITING_START;
                    case PAUSED -> Phase.PAUSED;
                    default -> Phase.STOPPING;
                };
        return new Progress(
                phase,
                log.stage(),
                log.stage(),
                "",
                log.elapsed(),
                Duration.ZERO,
                Duration.ZERO,
                OptionalDouble.empty(),
                load,
                coming.map(Coming::load),
                notice);
    }
}
