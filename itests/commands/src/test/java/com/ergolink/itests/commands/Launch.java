package com.ergolink.itests.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/** An {@code ergolink} process, in a German locale. */
final class Launch implements AutoCloseable {
    static final Path DISTRIBUTION =
            Path.of("../../launcher/target/ergolink").toAbsolutePath().normalize();

    private final Process process;
    private final Path out;
    private final Path err;

    Launch(Path distribution, Path folder, List<String> arguments) throws IOException {
        this(distribution, folder, arguments, Map.of(), false);
    }

    /** In a terminal, all that it prints is its output. */
    Launch(Path distribution, Path folder, List<String> arguments, Map<String, String> environment, boolean inTerminal)
            throws IOException {
        // A shell that runs the build in the background would have its children ignore Ctrl-C.
        List<String> line = new ArrayList<>(List.of(
                "env",
                "--default-signal=INT",
                distribution.resolve("bin/ergolink").toString()));
        line.addAll(arguments);
        if (inTerminal) {
            line = List.of("script", "-qefc", "exec '" + String.join("' '", line) + "'", "/dev/null");
        }
        out = Files.createTempFile(folder, "out", ".txt");
        err = Files.createTempFile(folder, "err", ".txt");
        // The class archive, which the first launch makes, fits one installation on one Java.
        boolean usual = distribution.equals(DISTRIBUTION) && !environment.containsKey("JAVA_HOME");
        ProcessBuilder builder = new ProcessBuilder(line).directory(folder.toFile());
        builder.environment()
                .putAll(Map.of(
                        "ERGOLINK_CONF",
                        Path.of("src/test/conf").toAbsolutePath().toString(),
                        "ERGOLINK_CACHE",
                        usual ? Path.of("target/cache").toAbsolutePath().toString() : "none",
                        "ERGOLINK_JAVA_OPTS",
                        "-Duser.language=de -Duser.country=DE",
                        "TMPDIR",
                        Files.createDirectories(folder.resolve("tmp")).toString(),
                        "XDG_STATE_HOME",
                        folder.toString()));
        builder.environment().put("TERM", "xterm");
        builder.environment().putAll(environment);
        process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    }

    static void until(Callable<Boolean> condition) {
        await().atMost(Duration.ofSeconds(60))
                .pollInterval(Duration.ofMillis(20))
                .until(condition);
    }

    /** Waits for its end, and demands a status. */
    Launch exits(int status) throws IOException, InterruptedException {
        process.getOutputStream().close();
        assertThat(process.waitFor()).as("the exit status, after%n%s", errors()).isEqualTo(status);
        assertThat(errors()).doesNotContain("\tat ", "Exception", "internal error");
        return this;
    }

    String output() throws IOException {
        return Files.readString(out);
    }

    String errors() throws IOException {
        return Files.readString(err);
    }

    Object document() throws IOException {
        return JSON.std.anyFrom(output());
    }

    /** The JSON lines of a type that are complete by now. */
    List<Map<String, Object>> lines(String type) throws IOException {
        String text = output();
        List<Map<String, Object>> lines = new ArrayList<>();
        for (String line : text.substring(0, text.lastIndexOf('\n') + 1).lines().toList()) {
            lines.add(JSON.std.mapFrom(line));
        }
        return lines.stream().filter(line -> type.equals(line.get("type"))).toList();
    }

    void type(String keys) throws IOException {
        process.getOutputStream().write(keys.getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
    }

    /** Waits for its end with its input still open. */
    int status() throws InterruptedException {
        until(() -> !process.isAlive());
        return process.waitFor();
    }

    byte[] outputBytes() throws IOException {
        return Files.readAllBytes(out);
    }

    void signal(String name) throws IOException, InterruptedException {
        new ProcessBuilder("sh", "-c", "kill -s " + name + " " + process.pid())
                .start()
                .waitFor();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
