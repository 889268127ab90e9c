package com.ergolink.itests.dashboard;

import static com.ergolink.itests.dashboard.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What the API has confirmed is there after a {@code kill -9} in the midst of saves of every kind, and a restart. */
@Timeout(120)
class KillTest {
    /** Saves one value after another until the server is gone, and counts those that were confirmed. */
    private static final class Saver {
        final AtomicInteger confirmed = new AtomicInteger();
        final CompletableFuture<Void> ended;

        Saver(IntConsumer save) {
            Runnable saves = () -> {
                try {
                    while (confirmed.get() < 100) {
                        save.accept(confirmed.get() + 1);
                        confirmed.incrementAndGet();
                    }
                } catch (CompletionException killed) {
                    assertThat(killed).hasCauseInstanceOf(IOException.class);
                }
            };
            ended = CompletableFuture.runAsync(saves, task -> new Thread(task).start());
        }

        /** The save that was under way may have got through too. */
        void assertKept(int found) {
            ended.join();
            assertThat(found).isBetween(confirmed.get(), confirmed.get() + 1);
        }
    }

    @Test
    void nothingThatWasConfirmedIsLost(@TempDir Path folder) throws IOException {
        EarlierRecording.write(folder.resolve("recordings/test"), "S-0", Instant.now(), 1.0);
        String vacant = "tcp://127.0.0.1:" + Machine.freePort();
        try (Machine belt = Machine.start("coscom4-treadmill")) {
            List<Saver> savers;
            try (Server server = new Server(folder, Map.of(), "--port", vacant)) {
                Api api = new Api(server);
                api.post("ports", "{\"port\":\"" + belt.portNamed("belt") + "\"}")
                        .success();
                api.awaitState("belt", "idle");
                savers = Stream.<IntConsumer>of(
                                n -> api.post("devices/belt/name", "{\"name\":\"" + n + "\"}")
                                        .success(),
                                n -> api.post("limits", "{\"power\":" + n + "}").success(),
                                n -> api.post("lab", "{\"name\":\"" + n + "\"}").success(),
                                n -> api.post("subjects", "{\"id\":\"new-" + n + "\"}")
                                        .success(),
                                n -> api.post("workouts?save=true&name=own.csv", "duration,power\n60," + n + "\n")
                                        .success(),
                                n -> api.post("recordings/test/entries", "{\"stage\":1,\"note\":\"" + n + "\"}")
                                        .success())
                        .map(Saver::new)
                        .toList();
                await().until(() ->
                        savers.stream().allMatch(saver -> saver.confirmed.get() >= 3 || saver.ended.isDone()));
            }
            try (Server server = new Server(folder, Map.of(), "--port", vacant)) {
                Api api = new Api(server);
                api.awaitState("belt", "idle");
                savers.get(0).assertKept(api.device("belt").get("name").asInt());
                savers.get(1).assertKept(api.get("limits").get("power").asInt());
                savers.get(2).assertKept(api.get("lab").get("name").asInt());
                savers.get(3).assertKept(api.get("subjects?q=new").size());
                savers.get(4)
                        .assertKept(api.get("workout?key=saved:own")
                                .at("/steps/0/power/0")
                                .asInt());
                savers.get(5)
                        .assertKept(api.get("recordings/test/results")
                                .findValue("note")
                                .asInt());
            }
        }
    }
}
