package com.ergolink.web.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.ergolink.api.Event;
import com.ergolink.api.Sample;
import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class EventStreamsTest {
    private final EventStreams streams = new EventStreams();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void close() {
        streams.close();
        threads.shutdownNow();
    }

    /** A client that reads nothing until it is let go. */
    private static final class Client extends ByteArrayOutputStream {
        final CountDownLatch connected = new CountDownLatch(1);
        final CompletableFuture<Void> letGo = new CompletableFuture<>();

        @Override
        public void flush() {
            connected.countDown();
            letGo.join();
        }

        List<String> lines() {
            return toString(UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("data: "))
                    .toList();
        }
    }

    private Client connect(Predicate<String> types) throws InterruptedException {
        Client client = new Client();
        threads.submit(() -> {
            streams.sendLines(types, List::of, client);
            return null;
        });
        client.connected.await();
        return client;
    }

    @Test
    void aStalledClientDelaysNobodyAndIsToldWhatItMissed() throws InterruptedException {
        Client stalled = connect(any -> true);
        Client other = connect(Event.MARKER::equals);
        other.letGo.complete(null);

        for (int i = 0; i < EventStreams.BACKLOG + 99; i++) {
            streams.accept(new Sample("belt", Instant.EPOCH, Map.of("speed", 1.0), Optional.empty()));
        }
        streams.accept(Event.of(Event.MARKER, "belt", Instant.EPOCH, Map.of("text", "two\n\nlines")));

        await().untilAsserted(() ->
                assertThat(other.lines()).singleElement().asString().contains("two\\n\\nlines"));
        assertThat(stalled.lines()).isEmpty();
        stalled.letGo.complete(null);
        await().until(() -> stalled.lines().size() == EventStreams.BACKLOG + 1);
        assertThat(stalled.lines()).last().asString().contains("\"missed\"", "\"count\":100");
    }
}
