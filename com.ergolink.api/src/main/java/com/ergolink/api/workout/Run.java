package com.ergolink.api.workout;

import com.ergolink.api.Control;
import com.ergolink.api.Limits;
import com.ergolink.api.Load;
import com.ergolink.api.NotInControlException;
import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A test under way. Any stop ends it for good. No method blocks, but {@link #close}. The operator's controls throw
 * {@link RefusedException} when they cannot apply, as before the first load or after the end.
 */
@ProviderType
public interface Run extends AutoCloseable {
    /** The reasons for {@link #finish} that reports translate. Any other text is kept as it is. */
    List<String> END_REASONS = List.of("exhaustion", "symptoms", "target_reached");

    RunPlan plan();

    /**
     * Extends the lease: call it several times within {@link Limits#lease}, for as long as the operator is in charge.
     * It has no effect while the runner itself hangs. The recovery needs no lease.
     */
    void renew();

    /**
     * As {@link Control#confirmStart}: a person confirms the first start, or one in {@link Phase#AWAITING_START}. A
     * confirmation expires, so after a rest a belt that needs one asks again.
     */
    void confirmStart();

    Progress progress();

    /**
     * In a {@linkplain RunPlan#manual manual} test, checks a load now and sets it after the warning. It corrects one
     * that still waits, so that a mistyped speed is never sent, and it ends the rest. What goes wrong later shows as
     * the {@linkplain Progress#notice notice}.
     *
     * @throws NotInControlException if the machine is paused or stopped
     */
    void setLoad(Load load);

    /** Keeps the present load, and stops the stage's or the rest's countdown until {@link #resume}. */
    void hold();

    void resume();

    /** Goes on to the next stage, after the warning, also from the rest. In the last stage it ends the test. */
    void skip();

    /** Goes to the workout's cool-down, or else to three easy minutes. The test then ends as completed. */
    void coolDown();

    /** Notes something in the recording, such as {@code lactate} with 2.4. The text has at most 1,000 characters. */
    void mark(String text, OptionalDouble value);

    /**
     * Ends the load at once, as a completed test, and returns {@link #result}. The recovery is still recorded; a call
     * during the recovery, or a second call, ends that too. It is never refused.
     *
     * @param reason one of {@link #END_REASONS} or a free text, of which 1,000 characters are kept; blank for none. It
     *     replaces one that was given before
     */
    CompletableFuture<RunResult> finish(String reason);

    /**
     * Stops the machine at once, unless the test is over, and returns {@link #result}. If a load was sent, the recovery
     * follows. Only {@link StopCause#SHUTDOWN} leaves that out, or cuts it short.
     */
    CompletableFuture<RunResult> stop(StopCause cause, String reason);

    /** Completes when the stop and the recovery are over and the recording is closed. It never fails. */
    CompletableFuture<RunResult> result();

    /** Stops a test that still runs, as {@link StopCause#SHUTDOWN}, and waits for the result. */
    @Override
    void close();
}
