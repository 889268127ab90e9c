package com.ergolink.sim;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedSelectorException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A loopback TCP connection, to one peer at a time. */
final class TcpJack implements Jack {
    private static final Duration BEFORE_REDIALLING = Duration.ofMillis(200);

    private final Optional<ServerSocketChannel> server;
    private final int port;
    private final Selector selector = Selector.open();
    private volatile @Nullable SocketChannel peer;
    private volatile boolean closed;

    private TcpJack(Optional<ServerSocketChannel> server, int port) throws IOException {
        this.server = server;
        this.port = port;
    }

    static TcpJack listening(int port) throws IOException {
        ServerSocketChannel server = ServerSocketChannel.open();
        try {
            server.bind(loopback(port));
        } catch (IOException e) {
            server.close();
            throw new IOException("cannot listen on port " + port + " (" + e.getMessage() + "): choose another", e);
        }
        return new TcpJack(Optional.of(server), server.socket().getLocalPort());
    }

    static TcpJack dialling(int port) throws IOException {
        return new TcpJack(Optional.empty(), port);
    }

    @SuppressWarnings("AddressSelection") // A literal, which is also what the port is named by.
    static InetSocketAddress loopback(int port) {
        return new InetSocketAddress("127.0.0.1", port);
    }

    @Override
    public String port() {
        return (server.isPresent() ? "tcp" : "tcp-listen") + "://127.0.0.1:" + port;
    }

    @Override
    public int read(byte[] buffer) {
        while (!closed) {
            try {
                SocketChannel channel = connection();
                selector.select(key -> {});
                int count = channel.read(ByteBuffer.wrap(buffer));
                if (count > 0) {
                    return count;
                }
                if (count < 0) {
                    hangUp();
                }
            } catch (IOException | ClosedSelectorException lost) {
                hangUp();
                LockSupport.parkNanos(closed ? 0 : BEFORE_REDIALLING.toNanos());
            }
        }
        hangUp();
        return -1;
    }

    private SocketChannel connection() throws IOException {
        SocketChannel channel = peer;
        if (channel == null) {
            channel = server.isPresent() ? server.get().accept() : SocketChannel.open(loopback(port));
            channel.configureBlocking(false);
            peer = channel;
            channel.setOption(StandardSocketOptions.TCP_NODELAY, true).register(selector, SelectionKey.OP_READ);
        }
        return channel;
    }

    private void hangUp() {
        SocketChannel channel = peer;
        peer = null;
        release(channel);
    }

    @Override
    public void write(byte[] bytes) {
        SocketChannel channel = peer;
        try {
            if (channel != null) {
                channel.write(ByteBuffer.wrap(bytes));
            }
        } catch (IOException lost) {
            // The reader finds that out too, and waits for the next peer.
        }
    }

    @Override
    public void close() {
        closed = true;
        server.ifPresent(TcpJack::release);
        release(selector);
    }

    private static void release(@Nullable Closeable resource) {
        try {
            if (resource != null) {
                resource.close();
            }
        } catch (IOException broken) {
            // It is of no further use either way.
        }
    }
}
