package com.ergolink.launcher;

import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/**
 * Takes the signals that end a process away from the JVM. Left to it, they would start all shutdown hooks at once, and
 * a library's hook would close the serial ports while the stop is on its way.
 */
final class Signals {
    private static final Map<String, String> REASONS = Map.of(
            "INT", "interrupted by Ctrl-C",
            "TERM", "terminated by SIGTERM",
            "HUP", "the terminal was closed");

    private Signals() {}

    /** Completes, with the reason in words, at the first signal. Further ones do not cut a stop short. */
    static CompletableFuture<String> takeOver() {
        CompletableFuture<String> first = new CompletableFuture<>();
        REASONS.forEach((name, reason) -> {
            try {
                handle(name, () -> first.complete(reason));
            } catch (ReflectiveOperationException absent) {
                // Windows has no SIGHUP.
            }
        });
        return first;
    }

    /** Reflection, since javac warns of any use of {@code jdk.unsupported}, and that warning cannot be turned off. */
    private static void handle(String name, Runnable action) throws ReflectiveOperationException {
        Class<?> signal = Class.forName("sun.misc.Signal");
        Class<?> handler = Class.forName("sun.misc.SignalHandler");
        Object proxy = Proxy.newProxyInstance(
                Signals.class.getClassLoader(), new Class<?>[] {handler}, (self, method, arguments) -> {
                    if (method.getDeclaringClass() == Object.class) {
                        return method.invoke(action, arguments);
                    }
                    action.run();
                    return null;
                });
        signal.getMethod("handle", signal, handler)
                .invoke(null, signal.getConstructor(String.class).newInstance(name), proxy);
    }
}
