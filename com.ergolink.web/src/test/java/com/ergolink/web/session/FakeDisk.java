package com.ergolink.web.session;

import com.ergolink.api.RefusedException;
import com.ergolink.api.record.Recorder;
import com.ergolink.api.record.Recording;
import com.ergolink.api.record.Recordings;
import com.ergolink.api.record.Setup;
import com.ergolink.api.record.Summary;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;

/** Recordings that write nothing, and fail when a test says so. */
final class FakeDisk implements Recordings, Recorder {
    final CompletableFuture<String> failure = new CompletableFuture<>();
    Runnable whileStarting = () -> {};

    @Override
    public Recorder start(Path folder, Setup setup) {
        whileStarting.run();
        return this;
    }

    @Override
    public Recorder startIn(Path parent, Setup setup) {
        return start(parent, setup);
    }

    @Override
    public Recording open(Path folder) {
        throw new RefusedException("nothing was written");
    }

    @Override
    public List<Summary> list(Path parent) {
        return List.of();
    }

    @Override
    public List<Path> claimAbandoned() {
        return List.of();
    }

    @Override
    public Path folder() {
        return Path.of("unused");
    }

    @Override
    public CompletableFuture<String> failure() {
        return failure;
    }

    @Override
    public void finish(Map<String, ?> outcome) {}

    @Override
    public void close() {}

    @Override
    public Recorder start(Path folder, Setup setup, Predicate<String> recorded) {
        return start(folder, setup);
    }

    @Override
    public Recorder startIn(Path parent, Setup setup, Predicate<String> recorded) {
        return startIn(parent, setup);
    }
}
