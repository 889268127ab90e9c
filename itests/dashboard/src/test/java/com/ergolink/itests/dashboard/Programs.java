package com.ergolink.itests.dashboard;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The programs that the tests need beside Java. One that is missing fails the test, and is never skipped. */
final class Programs {
    private Programs() {}

    static Path find(String name) {
        return Stream.of((System.getenv("PATH") + ":/usr/sbin").split(":"))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " is missing: run cnf/provide-test-tools"));
    }

    /** Runs a command line to its successful end. Its words hold no spaces. */
    static void run(Path folder, String line) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(line.split(" ")).directory(folder.toFile()).redirectErrorStream(true);
        builder.command().set(0, find(builder.command().get(0)).toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }
}
