package com.ergolink.api.port;

import com.ergolink.api.DriverInfo;
import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.PreemptedException;
import com.ergolink.api.driver.Session;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The lab's side of one attachment, from the driver's attach until {@link #lost}. Once it has the session, only it
 * calls the session. It is called on the port's thread, except where stated.
 *
 * <p>Whatever {@link #turn} or {@link #receive} throw ends the attachment: an {@link IOException} as {@link
 * StopCause#LINK_LOST}, anything else as {@link StopCause#DRIVER_LOST}.
 */
@ProviderType
public interface Supervisor {
    /** What a driver is about to send: the methods of {@link Link}. */
    enum Sending {
        REQUEST,
        FOLLOW_UP,
        ACKNOWLEDGEMENT
    }

    /** What the transport owes a machine whose attachment has ended. */
    @ProviderType
    interface Farewell {
        /** To be sent at once, if the port still takes bytes. Empty if the machine was not under control. */
        byte[] blindStop();

        /** How long after that nothing may be sent to this port, probes included, even if it is reopened. */
        Duration silence();

        /** Whether the machine is still to be stopped, so that it must be found again as soon as it answers. */
        default boolean isStopOwed() {
            return false;
        }
    }

    /** For {@link DeviceDriver#attach}, the first one and those of a swap. */
    Observer observer();

    /**
     * Gives it the session, and makes the device appear.
     *
     * @throws RefusedException if the device cannot be taken in, as when its name is in use
     */
    void attached(Session session);

    /**
     * Does the one thing that is most urgent, if any is due.
     *
     * @return when to call it again at the latest; at once, if that is past
     */
    Instant turn() throws IOException;

    /** Tells it the port's {@link Link#replyTime}, whenever that has changed. */
    default void timed(Duration replyTime) {}

    /** Has the session read what arrived unasked. */
    void receive() throws IOException;

    /**
     * Must be passed right before any byte that a driver sends, after any wait for the port's gap. For a request it may
     * feed the failsafe first, so that the gap has to be waited for again, and this passed again as a follow-up.
     *
     * @throws PreemptedException if the bytes must not be sent
     */
    void beforeSending(Sending sending) throws IOException;

    /** Whether a driver may be swapped or probed with now: not while a stop, or the silence after one, is under way. */
    boolean mayChangeDriver();

    /** Whether someone holds or is asking for control. */
    boolean isControlled();

    /** The handover for the next session's attach. */
    Map<String, String> handOver();

    /**
     * Tries a session of another driver, and keeps it if it works. If this throws, the old session stays.
     *
     * @param next attached with {@link #handOver}, on a link of its own
     */
    void swap(Session next, DriverInfo driver) throws IOException;

    /** Asks it to stop a machine that is under control, and to detach the session. Any thread may call it. */
    void windDown(StopCause cause, String reason);

    /** Whether, after {@link #windDown} and further turns, only {@link #lost} is left to call. */
    boolean isWoundDown();

    /**
     * Ends the attachment, one whose attach failed too. Any thread may call it, also while a driver hangs in a turn.
     * From now on it lets no byte pass.
     */
    Farewell lost(StopCause cause, String reason);
}
