package com.ergolink.cli.terminal;

import java.io.Console;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * What the system knows of this process's terminal. Java only tells whether input and output both are one, which is
 * not so under {@code run --json > file}, so on POSIX systems {@code test} and {@code stty} are asked, when needed.
 */
final class Tty {
    private final boolean windows = System.getProperty("os.name", "").startsWith("Windows");
    private @Nullable Boolean screen;
    private @Nullable Boolean keyboard;
    private Optional<String> savedMode = Optional.empty();

    /** Whether both input and output are a terminal. From Java 22 to 24 there is a console even where they are not. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    /** Whether standard error is a terminal. */
    synchronized boolean isScreen() {
        if (screen == null) {
            screen = windows ? hasConsole() : ask("sh", "-c", "test -t 2").isPresent();
        }
        return screen;
    }

    boolean drawsLive() {
        return (windows ? System.getenv("WT_SESSION") != null : !"dumb".equals(System.getenv("TERM"))) && isScreen();
    }

    /** Whether standard input is a terminal, be it ours to read or not. */
    synchronized boolean isKeyboard() {
        if (keyboard == null) {
            keyboard = windows ? hasConsole() : ask("sh", "-c", "test -t 0").isPresent();
        }
        return keyboard;
    }

    /** A background job that touches its terminal is suspended by the system, and would leave a machine unattended. */
    boolean isInBackground() {
        if (windows || !isKeyboard()) {
            return false;
        }
        try {
            String stat = Files.readString(Path.of("/proc/self/stat"), StandardCharsets.ISO_8859_1);
            String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
            String group = fields[2];
            String foregroundGroup = fields[5];
            return !foregroundGroup.equals("-1") && !foregroundGroup.equals(group);
        } catch (IOException noProc) {
            String pid = String.valueOf(ProcessHandle.current().pid());
            return !ask("ps", "-o", "stat=", "-p", pid).orElse("").contains("+");
        }
    }

    /**
     * Has keys delivered at once and without echo, and takes away Ctrl-Z and Ctrl-S, which would freeze the program or
     * its screen. Windows delivers keys only with Enter.
     */
    synchronized boolean deliverKeysAtOnce() {
        if (!windows && savedMode.isEmpty()) {
            savedMode = ask("sh", "-c", "stty -g && stty -icanon -echo -ixon min 1 time 0 susp undef quit undef");
        }
        return savedMode.isPresent();
    }

    synchronized void restore() {
        savedMode.ifPresent(mode -> ask("sh", "-c", "stty \"$0\" 2>/dev/null", mode));
        savedMode = Optional.empty();
    }

    /** What a command prints, if it succeeds. */
    private static Optional<String> ask(String... command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectInput(Redirect.INHERIT)
                    .redirectError(Redirect.INHERIT)
                    .start();
            // stty waits for pending output, which a frozen terminal never takes.
            if (!process.waitFor(2, TimeUnit.SECONDS)) {
                process.descendants().forEach(ProcessHandle::destroy);
                process.destroy();
                return Optional.empty();
            }
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
            return process.exitValue() == 0 ? Optional.of(printed.strip()) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }
}
