package com.ergolink.itests.ports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Another {@code ergolink} process. What it prints, on either stream, goes to a file. */
final class Command implements AutoCloseable {
    private final Process process;
    private final Path output;

    Command(Path folder, String... arguments) throws IOException {
        this(List.of(), folder, arguments);
    }

    /** Runs it through a program such as {@code setpriv}. */
    Command(List<String> wrapper, Path folder, String... arguments) throws IOException {
        List<String> line = new ArrayList<>(wrapper);
        line.add(Site.DISTRIBUTION.resolve("bin/ergolink").toString());
        line.addAll(List.of(arguments));
        output = Files.createTempFile(folder, "output", ".txt");
        ProcessBuilder builder = new ProcessBuilder(line).directory(folder.toFile());
        builder.environment()
                .putAll(Map.of(
                        "ERGOLINK_CACHE",
                        "none",
                        "TMPDIR",
                        folder.toString(),
                        "HOME",
                        folder.toString(),
                        "XDG_STATE_HOME",
                        folder.toString()));
        // The start script has to find liblsl's libraries by itself.
        builder.environment().remove("LD_LIBRARY_PATH");
        process = builder.redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
    }

    String output() throws IOException {
        return Files.readString(output);
    }

    void awaitOutput(String pattern) {
        Site.soon().untilAsserted(() -> assertThat(output()).containsPattern(pattern));
    }

    void type(String line) throws IOException {
        process.outputWriter().append(line).append('\n').flush();
    }

    /** Sends SIGTERM, and returns the exit status. */
    int end() throws InterruptedException {
        process.toHandle().destroy();
        return process.waitFor();
    }

    /** As {@code kill -9}. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
