package com.ergolink.itests.dashboard;

import static com.ergolink.itests.dashboard.Waiting.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** {@code ergolink serve} from the distribution, as a process on a free loopback port. */
final class Server implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("ergolink.root"));
    static final String TOKEN = "token-of-the-tests";

    private final Path folder;
    private final Process process;

    /** Returns at once, so that several can start side by side. */
    Server(Path folder, Map<String, String> environment, String... options) throws IOException {
        this.folder = Files.createDirectories(folder);
        String launcher = ROOT.resolve("launcher/target/ergolink/bin/ergolink").toString();
        ProcessBuilder builder = new ProcessBuilder(launcher, "serve", "--json", "--http", "127.0.0.1:0")
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("stdout").toFile())
                .redirectError(folder.resolve("stderr").toFile());
        // The page saves settings, which must not reach the distribution's.
        builder.command()
                .addAll(List.of(
                        "--conf",
                        Files.createDirectories(folder.resolve("conf")).toString()));
        builder.command().addAll(List.of(options));
        builder.environment().keySet().removeIf(name -> name.startsWith("ERGOLINK_"));
        builder.environment()
                .putAll(Map.of("ERGOLINK_TOKEN", TOKEN, "ERGOLINK_CACHE", "none", "XDG_STATE_HOME", folder.toString()));
        builder.environment().putAll(environment);
        process = builder.start();
    }

    /** Waits until it is served. */
    URI link() throws IOException {
        Path stdout = folder.resolve("stdout");
        await().until(() -> Files.readString(stdout).endsWith("\n") || !process.isAlive());
        assertThat(process.isAlive()).as(log()).isTrue();
        return URI.create(
                new ObjectMapper().readTree(stdout.toFile()).get("url").asText());
    }

    String log() throws IOException {
        return Files.readString(folder.resolve("stderr"));
    }

    void awaitLog(String text) {
        await().untilAsserted(() -> assertThat(log()).contains(text));
    }

    Path recordings() {
        return folder.resolve("recordings");
    }

    /** Sends SIGTERM, and returns the exit status. */
    int terminate() {
        process.destroy();
        await().until(() -> !process.isAlive());
        return process.exitValue();
    }

    /** As {@code kill -9}. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
