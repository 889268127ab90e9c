package com.ergolink.api.driver;

import com.ergolink.api.Channel;
import com.ergolink.api.Reply;
import com.ergolink.api.StopCause;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** Where a session reports what it reads. Call it within the platform's calls only. It never blocks. */
@ProviderType
public interface Observer {
    /**
     * Passes on the readings of one frame, changed or not.
     *
     * @param time usually {@link Link#began}
     * @param values by the name of a declared channel, in its unit; NaN where the device has no valid value
     */
    void sample(Instant time, Map<String, Double> values);

    /** As above, from one of several things that the device measures. */
    void sample(Instant time, String source, Map<String, Double> values);

    /** Passes on something that is no reading, with values as in a {@link Reply}. */
    void notice(String name, Map<String, Object> values);

    /** Tells the user of a fault. Report each once, not with every poll. */
    void error(String message);

    /** Counts a frame that was spoiled or unknown. */
    void skipped();

    /** Says that {@link Session#capabilities} has changed. Call it before the first sample with a new channel. */
    void capabilitiesChanged();

    /**
     * Says what a belt is doing, with each reading of that. Only a belt that has no {@link Channel#SPEED} needs it: the
     * lab judges by the one or the other whether the belt follows its target, and whether a stop takes hold.
     */
    default void motion(Motion motion) {}

    /** Says that a request which was sent at a time has surely fed the failsafe, outside {@link Machine#keepAlive} too. */
    default void fed(Instant sent) {}

    /** Says that the machine has granted control, or has given it back after a pause. */
    void granted();

    /** Says that the person on the machine has paused it. */
    void paused();

    /** Says that the machine stopped, or declined or revoked control. From here on, no load reaches the link. */
    void stopped(StopCause cause, String reason);

    /**
     * Says that a moving machine has a failsafe armed which nobody here set, and which any traffic would feed. The
     * platform then sends nothing for longer than its timeout, so that it fires.
     */
    void orphanedFailsafe(Duration timeout);
}
