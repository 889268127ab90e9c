package com.ergolink.serial.scheme;

import com.ergolink.api.scheme.ByteStream;
import com.ergolink.api.scheme.Receiver;
import java.io.Closeable;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketOption;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A TCP connection, whichever side dialled. */
final class SocketStream implements ByteStream {
    /** In seconds and tries. A device that is switched off says no goodbye; this notices within ten seconds. */
    private static final Map<String, Integer> KEEP_ALIVE =
            Map.of("TCP_KEEPIDLE", 4, "TCP_KEEPINTERVAL", 2, "TCP_KEEPCOUNT", 3);

    private final Socket socket;
    private final byte[] buffer = new byte[4096];
    private final ReaderThread reader;

    SocketStream(Socket socket, Receiver receiver) throws IOException {
        this.socket = socket;
        try {
            socket.setTcpNoDelay(true);
            socket.setKeepAlive(true);
            tuneKeepAlive(socket);
        } catch (IOException e) {
            discard(socket);
            throw lost(e);
        }
        reader = new ReaderThread(String.valueOf(socket.getRemoteSocketAddress()), this::read, receiver);
    }

    @SuppressWarnings("unchecked") // They are found by name, since not every system has them; all three are integers.
    private static void tuneKeepAlive(Socket socket) throws IOException {
        for (SocketOption<?> option : socket.supportedOptions()) {
            Integer value = KEEP_ALIVE.get(option.name());
            if (value != null) {
                socket.setOption((SocketOption<Integer>) option, value);
            }
        }
    }

    private byte[] read() throws IOException {
        int count;
        try {
            count = socket.getInputStream().read(buffer);
        } catch (IOException e) {
            throw lost(e);
        }
        if (count < 0) {
            throw new IOException("the device closed the connection; check that no other program is connected to it");
        }
        return Arrays.copyOf(buffer, count);
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        try {
            socket.getOutputStream().write(bytes);
        } catch (IOException e) {
            throw lost(e);
        }
    }

    private static IOException lost(IOException cause) {
        return new IOException("the connection was lost; check the device and the network", cause);
    }

    @Override
    public void close() {
        discard(socket);
        reader.join();
    }

    static void discard(@Nullable Closeable socket) {
        try {
            if (socket != null) {
                socket.close();
            }
        } catch (IOException ignored) {
            // Its handle is freed all the same.
        }
    }
}
