package com.ergolink.serial.core;

import com.ergolink.api.driver.Link;
import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;

/** The bytes that have arrived and were not read yet, each with its time. When it is full, the oldest go. */
final class Inbox {
    static final int CAPACITY = 64 * 1024;

    private static final class Chunk {
        final byte[] bytes;
        final Instant stamp;
        final long nanosPerByte;

        Chunk(byte[] bytes, Instant stamp, long nanosPerByte) {
            this.bytes = bytes;
            this.stamp = stamp;
            this.nanosPerByte = nanosPerByte;
        }

        Instant arrival(int index) {
            return stamp.minusNanos((bytes.length - 1L - index) * nanosPerByte);
        }
    }

    private final Deque<Chunk> chunks = new ArrayDeque<>();
    private int position;
    private int size;
    private long changes;
    private Instant arrival;

    Inbox(Instant now) {
        arrival = now;
    }

    /** Adds bytes whose last one arrived at the stamp. */
    synchronized void add(byte[] bytes, Instant stamp, long nanosPerByte) {
        if (bytes.length == 0) {
            return;
        }
        chunks.add(new Chunk(bytes, stamp, nanosPerByte));
        size += bytes.length;
        changes++;
        while (size > CAPACITY && chunks.size() > 1) {
            size -= chunks.remove().bytes.length - position;
            position = 0;
        }
    }

    /** The next byte, if it arrived by the deadline; otherwise {@link Link#NOTHING}. */
    synchronized int take(Instant deadline) {
        Chunk chunk = chunks.peek();
        if (chunk == null) {
            return Link.NOTHING;
        }
        Instant arrived = chunk.arrival(position);
        if (arrived.isAfter(deadline)) {
            return Link.NOTHING;
        }
        arrival = arrived;
        int value = chunk.bytes[position++] & 0xFF;
        size--;
        changes++;
        if (position == chunk.bytes.length) {
            chunks.remove();
            position = 0;
        }
        return value;
    }

    /** When the byte that was taken last had arrived. */
    synchronized Instant arrival() {
        return arrival;
    }

    synchronized boolean isEmpty() {
        return size == 0;
    }

    /** Rises whenever bytes are added or taken. */
    synchronized long changes() {
        return changes;
    }

    synchronized void clear() {
        chunks.clear();
        position = 0;
        size = 0;
    }

    synchronized Inbox copy() {
        Inbox copy = new Inbox(arrival);
        copy.chunks.addAll(chunks);
        copy.position = position;
        copy.size = size;
        return copy;
    }

    /** The first of the unread bytes, which stay unread. */
    byte[] peek(int most) {
        Inbox copy = copy();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        while (!copy.isEmpty() && bytes.size() < most) {
            bytes.write(copy.take(Instant.MAX));
        }
        return bytes.toByteArray();
    }
}
