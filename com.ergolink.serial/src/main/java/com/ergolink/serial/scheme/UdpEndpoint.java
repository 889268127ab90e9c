package com.ergolink.serial.scheme;

import com.ergolink.api.PortSpec;
import com.ergolink.api.scheme.ByteStream;
import com.ergolink.api.scheme.Endpoint;
import com.ergolink.api.scheme.Receiver;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A device that sends datagrams to us: {@code udp://host:port}. What we send goes to whoever sent last. */
final class UdpEndpoint implements Endpoint {
    private static final int LARGEST_DATAGRAM = 65_535;

    private final PortSpec port;
    private final NetworkAddress address;

    UdpEndpoint(PortSpec port) {
        this.port = port;
        address = NetworkAddress.parse(port.address());
    }

    @Override
    public PortSpec port() {
        return port;
    }

    @Override
    public ByteStream open(Receiver receiver) throws IOException {
        InetSocketAddress local = address.resolve();
        try {
            return new UdpStream(new DatagramSocket(local), receiver);
        } catch (IOException e) {
            throw address.cannotListen(e);
        }
    }

    private static final class UdpStream implements ByteStream {
        private final DatagramSocket socket;
        private final byte[] buffer = new byte[LARGEST_DATAGRAM];
        private final ReaderThread reader;
        private volatile @Nullable SocketAddress peer;

        UdpStream(DatagramSocket socket, Receiver receiver) {
            this.socket = socket;
            reader = new ReaderThread(String.valueOf(socket.getLocalSocketAddress()), this::read, receiver);
        }

        private byte[] read() throws IOException {
            DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
            socket.receive(packet);
            peer = packet.getSocketAddress();
            return Arrays.copyOf(buffer, packet.getLength());
        }

        @Override
        public void write(byte[] bytes) throws IOException {
            SocketAddress to = peer;
            if (to != null) {
                socket.send(new DatagramPacket(bytes, bytes.length, to));
            }
        }

        @Override
        public void close() {
            socket.close();
            reader.join();
        }
    }
}
