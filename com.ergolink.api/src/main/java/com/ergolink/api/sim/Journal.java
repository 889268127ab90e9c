package com.ergolink.api.sim;

import com.ergolink.api.Load;
import com.ergolink.api.Registration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/**
 * What a simulated device has understood and done, for tests to assert on. It keeps the newest {@value #CAPACITY}
 * entries, and counts all. Any thread may read it.
 */
public final class Journal {
    /** How many entries are kept. Use {@link #listen} to see all of a longer run. */
    public static final int CAPACITY = 4096;

    /** What an entry tells. A command is entered as it arrives, whether or not the device obeys. */
    public enum Type {
        /** A request that changes nothing. */
        QUERY,
        /** Events or periodic reports were switched on or off. */
        SUBSCRIPTION,
        CONTROL_REQUEST,
        /** The failsafe was armed or changed. The value is its time in seconds, and 0 turns it off. */
        FAILSAFE_SET,
        /** A command whose only job is to feed the failsafe. */
        FEED,
        /** A command that starts the machine or changes its load. The load holds the targets that it names. */
        LOAD,
        /** A command that stops the machine, or is a part of its stop. */
        STOP,
        BEEP,
        /** Any other command that changes the device. */
        SETTING,
        /** The device sent a beat-to-beat interval that it had not sent before. The value is in milliseconds. */
        BEAT,
        /** A person pressed the stop key or the emergency stop. */
        STOP_KEY,
        PAUSE,
        RESUME,
        FAILSAFE_FIRED,
        /** Bytes that meant nothing to the device: noise, a spoiled frame, another protocol's probe. No fault as such. */
        GARBAGE,
        /** The other side did what the protocol forbids. A right driver causes none on a clean line. */
        VIOLATION
    }

    /**
     * One thing that happened.
     *
     * @param what the command in the protocol's words, such as {@code S02 1.50} or {@code SetSpeed 1.30 0.20}, or a
     *     description
     */
    public record Entry(Instant at, Type type, String what, Load load, double value) {
        public Entry(Instant at, Type type, String what) {
            this(at, type, what, Load.NONE, 0);
        }
    }

    private final Deque<Entry> entries = new ArrayDeque<>();
    private final Map<Type, Long> counts = new EnumMap<>(Type.class);
    private final List<Consumer<Entry>> listeners = new CopyOnWriteArrayList<>();

    public Journal() {}

    /** For the simulator alone. */
    public void add(Entry entry) {
        synchronized (this) {
            if (entries.size() == CAPACITY) {
                entries.removeFirst();
            }
            entries.addLast(entry);
            counts.merge(entry.type(), 1L, Long::sum);
        }
        listeners.forEach(listener -> listener.accept(entry));
    }

    /** The kept entries of the given types, or of all if none is given, oldest first. */
    public synchronized List<Entry> entries(Type... types) {
        List<Type> wanted = List.of(types);
        return entries.stream()
                .filter(entry -> wanted.isEmpty() || wanted.contains(entry.type()))
                .toList();
    }

    /** How many entries of a type there have ever been. */
    public synchronized long count(Type type) {
        return counts.getOrDefault(type, 0L);
    }

    /** Passes on each further entry, on the simulator's thread. The listener must be quick. */
    public Registration listen(Consumer<Entry> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }
}
