package com.ergolink.api.workout;

import com.ergolink.api.Control;
import com.ergolink.api.Limits;
import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A test under way. Any stop ends it for good. No method blocks, but {@link #close}. The operator's controls throw
 * {@link RefusedException} when they cannot apply, as before the first load or after the end.
 */
@ProviderType
public interface Run extends AutoCloseable {
    RunPlan plan();

    /**
     * Extends the lease: call it several times within {@link Limits#lease}, for as long as the operator is in charge.
     * It has no effect while the runner itself hangs.
     */
    void renew();

    /** As {@link Control#confirmStart}: a person's word, for the first start or in {@link Phase#AWAITING_START}. */
    void confirmStart();

    Progress progress();

    /** Keeps the present load, and stops the stage's countdown until {@link #resume}. */
    void hold();

    void resume();

    /** Goes on to the next stage, after the warning. In the last stage it ends the test. */
    void skip();

    /** Goes to the workout's cool-down, or else to three easy minutes. The test then ends as completed. */
    void coolDown();

    /** Notes something in the recording, such as {@code lactate} with 2.4. The text has at most 1,000 characters. */
    void mark(String text, OptionalDouble value);

    /** Stops the machine at once, unless the test is over, and returns {@link #result}. */
    CompletableFuture<RunResult> stop(StopCause cause, String reason);

    /** Completes when the stop is over and the recording is closed. It never fails. */
    CompletableFuture<RunResult> result();

    /** Stops a test that still runs, as {@link StopCause#SHUTDOWN}, and waits for the result. */
    @Override
    void close();
}
