package com.ergolink.cli.terminal;

import com.sun.jna.Function;
import com.sun.jna.win32.StdCallLibrary.StdCallCallback;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Buys the time to stop a machine when its console window is closed. Windows ends the process as soon as a handler
 * returns, or after five seconds, and Java's own handler returns at once.
 */
final class ConsoleClosing {
    /** Below it are Ctrl-C and Ctrl-Break, which end nothing by themselves. Above it are logging off and shutdown. */
    private static final int CLOSE_EVENT = 2;

    private final CompletableFuture<String> closed = new CompletableFuture<>();

    /** Held here, since the system calls it for as long as the process lives. */
    private final Handler handler = event -> {
        if (event < CLOSE_EVENT) {
            return false;
        }
        closed.complete("the terminal was closed");
        // The process exits before this is over.
        return new CompletableFuture<Boolean>()
                .completeOnTimeout(true, 30, TimeUnit.SECONDS)
                .join();
    };

    /** A {@code HandlerRoutine}. */
    public interface Handler extends StdCallCallback {
        boolean callback(int event);
    }

    /** Completes, with the reason in words, when the process has five seconds left. */
    CompletableFuture<String> watch() {
        Function.getFunction("kernel32", "SetConsoleCtrlHandler", Function.ALT_CONVENTION)
                .invokeInt(new Object[] {handler, true});
        return closed;
    }
}
