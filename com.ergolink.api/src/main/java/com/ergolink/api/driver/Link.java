package com.ergolink.api.driver;

import com.ergolink.api.Control;
import com.ergolink.api.LabClock;
import com.ergolink.api.PortSpec;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.OptionalInt;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A port, lent to a driver. It works only within a call from the platform, on that call's thread.
 *
 * <p>Every try of an exchange begins with {@link #request}. That is where a stop or a feed of the failsafe gets its
 * turn, so a driver can be written as plain sequences and loops. Let every {@link IOException} from here pass.
 */
@ProviderType
public interface Link {
    /** What {@link #read} returns when nothing came in time. */
    int NOTHING = -1;

    /**
     * Begins a try, by sending its request. If the failsafe is due, {@link Machine#keepAlive} is called first, from
     * within this method; so keep an exchange's state in local variables, and set its deadline afterwards.
     *
     * @throws PreemptedException instead of sending, if a stop must go first, or a pause forbids this load
     */
    void request(byte[] frame) throws IOException;

    /**
     * As {@link #request}, but with no feed in between: for a load that must come right after the check that allows it.
     */
    void followUp(byte[] frame) throws IOException;

    /** Sends what belongs to an exchange under way, such as an acknowledgement. Never a request or a resend. */
    void acknowledge(byte[] bytes) throws IOException;

    /**
     * Takes the next byte that arrived by a deadline, and waits for one until then. With {@link #now} as the deadline it
     * does not wait.
     *
     * @return 0 to 255, or {@link #NOTHING}
     */
    int read(Instant deadline) throws IOException;

    /** When the byte that was read last had arrived in full. */
    Instant arrival();

    /** The time on the {@link LabClock}. */
    Instant now();

    /** How long so many bytes take at the line's baud rate; zero on a network, where none is known. */
    Duration wireTime(int bytes);

    /** How long one try may take, with so many bytes in both directions: their time on the wire, and the time that this device has been seen to need. */
    Duration patience(int bytes);

    /**
     * As {@link #patience}, for a request that should not go twice, such as a load. It is never shorter than the slowest
     * answer of a machine that may be controlled, however quick this one has been so far.
     */
    default Duration patienceForLoad(int bytes) {
        Duration longest = wireTime(bytes).plus(Control.SLOWEST_REPLY);
        Duration usual = patience(bytes);
        return usual.compareTo(longest) > 0 ? usual : longest;
    }

    /**
     * Tells the port how long the device took to begin a reply, less the time on the wire, so that it can learn its
     * {@link #patience}. Until a driver calls this, the port takes the first byte after a request for the reply. So call
     * it if the device acknowledges first, or also talks unasked.
     *
     * @param took from the first try of the request
     * @param resent whether there were further tries, so that it may be the reply to one of those
     */
    default void replied(Duration took, boolean resent) {}

    /** How long the device usually takes to begin a reply, less the time on the wire; zero until it has answered. */
    default Duration replyTime() {
        return Duration.ZERO;
    }

    /** Empty on a network. */
    OptionalInt baud();

    /** The port, with the user's options. */
    PortSpec port();

    /** When the device began to send the frame, of so many bytes, that ends with the byte read last. */
    default Instant began(int frameBytes) {
        return arrival().minus(wireTime(frameBytes));
    }
}
