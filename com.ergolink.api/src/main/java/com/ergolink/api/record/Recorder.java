package com.ergolink.api.record;

import com.ergolink.api.Event;
import com.ergolink.api.Registration;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** A recording that is being written. */
@ProviderType
public interface Recorder extends Registration {
    Path folder();

    /**
     * Completes, with one line for the user, as soon as a write fails, as on a full disk. What was written stays
     * readable, and no more samples are added: end the test, then call {@link #finish}. It never fails.
     */
    CompletableFuture<String> failure();

    /**
     * Writes what has been published so far, stores the outcome and syncs the files to disk. If no {@link Event#END} of its own machine
     * was heard, the outcome is recorded as one. Later calls do nothing.
     *
     * @param outcome the details of an {@link Event#END}: at least {@code completed}, {@code cause} and {@code reason}
     * @throws IOException if the recording is not whole, because this or an earlier write failed
     */
    void finish(Map<String, ? extends @Nullable Object> outcome) throws IOException;

    /**
     * Finishes the recording, unless that is done, with the details of the last {@link Event#END} that it heard, if
     * any. A fault is told through {@link #failure} alone.
     */
    @Override
    void close();
}
