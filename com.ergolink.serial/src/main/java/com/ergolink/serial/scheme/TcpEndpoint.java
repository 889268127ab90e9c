package com.ergolink.serial.scheme;

import com.ergolink.api.PortSpec;
import com.ergolink.api.scheme.ByteStream;
import com.ergolink.api.scheme.Endpoint;
import com.ergolink.api.scheme.Receiver;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import org.jspecify.annotations.Nullable;

/** A device that we dial: {@code tcp://host:port}. */
final class TcpEndpoint implements Endpoint {
    private static final int CONNECT_MILLIS = 3000;

    private final PortSpec port;
    private final NetworkAddress address;
    private final Claims claims;
    private volatile @Nullable Socket dialling;

    TcpEndpoint(PortSpec port, Claims claims) {
        this.port = port;
        address = NetworkAddress.parse(port.address());
        this.claims = claims;
    }

    @Override
    public PortSpec port() {
        return port;
    }

    @Override
    public ByteStream open(Receiver receiver) throws IOException {
        InetSocketAddress device = address.resolve();
        String key = "tcp " + device.getAddress().getHostAddress() + " " + device.getPort();
        return claims.open(key, () -> new SocketStream(dial(device), receiver));
    }

    private Socket dial(InetSocketAddress device) throws IOException {
        Socket socket = new Socket(Proxy.NO_PROXY);
        dialling = socket;
        try {
            socket.connect(device, CONNECT_MILLIS);
            return socket;
        } catch (IOException e) {
            SocketStream.discard(socket);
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
        SocketStream.discard(dialling);
    }
}
