package com.ergolink.api.driver;

import com.ergolink.api.Capabilities;
import com.ergolink.api.MachineTraits;
import com.ergolink.api.Operation;
import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A driver's dealings with one device.
 *
 * <p>A method may throw {@link NoAnswerException} or {@link DeviceException}, and the session goes on. Any other {@link
 * IOException} but a {@link PreemptedException} counts as a lost link. An unchecked exception, two seconds without
 * touching the link, or ten seconds in one call count as a failed driver: the machine is stopped without it.
 */
@ConsumerType
public interface Session {
    /** Does no I/O. */
    Capabilities capabilities();

    /**
     * Asks the device for its readings, and reports them. It is called at the port's rate. A device that talks unasked
     * needs no asking, but its session checks here that it is still there.
     *
     * @throws NoAnswerException if the device has fallen silent
     */
    void poll() throws IOException;

    /** Reads, without waiting, what the device sent unasked. It is called whenever bytes arrive between other calls. */
    default void receive() throws IOException {}

    /**
     * Checks the arguments of one of the declared operations, and says what calling it would do. Does no I/O.
     *
     * @throws RefusedException if the arguments are malformed, or the call would leave the protocol, hold a key down or
     *     let the device raise the load without a bound
     */
    default Call prepare(Operation operation, List<String> arguments) {
        throw new RefusedException("the driver does not implement " + operation.name());
    }

    /** Present exactly if the capabilities have {@link MachineTraits}. */
    default Optional<Machine> machine() {
        return Optional.empty();
    }

    /**
     * What another version of this driver needs to go on from here, a frame that is half read included. Does no I/O, and
     * changes nothing, since this session stays if the other fails.
     */
    default Map<String, String> handOver() {
        return Map.of();
    }

    /** Ends its subscriptions, if it made any, before the port is closed. Not called in a swap, or on a lost link. */
    default void detach() throws IOException {}
}
