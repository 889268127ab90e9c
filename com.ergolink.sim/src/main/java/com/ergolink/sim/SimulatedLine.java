package com.ergolink.sim;

import com.ergolink.api.SerialFormat;
import com.ergolink.api.sim.Simulator;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The cable between a host and a simulator, with no I/O and no clock. Bytes take their time at the baud rate in both
 * directions, and at a wrong baud rate or format each side hears what a UART would make of the other's signal.
 *
 * <p>The simulator takes the bytes of one write together, when the last has arrived. The host may take the device's
 * bytes at any time: each {@link Burst} tells when each of its bytes has arrived.
 */
public final class SimulatedLine {
    /** The host's baud rate on a network, where bytes take no time. */
    public static final int NETWORK = 0;

    /** Bytes that cross the wire back to back, from the start of the first to the end of the last. */
    public static final class Burst {
        private final byte[] bytes;
        private final Instant began;
        private final long nanos;

        private Burst(byte[] bytes, Instant began, long nanos) {
            this.bytes = bytes;
            this.began = began;
            this.nanos = nanos;
        }

        /** Never empty. */
        public byte[] bytes() {
            return bytes;
        }

        public Instant began() {
            return began;
        }

        /** When the byte with an index has arrived in full. */
        public Instant arrival(int index) {
            return began.plusNanos(nanos * (index + 1) / bytes.length);
        }

        public Instant ended() {
            return began.plusNanos(nanos);
        }
    }

    private final Simulator device;
    private final Deque<Burst> toDevice = new ArrayDeque<>();
    private final List<Burst> toHost = new ArrayList<>();
    private Instant now;
    private Instant hostFree;
    private Instant deviceFree;
    private int hostBaud;
    private SerialFormat hostFormat;

    /** A cable whose host is at the device's own baud rate. */
    public SimulatedLine(Simulator device, Instant start) {
        this.device = device;
        this.now = start;
        this.hostFree = start;
        this.deviceFree = start;
        this.hostBaud = device.baud();
        this.hostFormat = device.format();
    }

    /** Sets the host's baud rate, or {@link #NETWORK}, for all bytes that have not begun to cross. */
    public void baud(int baud) {
        hostBaud = baud;
    }

    /** Sets the host's format, which until then is the device's. */
    public void format(SerialFormat format) {
        hostFormat = format;
    }

    /**
     * Sends bytes to the device, after any that are still on their way.
     *
     * @return when the last of them arrives
     */
    public Instant write(byte[] bytes, Instant at) {
        Instant began = latest(latest(at, now), hostFree);
        long nanos = nanos(bytes.length, hostBaud, hostFormat);
        hostFree = began.plusNanos(nanos);
        byte[] heard = hostBaud == NETWORK
                ? bytes.clone()
                : new Uart(device.baud(), device.format()).hear(bytes, new Uart(hostBaud, hostFormat));
        if (heard.length > 0) {
            toDevice.add(new Burst(heard, began, nanos));
        }
        return hostFree;
    }

    /** When {@link #advance} has something to do next; {@link Instant#MAX} if never. Never before the present. */
    public Instant due() {
        Instant due = device.due();
        Burst next = toDevice.peek();
        return latest(now, next != null && next.ended().isBefore(due) ? next.ended() : due);
    }

    /**
     * Lets time pass for cable and device.
     *
     * @return the frames that the device has put on the line by then, in order. Their bytes arrive later, and one that
     *     waits for another also begins later.
     */
    public List<Burst> advance(Instant until) {
        for (Instant next = due(); !next.isAfter(until); next = due()) {
            step(next);
            if (!device.due().isAfter(next)) {
                step(next);
                if (!device.due().isAfter(next)) {
                    throw new IllegalStateException("the simulator is still due at " + next + " after advancing to it");
                }
            }
        }
        if (until.isAfter(now)) {
            step(until);
        }
        List<Burst> sent = List.copyOf(toHost);
        toHost.clear();
        return sent;
    }

    private void step(Instant to) {
        now = to;
        send(device.advance(to));
        while (!toDevice.isEmpty() && !toDevice.element().ended().isAfter(to)) {
            device.receive(toDevice.remove().bytes(), to);
        }
    }

    private void send(List<byte[]> frames) {
        for (byte[] frame : frames) {
            Instant began = latest(now, deviceFree);
            long nanos = hostBaud == NETWORK ? 0 : nanos(frame.length, device.baud(), device.format());
            deviceFree = began.plusNanos(nanos);
            byte[] heard = hostBaud == NETWORK
                    ? frame
                    : new Uart(hostBaud, hostFormat).hear(frame, new Uart(device.baud(), device.format()));
            if (heard.length > 0) {
                toHost.add(new Burst(heard, began, nanos));
            }
        }
    }

    private static long nanos(int bytes, int baud, SerialFormat format) {
        return baud == NETWORK ? 0 : 1_000_000_000L * bytes * format.bitsPerByte() / baud;
    }

    private static Instant latest(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }
}
