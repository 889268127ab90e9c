package com.ergolink.api.scheme;

import com.ergolink.api.PortSpec;
import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/** One port, which can be opened again and again. */
@ConsumerType
public interface Endpoint {
    /** Its own address, with the user's options. */
    PortSpec port();

    /** Whether its streams have a baud rate to {@linkplain ByteStream#configure set}. */
    default boolean isSerial() {
        return false;
    }

    /**
     * Opens a stream, on the port's own thread. It may take a few seconds. After a failure, and after the stream has
     * ended, it is called again about twice a second.
     *
     * @throws PortBusyException if someone else has the port
     * @throws IOException with the cause and the cure, in one line
     */
    ByteStream open(Receiver receiver) throws IOException;

    /** Ends an {@link #open} that is waiting, and frees what it holds between streams. Any thread may call it. */
    default void close() {}
}
