package com.ergolink.serial.scheme;

import com.ergolink.api.PortSpec;
import com.ergolink.api.scheme.ByteStream;
import com.ergolink.api.scheme.Endpoint;
import com.ergolink.api.scheme.Receiver;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import org.jspecify.annotations.Nullable;

/** A device that dials in: {@code tcp-listen://host:port}. One is served at a time. */
final class TcpListenEndpoint implements Endpoint {
    private static final int ACCEPT_MILLIS = 4000;

    private final PortSpec port;
    private final NetworkAddress address;
    private @Nullable ServerSocket server;
    private boolean closed;

    TcpListenEndpoint(PortSpec port) {
        this.port = port;
        address = NetworkAddress.parse(port.address());
    }

    @Override
    public PortSpec port() {
        return port;
    }

    @Override
    public ByteStream open(Receiver receiver) throws IOException {
        try {
            return new SocketStream(listening(address.resolve()).accept(), receiver);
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
                SocketStream.discard(socket);
                throw address.cannotListen(e);
            }
            server = socket;
        }
        return server;
    }

    @Override
    public synchronized void close() {
        closed = true;
        SocketStream.discard(server);
    }
}
