package com.ergolink.web.session;

import com.ergolink.api.Device;
import com.ergolink.api.StopCause;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** What steers a machine within a {@link Session}: a workout, or the operator's hand. */
public sealed interface Drive permits WorkoutDrive, ManualDrive {
    Device machine();

    /** The folder that it is recorded in. */
    Path recording();

    void renew();

    /** Passes on a person's word that the belt may start. */
    void confirmStart();

    void mark(String text, OptionalDouble value);

    void stop(StopCause cause, String reason);

    /** The details of its {@code end} line, once the stop is over and the recording is closed. It never fails. */
    CompletableFuture<Map<String, @Nullable Object>> result();

    /** At least {@code phase}, {@code elapsed}, {@code load} and {@code notice}. */
    Map<String, @Nullable Object> progress();
}
