package com.ergolink.serial.line;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;

/** A serial port, by its name or by a link to it. */
public final class SerialEndpoint implements Endpoint {
    private static final int ACCESS_DENIED = 13;
    private static final String UNPLUGGED = "the port has gone; check the cable and the adapter";

    private final String address;
    private final SerialLibrary library;
    private final Claims claims;

    public SerialEndpoint(String address, SerialLibrary library, Claims claims) {
        this.address = address;
        this.library = library;
        this.claims = claims;
    }

    static boolean isWindows() {
        return System.getProperty("os.name", "").startsWith("Windows");
    }

    @Override
    public boolean isSerial() {
        return true;
    }

    @Override
    public Line open(Receiver receiver) throws IOException {
        String device = device();
        return claims.open(device, () -> new SerialLine(library.open(device), receiver));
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

    private final class SerialLine implements Line {
        private final SerialPort port;
        private final byte[] buffer = new byte[1024];
        private final ReaderThread reader;

        SerialLine(SerialPort port, Receiver receiver) {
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
        public void setBaud(int baud) throws IOException {
            if (!port.setBaudRate(baud)) {
                throw new IOException("the port does not take " + baud + " baud; check the adapter, or give baud=");
            }
        }

        @Override
        public void close() {
            port.closePort();
            reader.join();
        }
    }
}
