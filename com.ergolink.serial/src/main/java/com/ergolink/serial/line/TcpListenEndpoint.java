package com.ergolink.serial.line;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import org.jspecify.annotations.Nullable;

/** A device that dials in: {@code tcp-listen://host:port}. One is served at a time. */
public final class TcpListenEndpoint implements Endpoint {
    private static final int ACCEPT_MILLIS = 4000;

    private final NetworkAddress address;
    private @Nullable ServerSocket server;
    private boolean closed;

    public TcpListenEndpoint(NetworkAddress address) {
        this.address = address;
    }

    @Override
    public boolean isSerial() {
        return false;
    }

    @Override
    public Line open(Receiver receiver) throws IOException {
        try {
            return new SocketLine(listening(address.resolve()).accept(), receiver);
        } catch (SocketTimeoutException e) {
            throw new IOException("no device has dialled in; set it to connect to this address", e);
        }
    }

    private synchronized ServerSocket listening(InetSocketAddress local) throws IOException {
        if (closed) {
            throw new IOException("the port was closed");
        }
        if (server == null) {
            ServerSocket socket = new ServerSocket();
            try {
                socket.setSoTimeout(ACCEPT_MILLIS);
                socket.bind(local, 1);
            } catch (IOException e) {
                SocketLine.discard(socket);
                throw address.cannotListen(e);
            }
            server = socket;
        }
        return server;
    }

    @Override
    public synchronized void close() {
        closed = true;
        SocketLine.discard(server);
    }
}
