package com.ergolink.launcher;

import com.ergolink.api.launch.Application;
import com.ergolink.api.launch.Host;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The {@code ergolink} process: starts the framework, hands the command line to its bundle, and ends in order. */
final class Main implements Host {
    /** After a signal. It is far longer than any stop takes, and only ends a command that hangs. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private static final int FAILED = 1;

    private final Platform platform;
    private final Diagnostics diagnostics;

    private Main(Platform platform, Diagnostics diagnostics) {
        this.platform = platform;
        this.diagnostics = diagnostics;
    }

    public static void main(String[] arguments) {
        // Standard output is for data, so what a library prints must not get there.
        PrintStream stderr = System.err;
        Diagnostics diagnostics = new Diagnostics(stderr::println, System.getenv("ERGOLINK_DEBUG") != null);
        PrintStream captured = new PrintStream(diagnostics, true, StandardCharsets.UTF_8);
        System.setOut(captured);
        System.setErr(captured);

        Logging.start(captured::println);
        CompletableFuture<String> signal = Signals.takeOver();
        int status;
        try (Platform platform = Platform.start(Distribution.at(Distribution.ownHome()), captured::println)) {
            platform.takeTemporaryFiles();
            status = new Main(platform, diagnostics).run(List.of(arguments), signal);
            diagnostics.sendTo(stderr::println);
        } catch (IOException | IllegalStateException e) {
            System.getLogger("com.ergolink.launcher").log(System.Logger.Level.INFO, "cannot start", e);
            stderr.println("ergolink: cannot start: " + e.getMessage());
            status = FAILED;
        }
        System.exit(status);
    }

    private int run(List<String> arguments, CompletableFuture<String> signal) {
        Application application = platform.service(Application.class);
        signal.thenAccept(reason -> {
            application.interrupt(reason);
            whenOverdue(PATIENCE, () -> {
                whenOverdue(PATIENCE, () -> Runtime.getRuntime().halt(FAILED));
                platform.close();
                Runtime.getRuntime().halt(FAILED);
            });
        });
        return application.run(arguments, this);
    }

    private static void whenOverdue(Duration time, Runnable action) {
        CompletableFuture.delayedExecutor(time.toMillis(), TimeUnit.MILLISECONDS)
                .execute(action);
    }

    @Override
    public void configure(Optional<Path> folder) {
        platform.configure(folder);
    }

    @Override
    public <S> S service(Class<S> type) {
        return platform.service(type);
    }

    @Override
    public void openConsole() {
        platform.openConsole();
    }

    @Override
    public void onDiagnostic(Consumer<String> listener) {
        diagnostics.sendTo(listener);
    }
}
