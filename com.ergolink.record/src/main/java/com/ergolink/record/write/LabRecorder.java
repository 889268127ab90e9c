package com.ergolink.record.write;

import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.StopCause;
import com.ergolink.api.Subscription;
import com.ergolink.api.record.Recorder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Feeds a folder from the lab, and keeps it flushed and synced until it is finished. */
public final class LabRecorder implements Recorder {
    private static final long FLUSH_MILLIS = 200;
    private static final long SYNC_MILLIS = 2_000;

    private final Path folder;
    private final FolderWriter writer;
    private final LabClock clock;
    private final Runnable whenFinished;
    private final Subscription subscription;
    private final CompletableFuture<String> failure = new CompletableFuture<>();
    private boolean finished;

    /** Two threads, so that a slow sync delays no flush. */
    private final ScheduledExecutorService timer = Executors.newScheduledThreadPool(2, task -> {
        Thread thread = new Thread(task, "ergolink-recorder");
        thread.setDaemon(true);
        return thread;
    });

    public LabRecorder(
            Path folder,
            FolderWriter writer,
            Lab lab,
            Predicate<String> recorded,
            LabClock clock,
            Runnable whenFinished) {
        this.folder = folder;
        this.writer = writer;
        this.clock = clock;
        this.whenFinished = whenFinished;
        subscription = lab.subscribe(new DeviceFilter(recorded, writer));
        every(FLUSH_MILLIS, writer::flush);
        every(SYNC_MILLIS, writer::sync);
    }

    private void every(long millis, Runnable task) {
        Runnable watched = () -> {
            try {
                task.run();
                writer.failure().ifPresent(failure::complete);
            } catch (RuntimeException fault) {
                failure.complete("cannot record in " + folder + ": " + fault);
            }
        };
        timer.scheduleWithFixedDelay(watched, millis, millis, TimeUnit.MILLISECONDS);
    }

    @Override
    public Path folder() {
        return folder;
    }

    @Override
    public CompletableFuture<String> failure() {
        return failure.copy();
    }

    @Override
    public void finish(Map<String, ? extends @Nullable Object> outcome) throws IOException {
        if (end(() -> new LinkedHashMap<>(outcome)) && failure.isDone()) {
            throw new IOException(failure.join());
        }
    }

    @Override
    public void close() {
        close(StopCause.FINISHED, "the recording was ended");
    }

    /** As {@link #close()}, with the outcome to store if none was heard. A workout without one was not completed. */
    public void close(StopCause cause, String reason) {
        Map<String, @Nullable Object> unheard = new LinkedHashMap<>();
        unheard.put("completed", cause == StopCause.FINISHED && !writer.hasWorkout());
        unheard.put("cause", cause.word());
        unheard.put("reason", reason);
        end(() -> writer.heardOutcome().orElse(unheard));
    }

    private boolean end(Supplier<Map<String, @Nullable Object>> outcome) {
        synchronized (this) {
            if (finished) {
                return false;
            }
            finished = true;
            // Ctrl-C may have interrupted this thread, which must still wait for the last messages.
            boolean interrupted = Thread.interrupted();
            try {
                subscription.close();
                writer.missedInAll(subscription.missed());
                writer.finish(clock.now(), outcome.get());
            } finally {
                timer.shutdown();
                whenFinished.run();
                if (interrupted) {
                    Thread.currentThread().interrupt();
                }
            }
        }
        writer.failure().ifPresent(failure::complete);
        return true;
    }
}
