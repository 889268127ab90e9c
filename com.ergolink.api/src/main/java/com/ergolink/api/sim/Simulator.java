package com.ergolink.api.sim;

import com.ergolink.api.RefusedException;
import com.ergolink.api.SerialFormat;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A device that speaks its real bytes, with no I/O, thread or clock of its own. A vendor writes one to run the
 * conformance suite on a driver.
 *
 * <p>It is called on one thread at a time, with times that never run backwards. It need not think of time on the wire:
 * whoever hosts it paces both directions at {@link #baud}.
 */
@ConsumerType
public interface Simulator {
    /** Takes bytes whose last one arrived at a time. They may be any piece of a frame, or several frames. */
    void receive(byte[] bytes, Instant at);

    /** Lets time pass, and hands over the frames that the device wants to send by then, in order. */
    List<byte[]> advance(Instant now);

    /** When {@link #advance} must be called next: not after the present if a frame waits, {@link Instant#MAX} if never. */
    Instant due();

    /** The baud rate of its serial port. */
    int baud();

    /** The format of its serial port. */
    default SerialFormat format() {
        return SerialFormat.DEFAULT;
    }

    /** What the device has understood and done. Always the same object. */
    Journal journal();

    /**
     * What the device measures at present, by the names of the driver's channels and in their units. The conformance
     * suite holds the driver's readings against these. A machine need not repeat its {@link SimulatedMachine#actual}.
     */
    default Map<String, Double> readings() {
        return Map.of();
    }

    /**
     * Changes one of the model's options while it runs, such as {@code pulse} to {@code off}.
     *
     * @throws RefusedException if there is no such option, or it is fixed at the start
     */
    default void set(String option, String value) {
        throw new RefusedException("this simulator cannot change " + option + " while it runs");
    }
}
