package com.ergolink.itests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Starts the example application with its one command, on a screen of its own. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkbenchIT {
    private Process application;
    private BufferedReader output;

    @BeforeEach
    void start() throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder("xvfb-run", "-a", "-s", "-screen 0 1280x800x24", "../../examples/workbench/run");
        builder.environment()
                .putAll(Map.of(
                        "WORKBENCH_BUILT",
                        "yes",
                        "WORKBENCH_EXTRA",
                        System.getProperty("onlooker"),
                        "NO_AT_BRIDGE",
                        "1"));
        application = builder.redirectErrorStream(true).start();
        output = application.inputReader(StandardCharsets.UTF_8);
    }

    @AfterEach
    void end() {
        application.descendants().forEach(ProcessHandle::destroy);
        application.destroy();
    }

    private String act(String command) throws IOException {
        application.outputWriter().append(command).append('\n').flush();
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            if (line.startsWith("seen: ")) {
                return line;
            }
            System.out.println(line);
        }
        throw new AssertionError("the application ended");
    }

    private String awaitSeen(Predicate<String> wanted) throws IOException, InterruptedException {
        String seen = act("look");
        for (int looks = 0; !wanted.test(seen); looks++) {
            assertThat(looks).as("the window stays at: " + seen).isLessThan(200);
            Thread.sleep(200);
            seen = act("look");
        }
        return seen;
    }

    @Test
    void showsLiveValuesAndStopsTheMachines() throws IOException, InterruptedException {
        Predicate<String> running = Pattern.compile("treadmill-1; daum [^|]*; [1-9][\\d.]* km/h[^|]* \\d+ bpm")
                .asPredicate();
        String first = awaitSeen(running.and(seen -> seen.contains("bike-1")));
        assertThat(first).contains("idle: ready");
        awaitSeen(Pattern.compile("\\| distance; ; [\\d.]+ m;").asPredicate());
        awaitSeen(running.and(seen -> !seen.equals(first)));

        act("press STOP");
        awaitSeen(seen -> seen.contains("treadmill-1: stop confirmed") && seen.contains("bike-1: stop confirmed"));
        awaitSeen(Pattern.compile("treadmill-1; daum [^|]*; 0\\.0 km/h[^|]*; stopped")
                .asPredicate());
        act("shoot " + Path.of("target/workbench.png").toAbsolutePath());

        act("close");
        assertThat(application.waitFor(30, TimeUnit.SECONDS))
                .as("it ends with its window")
                .isTrue();
        assertThat(application.exitValue()).isZero();
    }
}
