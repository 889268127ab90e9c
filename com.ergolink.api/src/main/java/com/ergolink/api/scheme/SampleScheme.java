package com.ergolink.api.scheme;

import com.ergolink.api.Identity;
import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A kind of port address for devices that are no byte stream, such as {@code acme://strap-7}. Register it as a service,
 * and they are found, shown, recorded and used as a pulse source as any other sensor is. They cannot be controlled.
 *
 * <p>It is shared by all its ports, and called on their threads at once. When the service is unregistered, its sources
 * are closed before that returns; they open again as soon as a scheme of the same name is there.
 */
@ConsumerType
public interface SampleScheme {
    /** What stands before {@code ://}: lower-case letters, digits and dashes. It also stands in for a driver's name. */
    String name();

    /**
     * Looks at an address before it is first opened. It does no I/O.
     *
     * @throws RefusedException if the address is malformed, saying how to write it
     */
    default void check(PortSpec port) {}

    /**
     * Connects to a device, which may take a few seconds. After a failure, and after the source has
     * {@linkplain SampleSink#ended ended}, it is called again about twice a second.
     *
     * @param earlier the device that this port had before. Where an address can come to mean another one, such as a
     *     strap on somebody else, throw rather than connect to that
     * @param sink may be used before this returns
     * @throws IOException with the cause and the cure, in one line
     */
    SampleSource open(PortSpec port, Optional<Identity> earlier, SampleSink sink) throws IOException;
}
