package com.ergolink.serial.line;

import java.io.IOException;

/** An open connection to a device. What it receives goes to its {@link Receiver}. */
public interface Line {
    /** Hands bytes to the system. If it blocks, {@link #close} ends it. */
    void write(byte[] bytes) throws IOException;

    /** Called only where the endpoint {@linkplain Endpoint#isSerial is serial}. */
    default void setBaud(int baud) throws IOException {}

    /** Any thread may call it, also twice. */
    void close();
}
