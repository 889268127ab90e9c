package com.ergolink.rcp.widget;

import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** Does a part's disk work in order, off the display's thread, which renews the lease of a running test. */
public final class Background {
    private final Control owner;
    private final Consumer<String> faults;
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Background::daemon);

    /** It tells {@code faults} in one line what went wrong, on the display's thread. */
    public Background(Control owner, Consumer<String> faults) {
        this.owner = owner;
        this.faults = faults;
        owner.addDisposeListener(event -> thread.shutdown());
    }

    public static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "ergolink-parts");
        thread.setDaemon(true);
        return thread;
    }

    /** Hands the work's result to {@code then} on the display's thread. */
    public <T> void run(Callable<T> work, Consumer<T> then) {
        if (thread.isShutdown()) {
            return;
        }
        thread.execute(() -> {
            try {
                T result = work.call();
                Widgets.later(owner, () -> then.accept(result));
            } catch (Exception fault) {
                Widgets.later(owner, () -> faults.accept(describe(fault)));
            }
        });
    }

    /** Ergolink's own faults are worded for the user, and any other is shown with its type. */
    public static String describe(Exception fault) {
        boolean worded = fault instanceof RefusedException || fault instanceof IOException;
        return worded ? Objects.toString(fault.getMessage(), fault.toString()) : fault.toString();
    }

    /** A service that a part cannot do without. */
    public static <T> T installed(@Nullable T service, String bundle) {
        if (service == null) {
            throw new RefusedException("the bundle " + bundle + " is not running: install Ergolink's feature for it");
        }
        return service;
    }
}
