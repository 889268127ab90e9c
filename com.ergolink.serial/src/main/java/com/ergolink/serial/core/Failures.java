package com.ergolink.serial.core;

import com.ergolink.api.DriverFailure;
import com.ergolink.api.Registration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** The failures of drivers and bundles that still stand. Any thread may call it. */
public final class Failures {
    private static final int LONGEST_REASON = 400;

    private final Map<Object, DriverFailure> standing = new LinkedHashMap<>();
    private final List<Consumer<DriverFailure>> listeners = new CopyOnWriteArrayList<>();

    /**
     * Records a failure, and tells of it unless it stands already.
     *
     * @param subject what failed: a driver's id, or a jar's path
     */
    public void report(Object subject, String file, String reason) {
        DriverFailure failure = new DriverFailure(file, oneLine(reason));
        synchronized (this) {
            boolean known = standing.containsValue(failure);
            standing.put(subject, failure);
            if (known) {
                return;
            }
        }
        for (Consumer<DriverFailure> listener : listeners) {
            try {
                listener.accept(failure);
            } catch (RuntimeException ignored) {
                // This may be a port's thread, with a machine to stop.
            }
        }
    }

    public synchronized void clear(Object subject) {
        standing.remove(subject);
    }

    public synchronized Optional<DriverFailure> of(Object subject) {
        return Optional.ofNullable(standing.get(subject));
    }

    public synchronized List<DriverFailure> standing() {
        return standing.values().stream().distinct().toList();
    }

    public Registration onFailure(Consumer<DriverFailure> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    /** What a driver threw, for its user and its author. */
    public static String describe(Throwable thrown) {
        String message = thrown.getMessage();
        Throwable cause = thrown.getCause();
        String detail = message != null ? ": " + message : cause != null ? ": " + cause : "";
        return oneLine(thrown.getClass().getSimpleName() + detail);
    }

    public static String oneLine(String text) {
        String cut = text.length() > LONGEST_REASON ? text.substring(0, LONGEST_REASON) + "..." : text;
        return cut.replaceAll("[\\p{Cc}\\s]+", " ").strip();
    }
}
