package com.ergolink.api.scheme;

import com.ergolink.api.FlowControl;
import com.ergolink.api.SerialFormat;
import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/** An open connection to a device. What it receives goes to its {@link Receiver}. */
@ConsumerType
public interface ByteStream {
    /** Sends bytes at once, since they may be a stop. If it blocks for a second, {@link #close} is called to end it. */
    void write(byte[] bytes) throws IOException;

    /** Called before the first write and at each change, where the endpoint {@linkplain Endpoint#isSerial is serial}. */
    default void configure(int baud, SerialFormat format, FlowControl flow) throws IOException {}

    /** Any thread may call it, also twice. */
    void close();
}
