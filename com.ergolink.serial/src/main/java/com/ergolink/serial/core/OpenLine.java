package com.ergolink.serial.core;

import com.ergolink.api.PortSpec;
import com.ergolink.api.scheme.ByteStream;
import com.ergolink.api.scheme.Endpoint;
import com.ergolink.api.scheme.Receiver;
import com.ergolink.serial.trace.Tap;
import com.ergolink.serial.trace.TraceEntry;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** An open line, with what it has received, its baud rate and its timing. Every byte passes here. */
final class OpenLine implements Receiver {
    /** In place of a baud rate, on a network. */
    static final int NO_BAUD = 0;

    private static final int STUCK_WRITE_INSPECTIONS = 10;
    private static final int RECENT_BYTES = 24;

    /** A USB adapter holds bytes a little longer than the line needs, and closing throws those away. */
    private static final Duration LINGER = Duration.ofMillis(20);

    private final PortSpec port;
    private final Timing timing;
    private final Tap tap;
    private final boolean serial;
    private final Duration gap;
    private final Inbox inbox;
    private final ByteStream line;
    private final AtomicReference<@Nullable String> failure = new AtomicReference<>();
    private final AtomicInteger writeAge = new AtomicInteger(-1);
    private final ByteArrayOutputStream overheard = new ByteArrayOutputStream();
    private volatile int baud;
    private volatile LineMode mode;
    private final ReplyTimes replyTimes = new ReplyTimes();
    private volatile Instant lastReceived = Instant.MIN;
    private volatile Instant sentUntil = Instant.MIN;
    private volatile boolean overhearing;
    private boolean announced;
    private long writes;

    OpenLine(PortSpec port, Endpoint endpoint, Timing timing, Tap tap) throws IOException {
        this.port = port;
        this.timing = timing;
        this.tap = tap;
        serial = endpoint.isSerial();
        gap = Duration.ofMillis(port.option("gap").map(Integer::parseInt).orElse(0));
        baud = serial ? NO_BAUD : port.option("baud").map(Integer::parseInt).orElse(NO_BAUD);
        mode = LineMode.of(port);
        inbox = new Inbox(timing.now());
        line = endpoint.open(this);
        announce(timing.now());
    }

    /** The first bytes can come before the line's opening returns. */
    private void announce(Instant now) {
        synchronized (overheard) {
            if (!announced) {
                announced = true;
                tap.record(port, TraceEntry.of(now, TraceEntry.Type.OPEN));
            }
        }
    }

    @Override
    public void received(byte[] bytes) {
        Instant now = timing.now();
        announce(now);
        tap.record(port, new TraceEntry(now, TraceEntry.Type.RECEIVED, bytes));
        lastReceived = now;
        if (overhearing) {
            synchronized (overheard) {
                overheard.write(bytes, 0, Math.min(bytes.length, RECENT_BYTES - overheard.size()));
            }
        }
        inbox.add(bytes, now, nanos(1, baud));
        timing.signal();
    }

    @Override
    public void ended(String reason) {
        failure.compareAndSet(null, reason);
        timing.signal();
    }

    /** Begins to keep the first bytes that come, whoever reads them. */
    void overhear() {
        overheard.reset();
        overhearing = true;
    }

    byte[] overheard() {
        overhearing = false;
        return overheard.toByteArray();
    }

    Inbox inbox() {
        return inbox;
    }

    boolean isBroken() {
        return failure.get() != null;
    }

    void checkSound() throws IOException {
        String reason = failure.get();
        if (reason != null) {
            throw new IOException(reason);
        }
    }

    boolean isSerial() {
        return serial;
    }

    OptionalInt baud() {
        return serial && baud != NO_BAUD ? OptionalInt.of(baud) : OptionalInt.empty();
    }

    Duration wireTime(int bytes) {
        return Duration.ofNanos(nanos(bytes, baud));
    }

    /** As {@link #wireTime}, but with a rate to assume where none is known. */
    Duration wireTime(int bytes, int assumedBaud) {
        return Duration.ofNanos(nanos(bytes, baud == NO_BAUD ? assumedBaud : baud));
    }

    private long nanos(int bytes, int baud) {
        return baud == NO_BAUD ? 0 : Math.round(1e9 * bytes * mode.format().bitsPerByte() / baud);
    }

    /** Sets the line up, once all that was sent has left, and drops what was heard with the old settings. */
    void tune(int rate, LineMode next) throws IOException {
        if (!serial || (rate == baud && next.equals(mode))) {
            mode = next;
            return;
        }
        timing.await(sentUntil, this::isBroken);
        baud = rate;
        mode = next;
        tap.record(port, TraceEntry.baud(timing.now(), rate));
        try {
            line.configure(rate, next.format(), next.flow());
        } catch (IOException | RuntimeException e) {
            throw broke(e);
        }
        // A frame that came at the old rate may still be on its way from the system, and would pass for one at this.
        timing.await(timing.now().plus(LINGER), this::isBroken);
        inbox.clear();
    }

    /** Waits out the port's {@code gap=} since the device last spoke. */
    void awaitGap() {
        if (!gap.isZero()) {
            timing.await(lastReceived.plus(gap), this::isBroken);
        }
    }

    /** Writes, if that is still allowed once all earlier writes are done: nothing may overtake a blind stop. */
    synchronized void write(byte[] bytes, DriverCalls.Task permission) throws IOException {
        permission.run();
        checkSound();
        if (bytes.length == 0) {
            return;
        }
        Instant now = timing.now();
        tap.record(port, new TraceEntry(now, TraceEntry.Type.SENT, bytes));
        writes++;
        sentUntil = (sentUntil.isAfter(now) ? sentUntil : now).plus(wireTime(bytes.length));
        writeAge.set(0);
        try {
            line.write(bytes);
        } catch (IOException | RuntimeException e) {
            throw broke(e);
        } finally {
            writeAge.set(-1);
        }
    }

    private IOException broke(Exception cause) {
        ended(Objects.toString(cause.getMessage(), "the link was lost"));
        return new IOException(failure.get(), cause);
    }

    synchronized long writes() {
        return writes;
    }

    ReplyTimes replyTimes() {
        return replyTimes;
    }

    Instant lastReceived() {
        return lastReceived;
    }

    /** When the last byte that was written leaves the port. */
    Instant sentUntil() {
        return sentUntil;
    }

    /** Ends a write that has been stuck for a second, by closing the line under it. */
    void inspect(Executor aside) {
        if (writeAge.updateAndGet(age -> age < 0 ? age : age + 1) == STUCK_WRITE_INSPECTIONS) {
            ended("the device takes no more bytes; check the cable or the network");
            aside.execute(line::close);
        }
    }

    void close() {
        if (serial) {
            timing.await(sentUntil.plus(LINGER), this::isBroken);
        }
        line.close();
        tap.record(port, TraceEntry.of(timing.now(), TraceEntry.Type.CLOSE));
    }
}
