package com.ergolink.serial;

import com.ergolink.api.FlowControl;
import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import com.ergolink.api.SerialFormat;
import com.ergolink.api.scheme.ByteStream;
import com.ergolink.api.scheme.Endpoint;
import com.ergolink.api.scheme.Receiver;
import com.ergolink.serial.core.Failures;
import java.io.IOException;
import java.util.Objects;

/** A scheme's endpoint, whose defects end its own stream and nothing else. */
record GuardedEndpoint(PortSpec port, Endpoint endpoint) implements Endpoint {
    @Override
    public boolean isSerial() {
        return endpoint.isSerial();
    }

    @Override
    public ByteStream open(Receiver receiver) throws IOException {
        ByteStream stream;
        try {
            stream = Objects.requireNonNull(endpoint.open(receiver), "open() returned null");
        } catch (RefusedException e) {
            throw new IOException(e.getMessage(), e);
        } catch (RuntimeException | LinkageError e) {
            throw new IOException(Schemes.nameOf(port) + ":// threw " + Failures.describe(e), e);
        }
        return new ByteStream() {
            @Override
            public void write(byte[] bytes) throws IOException {
                stream.write(bytes);
            }

            @Override
            public void configure(int baud, SerialFormat format, FlowControl flow) throws IOException {
                stream.configure(baud, format, flow);
            }

            @Override
            public void close() {
                closeQuietly(stream::close);
            }
        };
    }

    @Override
    public void close() {
        closeQuietly(endpoint::close);
    }

    private void closeQuietly(Runnable closing) {
        try {
            closing.run();
        } catch (RuntimeException | LinkageError e) {
            System.getLogger("com.ergolink.serial").log(System.Logger.Level.WARNING, "closing " + port.address(), e);
        }
    }
}
