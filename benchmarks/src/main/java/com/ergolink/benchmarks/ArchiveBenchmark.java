package com.ergolink.benchmarks;

import static com.ergolink.benchmarks.Table.quantile;
import static com.ergolink.benchmarks.Table.text;

import com.ergolink.api.sim.Simulation;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** The dashboard's searches and its STOP among 5,000 recordings, beside a dashboard that has none. */
final class ArchiveBenchmark {
    private static final int RECORDINGS = 5_000;
    private static final int SUBJECTS = 800;
    private static final int TRIES = 100;
    private static final String TOKEN = "token-of-the-benchmark";
    private static final List<String> SEARCHES = List.of(
            "recordings?limit=20",
            "recordings?limit=20&q=S-12",
            "recordings?limit=20&q=step+2024&sort=subject",
            "recordings?subject=S-77",
            "subjects?limit=6&sort=last_test&q=S-3");

    /** Each in milliseconds. */
    private record Times(List<Double> searches, List<Double> stops, List<Double> stopsWhileSearching) {}

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final URI site;

    private ArchiveBenchmark(URI site) {
        this.site = site;
    }

    static void run(Rig rig) throws IOException, InterruptedException {
        Times none = measure(rig, 0);
        Times many = measure(rig, RECORDINGS);
        Table.row(
                "a search over HTTP among 5,000 recordings",
                spread(many.searches()),
                "none: " + spread(none.searches()),
                "p95 100 ms",
                quantile(many.searches(), 0.95) <= 100);
        stopRow("STOP over HTTP until it is confirmed, with those", many.stops(), none.stops());
        stopRow(
                "the same while a page searches five times a second",
                many.stopsWhileSearching(),
                none.stopsWhileSearching());
    }

    private static void stopRow(String what, List<Double> many, List<Double> none) {
        boolean met = quantile(many, 0.5) <= quantile(none, 0.5) * 1.1 + 2;
        Table.row(what, spread(many), "none: " + spread(none), "the median within 10 % and 2 ms", met);
    }

    private static String spread(List<Double> millis) {
        return text("median %.0f ms, p95 %.0f ms", quantile(millis, 0.5), quantile(millis, 0.95));
    }

    private static Times measure(Rig rig, int recordings) throws IOException, InterruptedException {
        Path folder = Files.createDirectory(rig.folder.resolve("archive-" + recordings));
        for (int number = 0; number < recordings; number++) {
            writeRecording(folder.resolve("test-" + number), number);
        }
        Path said = rig.folder.resolve("serving-" + recordings);
        try (Simulation belt = rig.plugIn("coscom4-treadmill")) {
            ProcessBuilder serve = rig.ergolink(List.of(
                            "serve", "--http", "127.0.0.1:0", "--port", belt.port(), "--out", folder.toString()))
                    .redirectOutput(said.toFile());
            serve.environment().put("ERGOLINK_TOKEN", TOKEN);
            Process server = rig.start(serve);
            rig.await("the dashboard", () -> said.toFile().length() > 0);
            ArchiveBenchmark page = new ArchiveBenchmark(
                    URI.create(Files.readString(said).strip().replace("Dashboard: ", "")));
            rig.await("the belt", () -> page.call("GET", "devices").contains("idle"));
            if (recordings > 0
                    && !page.call("GET", "recordings?offset=" + (recordings - 1))
                            .contains("test-0")) {
                throw new IOException("the dashboard does not list all the recordings");
            }
            Times times = page.measure();
            server.destroy();
            server.waitFor();
            return times;
        }
    }

    private Times measure() throws InterruptedException {
        List<Double> searches = new ArrayList<>();
        for (int tried = 0; tried < TRIES; tried++) {
            searches.add(millis("GET", SEARCHES.get(tried % SEARCHES.size())));
            Thread.sleep(50);
        }
        List<Double> stops = stops();
        AtomicBoolean searching = new AtomicBoolean(true);
        CompletableFuture<Void> typist = CompletableFuture.runAsync(() -> {
            for (int tried = 0; searching.get(); tried++) {
                call("GET", SEARCHES.get(tried % SEARCHES.size()));
                LockSupport.parkNanos(200_000_000);
            }
        });
        List<Double> stopsWhileSearching = stops();
        searching.set(false);
        typist.join();
        return new Times(searches, stops, stopsWhileSearching);
    }

    /** At random moments, so that none is in step with the polls. */
    private List<Double> stops() throws InterruptedException {
        Random random = new Random(1);
        List<Double> stops = new ArrayList<>();
        for (int tried = 0; tried < TRIES / 2; tried++) {
            Thread.sleep(50 + random.nextInt(200));
            stops.add(millis("POST", "stop"));
        }
        return stops;
    }

    private double millis(String method, String path) {
        long began = System.nanoTime();
        call(method, path);
        return (System.nanoTime() - began) / 1e6;
    }

    private String call(String method, String path) {
        HttpRequest request = HttpRequest.newBuilder(site.resolve("/api/" + path))
                .header("Authorization", "Bearer " + TOKEN)
                .method(method, HttpRequest.BodyPublishers.noBody())
                .build();
        HttpResponse<String> response =
                client.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
        if (response.statusCode() != 200
                || (path.equals("stop") && !response.body().contains("\"confirmed\":true"))) {
            throw new IllegalStateException(path + " answered " + response.body());
        }
        return response.body();
    }

    /** A list reads no readings, so one row stands for them. */
    private static void writeRecording(Path folder, int number) throws IOException {
        String steps = String.join(",", Collections.nCopies(10, "{\"duration\":180,\"power\":[100,100]}"));
        Files.createDirectory(folder);
        Files.writeString(folder.resolve("bike.csv"), "t,power\n0,100\n");
        Files.writeString(folder.resolve("events.jsonl"), "");
        Files.writeString(
                folder.resolve("recording.json"),
                text("""
                {"format":1,"ergolink":"0.1.0","start":%d,"duration":1800,"machine":"bike",
                 "devices":[{"id":"bike","file":"bike.csv","kind":"bike","channels":{"power":"W"},"columns":["t","power"]}],
                 "subject":{"id":"S-%d"},"workout":{"name":"Step test","duration":1800,"steps":[%s]},
                 "outcome":{"completed":true,"cause":"finished","reason":"the workout is done","confirmed":true}}
                """, 1_640_000_000L + number * 25_000L, number % SUBJECTS, steps));
    }
}
