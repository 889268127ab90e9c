package com.ergolink.serial.scheme;

import com.ergolink.api.scheme.Receiver;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;

/** Blocks on a line, so that each byte is stamped as it arrives, whatever the port's own thread is doing. */
final class ReaderThread {
    private static final int STACK_BYTES = 256 * 1024;
    private static final int FLOOD_BYTES = 4096;
    private static final Duration BREATH = Duration.ofMillis(2);
    private static final Duration LAST_READ = Duration.ofSeconds(1);

    private final Thread thread;

    /** A line's blocking read. */
    interface Source {
        /** Waits for bytes, and throws when no more will come. */
        byte[] read() throws IOException;
    }

    ReaderThread(String address, Source source, Receiver receiver) {
        thread = new Thread(null, () -> pump(source, receiver), "ergolink-read " + address, STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
    }

    private static void pump(Source source, Receiver receiver) {
        try {
            while (true) {
                byte[] bytes = source.read();
                if (bytes.length > 0) {
                    receiver.received(bytes);
                }
                // Neither a flood nor a read that keeps coming back empty may take a whole core.
                if (bytes.length == 0 || bytes.length >= FLOOD_BYTES) {
                    LockSupport.parkNanos(BREATH.toNanos());
                }
            }
        } catch (IOException e) {
            receiver.ended(Objects.toString(e.getMessage(), "the link was lost"));
        }
    }

    /** Waits for it to end, once its stream is closed: it must not read from whatever is opened next. */
    void join() {
        try {
            thread.join(LAST_READ.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
