package com.ergolink.serial.scheme;

import com.ergolink.api.FlowControl;
import com.ergolink.api.PortSpec;
import com.ergolink.api.SerialFormat;
import com.ergolink.api.scheme.ByteStream;
import com.ergolink.api.scheme.Endpoint;
import com.ergolink.api.scheme.Receiver;
import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** A serial port, by its name or by a link to it. */
final class SerialEndpoint implements Endpoint {
    private static final int ACCESS_DENIED = 13;
    private static final String UNPLUGGED = "the port has gone; check the cable and the adapter";

    private final PortSpec spec;
    private final String address;
    private final SerialLibrary library;
    private final Claims claims;

    SerialEndpoint(PortSpec spec, SerialLibrary library, Claims claims) {
        this.spec = spec;
        address = spec.address();
        this.library = library;
        this.claims = claims;
    }

    static boolean isWindows() {
        return System.getProperty("os.name", "").startsWith("Windows");
    }

    @Override
    public PortSpec port() {
        return spec;
    }

    @Override
    public boolean isSerial() {
        return true;
    }

    @Override
    public ByteStream open(Receiver receiver) throws IOException {
        String device = device();
        return claims.open(device, () -> new SerialStream(library.open(device), receiver));
    }

    /** Follows a link anew each time. A missing path must not reach jSerialComm, which would try /dev/NAME instead. */
    private String device() throws IOException {
        if (isWindows()) {
            return address.substring(address.lastIndexOf('\\') + 1).toUpperCase(Locale.ROOT);
        }
        Path device;
        try {
            device = Path.of(address).toRealPath();
        } catch (AccessDeniedException e) {
            throw OpenFailures.of(ACCESS_DENIED, false);
        } catch (IOException | InvalidPathException e) {
            throw OpenFailures.missing();
        }
        if (Files.isRegularFile(device) || Files.isDirectory(device)) {
            throw OpenFailures.noSerialPort();
        }
        return device.toString();
    }

    private final class SerialStream implements ByteStream {
        private final SerialPort port;
        private final byte[] buffer = new byte[1024];
        private final ReaderThread reader;

        SerialStream(SerialPort port, Receiver receiver) {
            this.port = port;
            // What waited in the system's buffer cannot be given its true time.
            port.flushIOBuffers();
            reader = new ReaderThread(address, this::read, receiver);
        }

        private byte[] read() throws IOException {
            int count = port.readBytes(buffer, buffer.length);
            if (count < 0) {
                throw new IOException(UNPLUGGED);
            }
            return Arrays.copyOf(buffer, count);
        }

        @Override
        public void write(byte[] bytes) throws IOException {
            if (port.writeBytes(bytes, bytes.length) != bytes.length) {
                throw new IOException(UNPLUGGED);
            }
        }

        @Override
        public void configure(int baud, SerialFormat format, FlowControl flow) throws IOException {
            int parity =
                    switch (format.parity()) {
                        case NONE -> SerialPort.NO_PARITY;
                        case EVEN -> SerialPort.EVEN_PARITY;
                        case ODD -> SerialPort.ODD_PARITY;
                        case MARK -> SerialPort.MARK_PARITY;
                        case SPACE -> SerialPort.SPACE_PARITY;
                    };
            int stopBits = format.stopBits() == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT;
            if (!port.setComPortParameters(baud, format.dataBits(), stopBits, parity)) {
                throw new IOException("the port does not take " + baud + " baud with " + format
                        + "; check the adapter, or give baud= and format=");
            }
            hold(flow);
        }

        private void hold(FlowControl flow) throws IOException {
            int bits =
                    switch (flow) {
                        case NONE -> SerialPort.FLOW_CONTROL_DISABLED;
                        case RTSCTS -> SerialPort.FLOW_CONTROL_RTS_ENABLED | SerialPort.FLOW_CONTROL_CTS_ENABLED;
                        case XONXOFF ->
                            SerialPort.FLOW_CONTROL_XONXOFF_IN_ENABLED | SerialPort.FLOW_CONTROL_XONXOFF_OUT_ENABLED;
                    };
            if (bits != port.getFlowControlSettings()) {
                // A probe that flow control held back must not go out later, at another driver's settings.
                port.flushIOBuffers();
                if (!port.setFlowControl(bits)) {
                    throw new IOException(
                            "the port does not take this flow control; check the adapter, or give flow=none");
                }
            }
        }

        @Override
        public void close() {
            port.closePort();
            reader.join();
        }
    }
}
