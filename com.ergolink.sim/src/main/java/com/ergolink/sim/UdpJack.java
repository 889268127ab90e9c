package com.ergolink.sim;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;

/** Sends each frame as a datagram to a loopback port. */
final class UdpJack implements Jack {
    private final DatagramSocket socket = new DatagramSocket(TcpJack.loopback(0));
    private final InetSocketAddress lab;

    UdpJack(int port) throws IOException {
        lab = TcpJack.loopback(port);
    }

    @Override
    public String port() {
        return "udp://127.0.0.1:" + lab.getPort();
    }

    @Override
    public int read(byte[] buffer) {
        DatagramPacket packet = new DatagramPacket(buffer, buffer.length);
        try {
            socket.receive(packet);
            return packet.getLength();
        } catch (IOException closed) {
            return -1;
        }
    }

    @Override
    public void write(byte[] bytes) {
        try {
            socket.send(new DatagramPacket(bytes, bytes.length, lab));
        } catch (IOException lost) {
            // As any datagram may be.
        }
    }

    @Override
    public void close() {
        socket.close();
    }
}
