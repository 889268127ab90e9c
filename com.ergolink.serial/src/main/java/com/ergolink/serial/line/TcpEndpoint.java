package com.ergolink.serial.line;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import org.jspecify.annotations.Nullable;

/** A device that we dial: {@code tcp://host:port}. */
public final class TcpEndpoint implements Endpoint {
    private static final int CONNECT_MILLIS = 3000;

    private final NetworkAddress address;
    private final Claims claims;
    private volatile @Nullable Socket dialling;

    public TcpEndpoint(NetworkAddress address, Claims claims) {
        this.address = address;
        this.claims = claims;
    }

    @Override
    public boolean isSerial() {
        return false;
    }

    @Override
    public Line open(Receiver receiver) throws IOException {
        InetSocketAddress device = address.resolve();
        String key = "tcp " + device.getAddress().getHostAddress() + " " + device.getPort();
        return claims.open(key, () -> new SocketLine(dial(device), receiver));
    }

    private Socket dial(InetSocketAddress device) throws IOException {
        Socket socket = new Socket(Proxy.NO_PROXY);
        dialling = socket;
        try {
            socket.connect(device, CONNECT_MILLIS);
            return socket;
        } catch (IOException e) {
            SocketLine.discard(socket);
            throw new IOException(
                    "cannot connect (" + e.getMessage()
                            + "); check the address, and that the device is on and allows remote control",
                    e);
        } finally {
            dialling = null;
        }
    }

    @Override
    public void close() {
        SocketLine.discard(dialling);
    }
}
