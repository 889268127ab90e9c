package com.ergolink.launcher;

import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** Sends all that is logged to the {@link LogFile}, and to the user what they can act on. */
final class Logging extends Handler {
    /** What these warn of is mostly a browser that went away, or a fault that we report in our own words. */
    private static final String QUIET = "org\\.(eclipse\\.jetty|apache\\.felix\\.http|jline).*";

    private final Consumer<String> user;

    private Logging(Consumer<String> user) {
        this.user = user;
    }

    static void start(Consumer<String> user) {
        Logger root = Logger.getLogger("");
        for (Handler handler : root.getHandlers()) {
            root.removeHandler(handler);
        }
        root.addHandler(new LogFile(UserFolders.state()));
        root.addHandler(new Logging(user));
    }

    @Override
    public void publish(LogRecord record) {
        if (record.getLevel().intValue() >= Level.WARNING.intValue()
                && !String.valueOf(record.getLoggerName()).matches(QUIET)) {
            Throwable thrown = record.getThrown();
            user.accept(new SimpleFormatter().formatMessage(record) + (thrown == null ? "" : ": " + thrown));
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
