package com.ergolink.sim.device;

import com.ergolink.api.Load;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.Simulator;
import java.math.BigDecimal;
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
    private Instant busyUntil = Instant.EPOCH;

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
        if (options.is(Habits.BUSY, "line")) {
            Instant due = now.plus(replyTime());
            busyUntil = due.isAfter(busyUntil) ? due : busyUntil;
            after(Duration.between(now, busyUntil), () -> outgoing.add(frame));
        } else {
            outgoing.add(frame);
        }
    }

    /** Acts on a request and answers it, in its own time. */
    public final void respond(String request, Runnable work) {
        boolean busy = now.isBefore(busyUntil);
        if (options.is(Habits.BUSY, "line") || (!busy && options.number(Habits.REPLY) == 0)) {
            work.run();
            return;
        }
        if (busy) {
            note(Journal.Type.GARBAGE, request + " came while another request was pending");
        }
        if (!busy || options.is(Habits.BUSY, "queue")) {
            busyUntil = (busy ? busyUntil : now).plus(replyTime());
            after(Duration.between(now, busyUntil), work);
        }
    }

    private Duration replyTime() {
        int most = options.number(Habits.REPLY);
        return Duration.ofMillis(options.isOn(Habits.JITTER) ? noise.nextInt(most / 3, most + 1) : most);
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

    /** As {@code %4.2f} and its like, which the campaign needs too often for {@link #printf}. */
    public static String fixed(double value, int width, int decimals) {
        long scaled = Math.round(value * Math.pow(10, decimals));
        String text = BigDecimal.valueOf(scaled, decimals).toPlainString();
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }

    /** As C's printf has it, in every locale. */
    public static String printf(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
