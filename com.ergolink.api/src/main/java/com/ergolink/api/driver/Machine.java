package com.ergolink.api.driver;

import com.ergolink.api.RefusedException;
import com.ergolink.api.Subject;
import com.ergolink.api.Target;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The part of a {@link Session} that moves a machine. The lab decides what is sent and when; this turns it into bytes,
 * and reports to the {@link Observer} every grant, pause and stop that it sees, in whichever call it sees one.
 */
@ConsumerType
public interface Machine {
    /**
     * Arms the failsafe, and asks for control. Reports {@link Observer#granted} only once both are done, now or in a
     * later call. Sets no load.
     *
     * @throws RefusedException if this machine must not be controlled
     */
    void takeControl(ControlTerms terms) throws IOException;

    /**
     * Goes on with the control that the session before a swap held or had asked for. Asks nobody to confirm.
     *
     * @throws RefusedException if the handover does not tell enough; the old session then stays
     */
    void resumeControl(ControlTerms terms) throws IOException;

    /**
     * Feeds the failsafe, and looks for a stop. It is called about five times a second from {@link #takeControl} until
     * the stop, also while control is pending or paused, and also from within {@link Link#request}.
     *
     * @return when the last request was sent that surely fed the failsafe; the present, if that is not running
     */
    Instant keepAlive() throws IOException;

    /**
     * Sets one target, which the lab has checked. Where only asking reveals a stop, asks right before the load and
     * before each resend of it, and sends the load with {@link Link#followUp}.
     *
     * @return the value in force
     */
    double set(Target target, double value) throws IOException;

    /** How many exchanges {@link #set} makes ahead of the load. On a slow machine the lab calls it that much earlier. Does no I/O. */
    default int exchangesBefore(Target target) {
        return 0;
    }

    /**
     * Reads what the belt is doing now, and reports that and any pause. It is called while the belt is not where it
     * should be, and while it brakes by itself. Without it, the lab goes by the polls.
     */
    default void look() throws IOException {}

    /** Sounds the beeper briefly, if there is one. */
    default void warn() throws IOException {}

    /** Tells the machine who is on it, and returns whether it takes such data. */
    default boolean introduce(Subject subject) throws IOException {
        return false;
    }

    /**
     * Sends the stop, and leaves the failsafe armed. It is also called without control, and after the machine has
     * stopped by itself.
     *
     * @return how long the machine needs to come to rest
     * @throws DeviceException if the machine does not let us stop it
     */
    Duration stop() throws IOException;

    /**
     * Sets the grade's target to the grade just read, if the deck is still on its way. It is called once, right after
     * {@link #stop}, and never when the machine has stopped by itself.
     */
    default void haltDeck() throws IOException {}

    /**
     * Presses the machine's stop key from afar, since {@link #stop} has not taken hold.
     *
     * @return false if there is nothing more to try; the lab then falls silent, so that the failsafe fires
     */
    default boolean pressStopKey() throws IOException {
        return false;
    }

    /** Whether the machine is seen at rest. It is asked until it is, and should report a belt's speed each time. */
    boolean hasStopped() throws IOException;

    /** After a confirmed stop, disarms the failsafe and restores what control changed, for use by hand. */
    void release() throws IOException;

    /**
     * The bytes of a stop that needs no answer. They are fetched when control begins, and are sent if the driver throws,
     * hangs or gets no answer. Does no I/O.
     */
    byte[] blindStop();
}
