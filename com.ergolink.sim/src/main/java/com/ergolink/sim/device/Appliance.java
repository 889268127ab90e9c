package com.ergolink.sim.device;

import com.ergolink.api.Load;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.Simulator;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;

/** A device that is switched on: its time, its timers, its journal and what it has to send. */
public abstract class Appliance implements Simulator {
    private record Alarm(Instant at, long number, Runnable action) {}

    protected final Options options;
    private final Journal journal = new Journal();
    private final Queue<Alarm> alarms =
            new PriorityQueue<>(Comparator.comparing(Alarm::at).thenComparingLong(Alarm::number));
    private final List<byte[]> outgoing = new ArrayList<>();
    private final Random noise;
    private Instant now;
    private long alarmsSet;

    protected Appliance(Options options, Instant start) {
        this.options = options;
        this.now = start;
        noise = new Random(options.number(Option.SEED));
    }

    /** Takes one byte, from 0 to 255, at the present time. */
    protected abstract void take(int value);

    /** Lets what is continuous go on, up to the time that is about to be the present. */
    protected void elapse(double seconds) {}

    public final Options options() {
        return options;
    }

    public final Instant now() {
        return now;
    }

    public final void after(Duration delay, Runnable action) {
        alarms.add(new Alarm(now.plus(delay), alarmsSet++, action));
    }

    public final void every(Duration interval, Runnable action) {
        after(interval, () -> {
            action.run();
            every(interval, action);
        });
    }

    public final void send(byte[] frame) {
        if (noise.nextInt(100) < options.number(Option.SPOIL)) {
            frame[noise.nextInt(frame.length)] ^= (byte) (1 << noise.nextInt(Byte.SIZE));
        }
        outgoing.add(frame);
    }

    public final void note(Journal.Type type, String what) {
        note(type, what, 0);
    }

    public final void note(Journal.Type type, String what, double value) {
        journal.add(new Journal.Entry(now, type, what, Load.NONE, value));
    }

    public final void noteLoad(String what, Load load) {
        journal.add(new Journal.Entry(now, Journal.Type.LOAD, what, load, 0));
    }

    @Override
    public final void receive(byte[] bytes, Instant at) {
        runTo(at);
        for (byte value : bytes) {
            take(value & 0xFF);
        }
    }

    @Override
    public final List<byte[]> advance(Instant until) {
        runTo(until);
        List<byte[]> frames = List.copyOf(outgoing);
        outgoing.clear();
        return frames;
    }

    private void runTo(Instant until) {
        while (!alarms.isEmpty() && !alarms.element().at().isAfter(until)) {
            Alarm alarm = alarms.remove();
            moveTo(alarm.at());
            alarm.action().run();
        }
        moveTo(until);
    }

    private void moveTo(Instant time) {
        if (time.isAfter(now)) {
            elapse(Duration.between(now, time).toNanos() / 1e9);
            now = time;
        }
    }

    @Override
    public final Instant due() {
        if (!outgoing.isEmpty()) {
            return now;
        }
        return alarms.isEmpty() ? Instant.MAX : alarms.element().at();
    }

    @Override
    public final Journal journal() {
        return journal;
    }

    @Override
    public void set(String option, String value) {
        options.change(option, value);
    }

    /** As C's printf has it, in every locale. */
    public static String printf(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
