package com.ergolink.serial.line;

import java.io.IOException;

/** One port, which can be opened again and again. */
public interface Endpoint {
    /** Whether its lines have a baud rate to set. */
    boolean isSerial();

    /**
     * Opens a line. It may take a few seconds.
     *
     * @throws PortBusyException if someone else has it
     * @throws IOException with the cause and the cure, in one line
     */
    Line open(Receiver receiver) throws IOException;

    /** Ends an {@link #open} that is waiting, and frees what it holds between lines. Any thread may call it. */
    default void close() {}
}
