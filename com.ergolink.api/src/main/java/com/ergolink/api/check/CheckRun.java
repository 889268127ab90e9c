package com.ergolink.api.check;

import com.ergolink.api.Control;
import com.ergolink.api.StopCause;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.osgi.annotation.versioning.ProviderType;

/** A check under way. Any stop that it did not plan ends it. No method blocks. */
@ProviderType
public interface CheckRun {
    /** As {@link Control#renew}. */
    void renew();

    /** The {@link CheckFinding#name} of what is being tried. */
    String trying();

    /** Whether the operator should press the machine's stop key now. */
    boolean wantsStopKey();

    /** Those so far. */
    List<CheckFinding> findings();

    void stop(StopCause cause, String reason);

    /** Completes when the last stop is over and the report is written; it fails only if that cannot be written. */
    CompletableFuture<CheckResult> result();
}
