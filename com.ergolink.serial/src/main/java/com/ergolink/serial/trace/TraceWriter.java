package com.ergolink.serial.trace;

import com.ergolink.api.PortSpec;
import com.ergolink.api.Registration;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.lang.System.Logger.Level;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Writes a trace file. It does so on a thread of its own, since a slow disk must never delay a failsafe's feed, and
 * flushes whenever it has caught up, so that the file survives a kill.
 */
public final class TraceWriter implements Tap, Registration {
    private static final int BACKLOG = 100_000;
    private static final Duration LAST_WRITE = Duration.ofSeconds(5);
    private static final long IDLE_MILLIS = 100;

    private record Pending(PortSpec port, TraceEntry entry) {}

    private final Path file;
    private final Writer out;
    private final BlockingQueue<Pending> pending = new LinkedBlockingQueue<>(BACKLOG);
    private final AtomicLong dropped = new AtomicLong();
    private final Map<PortSpec, Integer> numbers = new HashMap<>();
    private final Thread thread = new Thread(this::drain, "ergolink-trace");
    private volatile boolean closed;

    /** Replaces an earlier trace, but no other file. */
    public TraceWriter(Path file) throws IOException {
        this.file = file;
        if (Files.isRegularFile(file) && Files.size(file) > 0 && !isTrace(file)) {
            throw new IOException(file + " exists and is no trace; give the trace another name");
        }
        out = new BufferedWriter(new OutputStreamWriter(new FileOutputStream(file.toFile()), StandardCharsets.UTF_8));
        try {
            out.write(PortTrace.HEADER + PortTrace.FORMAT + "\n");
            out.flush();
        } catch (IOException e) {
            try (out) {
                throw e;
            }
        }
        thread.setDaemon(true);
        thread.start();
    }

    private static boolean isTrace(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(PortTrace.HEADER.length()), StandardCharsets.US_ASCII)
                    .equals(PortTrace.HEADER);
        }
    }

    @Override
    public void record(PortSpec port, TraceEntry entry) {
        if (!closed && !pending.offer(new Pending(port, entry))) {
            dropped.incrementAndGet();
        }
    }

    private void drain() {
        try (out) {
            while (!closed || !pending.isEmpty()) {
                Pending next = pending.poll(IDLE_MILLIS, TimeUnit.MILLISECONDS);
                while (next != null) {
                    write(next.port(), next.entry());
                    next = pending.poll();
                }
                long missing = dropped.getAndSet(0);
                if (missing > 0) {
                    out.write("# " + missing + " lines are missing above: the disk was too slow\n");
                }
                out.flush();
            }
        } catch (IOException | InterruptedException e) {
            closed = true;
            pending.clear();
            System.getLogger("com.ergolink.serial")
                    .log(Level.WARNING, "the trace " + file + " ends early: " + e.getMessage());
        }
    }

    private void write(PortSpec port, TraceEntry entry) throws IOException {
        String time = BigDecimal.valueOf(ChronoUnit.MICROS.between(Instant.EPOCH, entry.time()), 6)
                .toPlainString();
        Integer number = numbers.get(port);
        if (number == null) {
            number = numbers.size() + 1;
            numbers.put(port, number);
            out.write(time + " " + number + " port " + port.toString().replaceAll("\\p{Cntrl}", "?") + "\n");
        }
        String bytes = entry.bytes().length == 0 ? "" : " " + ByteText.of(entry.bytes());
        out.write(time + " " + number + " " + entry.type().word + bytes + "\n");
    }

    @Override
    public void close() {
        closed = true;
        try {
            thread.join(LAST_WRITE.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
