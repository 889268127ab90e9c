package com.ergolink.api.workout;

import com.ergolink.api.Device;
import com.ergolink.api.Event;
import com.ergolink.api.Lab;
import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Runs whole, recorded tests. A service; when it goes, it stops them and closes their recordings.
 *
 * <p>A test publishes these events in the {@link Lab}, under its machine's id. Each has {@code stage}, counted from 1,
 * and {@code elapsed}, the seconds on the workout's clock.
 *
 * <ul>
 *   <li>{@link Event#STEP}, when a stage's load has been sent: {@code stages}, {@code stage_number} as in {@link Progress}, and all of {@link Step#toJson}. A load that was set by hand has no {@code stages} and no {@code duration}.
 *   <li>{@link Event#PHASE}, when a rest or a recovery begins, and {@link Event#PULSE_SOURCE}.
 *   <li>{@link Event#MARKER}: {@code text}, perhaps a {@code value}, and a {@code kind}: {@code note} for {@link
 *       Run#mark}; {@code hold}, {@code resume}, {@code skip} or {@code cool_down} for the operator's controls; {@code
 *       cue} for a {@link Cue}; {@code pulse} when the pulse that the test needs is lost or back.
 *   <li>{@link Event#END}, once the stop and the recovery are over: {@link RunResult#toJson}, which is also the recording's outcome.
 * </ul>
 */
@ProviderType
public interface Runner {
    /**
     * Makes the checks of {@link #start} that need no file, and does nothing else. Call it before asking the user.
     *
     * @throws RefusedException if the machine cannot safely do the test, it needs a pulse that none of its devices measures, or it names a device that is in another test
     */
    void check(RunPlan plan);

    /** The ids of the devices whose pulse would count as the subject's, if the test began now. */
    List<String> pulseDevices(RunPlan plan);

    /**
     * Checks the plan, starts the recording and asks for control. It returns without waiting for the machine; call
     * {@link Run#renew} from then on, and {@link Run#confirmStart} at once if the person has just said yes. A recovery that is still being recorded on that machine ends first.
     *
     * @throws RefusedException as {@link #check} and {@link Device#takeControl} do, or if the folder holds a recording
     * @throws IOException if the recording cannot be written
     */
    Run start(RunPlan plan) throws IOException;
}
