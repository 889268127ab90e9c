package com.ergolink.cli;

import com.ergolink.api.NotInControlException;
import com.ergolink.api.RefusedException;
import com.ergolink.api.launch.Application;
import com.ergolink.api.launch.Host;
import com.ergolink.cli.terminal.Screen;
import com.ergolink.cli.terminal.Terminal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Runs one command line, and turns whatever goes wrong into one line and an exit status. */
@Component
public final class CommandLineApplication implements Application {
    private final BundleContext context;
    private final CompletableFuture<String> interruption = new CompletableFuture<>();
    private final AtomicReference<CountDownLatch> running = new AtomicReference<>(new CountDownLatch(0));

    @Activate
    public CommandLineApplication(BundleContext context) {
        this.context = context;
    }

    /** The framework is stopping under a command, as after the console's {@code stop 0}. */
    @Deactivate
    void deactivate() throws InterruptedException {
        interrupt("Ergolink is closing");
        Objects.requireNonNull(running.get()).await(10, TimeUnit.SECONDS);
    }

    @Override
    public void interrupt(String reason) {
        interruption.complete(reason);
    }

    @Override
    public int run(List<String> arguments, Host host) {
        return run(arguments, host, new Terminal());
    }

    int run(List<String> arguments, Host host, Terminal terminal) {
        CountDownLatch done = new CountDownLatch(1);
        running.set(done);
        host.onDiagnostic(terminal.screen()::error);
        terminal.onClosing(this::interrupt);
        Exit exit;
        try {
            exit = execute(arguments, host, terminal);
        } catch (IOException | InterruptedException | RuntimeException e) {
            exit = report(e, terminal.screen());
        } finally {
            done.countDown();
        }
        return finish(exit, terminal).status();
    }

    private Exit execute(List<String> arguments, Host host, Terminal terminal)
            throws IOException, InterruptedException {
        Grammar grammar = new Grammar(context.getBundle().getVersion().toString(), arguments);
        Optional<String> answer = grammar.parse();
        if (answer.isPresent()) {
            terminal.output().verbatim(answer.get());
            return Exit.DONE;
        }
        Optional<Action> action = grammar.action();
        if (action.isEmpty()) {
            grammar.usage().lines().forEach(terminal.screen()::say);
            return Exit.REFUSED;
        }
        Logbook.began(context.getBundle().getVersion().toString(), grammar.commandName());
        try (Invocation invocation = new Invocation(host, context, terminal, grammar.options(), interruption)) {
            invocation.prepare();
            return action.get().run(invocation);
        }
    }

    private Exit finish(Exit exit, Terminal terminal) {
        try {
            terminal.finish(interruption::isDone);
            // A reader that has seen enough, as head has, is no failure. A full disk is.
            String fault = terminal.output().broken().getNow("");
            if (exit != Exit.DONE
                    || fault.isEmpty()
                    || fault.toLowerCase(Locale.ROOT).contains("pipe")) {
                return exit;
            }
            terminal.screen().error("cannot write to standard output: " + fault);
            terminal.finish(interruption::isDone);
            return Exit.FAILED;
        } catch (InterruptedException e) {
            return exit;
        }
    }

    private static Exit report(Throwable failure, Screen screen) {
        Throwable cause = failure.getCause();
        if (cause != null && (failure instanceof CompletionException || failure instanceof UncheckedIOException)) {
            return report(cause, screen);
        }
        screen.error(describe(failure));
        if (System.getenv("ERGOLINK_DEBUG") != null) {
            Arrays.stream(failure.getStackTrace()).forEach(frame -> screen.say("    at " + frame));
        }
        if (failure instanceof RefusedException) {
            return Exit.REFUSED;
        }
        Logbook.failed(failure);
        return failure instanceof InterruptedException || failure instanceof NotInControlException
                ? Exit.ENDED_EARLY
                : Exit.FAILED;
    }

    private static String describe(Throwable failure) {
        if (failure instanceof NoSuchFileException) {
            return failure.getMessage() + ": no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return failure.getMessage() + ": permission denied";
        }
        boolean expected = !(failure instanceof RuntimeException)
                || failure instanceof RefusedException
                || failure instanceof NotInControlException;
        return expected
                ? Objects.requireNonNullElse(failure.getMessage(), failure.toString())
                : "internal error: " + failure + "; set ERGOLINK_DEBUG=1 to see where";
    }
}
