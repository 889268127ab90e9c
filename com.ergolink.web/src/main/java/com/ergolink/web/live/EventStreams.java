package com.ergolink.web.live;

import com.ergolink.api.Message;
import com.ergolink.api.Subscriber;
import com.ergolink.web.http.HttpJson;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Server-sent events. Each client is written to by its own request's thread, from a bounded queue, so one that stalls
 * delays nobody. It is told how many lines it missed.
 */
public final class EventStreams implements Subscriber, AutoCloseable {
    static final int BACKLOG = 4096;

    private static final Duration OVERVIEW_PERIOD = Duration.ofMillis(250);
    private static final byte[] DATA = "data: ".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] END = "\n\n".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] COMMENT = ":\n\n".getBytes(StandardCharsets.US_ASCII);

    /** A line, after as many as were dropped just before it. */
    @SuppressWarnings("ArrayRecordComponent") // Shared by all streams, and never compared.
    private record Entry(long missedBefore, byte[] line) {}

    private static final class Client {
        final Predicate<String> wanted;
        final BlockingQueue<Entry> queue = new ArrayBlockingQueue<>(BACKLOG);
        final AtomicLong missed = new AtomicLong();

        Client(Predicate<String> wanted) {
            this.wanted = wanted;
        }
    }

    private final List<Client> clients = new CopyOnWriteArrayList<>();
    private final CountDownLatch closed = new CountDownLatch(1);

    @Override
    public void accept(Message message) {
        byte[] line = null;
        for (Client client : clients) {
            if (client.wanted.test(message.type())) {
                line = line == null ? HttpJson.write(message.toJson()) : line;
                long missed = client.missed.getAndSet(0);
                if (!client.queue.offer(new Entry(missed, line))) {
                    client.missed.addAndGet(missed + 1);
                }
            }
        }
    }

    @Override
    public void missed(long count) {
        clients.forEach(client -> client.missed.addAndGet(count));
    }

    /**
     * Writes the lab's lines until the client or the server goes.
     *
     * @param opening what to send first. It is asked for once no later line can be missed
     */
    public void sendLines(Predicate<String> types, Supplier<List<Message>> opening, OutputStream out)
            throws IOException, InterruptedException {
        Client client = new Client(types);
        clients.add(client);
        try {
            for (Message message : opening.get()) {
                if (types.test(message.type())) {
                    send(HttpJson.write(message.toJson()), out);
                }
            }
            while (closed.getCount() > 0 || !client.queue.isEmpty()) {
                if (client.queue.isEmpty()) {
                    out.flush();
                }
                sendNext(client, out);
            }
        } finally {
            clients.remove(client);
        }
    }

    /** Writes a fresh overview four times a second. Nothing queues up, so a slow client never sees old ones. */
    public void sendOverviews(Supplier<Object> overview, OutputStream out) throws IOException, InterruptedException {
        do {
            send(HttpJson.write(overview.get()), out);
            out.flush();
        } while (!closed.await(OVERVIEW_PERIOD.toMillis(), TimeUnit.MILLISECONDS));
    }

    @Override
    public void close() {
        closed.countDown();
    }

    private static void sendNext(Client client, OutputStream out) throws IOException, InterruptedException {
        Entry next = client.queue.poll(500, TimeUnit.MILLISECONDS);
        long missed = next == null ? client.missed.getAndSet(0) : next.missedBefore();
        if (missed > 0) {
            send(HttpJson.write(Map.of("type", "missed", "count", missed)), out);
        }
        if (next == null) {
            // Only a write shows that a client has gone.
            out.write(COMMENT);
        } else {
            send(next.line(), out);
        }
    }

    private static void send(byte[] line, OutputStream out) throws IOException {
        out.write(DATA);
        out.write(line);
        out.write(END);
    }
}
