package com.ergolink.testkit;

import com.ergolink.api.FlowControl;
import com.ergolink.api.PortSpec;
import com.ergolink.api.SerialFormat;
import com.ergolink.api.scheme.ByteStream;
import com.ergolink.api.scheme.Endpoint;
import com.ergolink.api.scheme.Receiver;
import com.ergolink.api.sim.Simulator;
import com.ergolink.sim.SimulatedLine;
import com.ergolink.testkit.Interference.Piece;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What lies between the {@link Bench}'s port and its simulator. The simulator runs on whether or not it is plugged in. */
public final class Cable {
    /** A UART hands over its bytes in lots of about this many. */
    private static final int FIFO = 16;

    private static final String UNPLUGGED = "the port has gone; check the cable and the adapter";

    private final VirtualTime time;
    private final List<SimulatedLine> wires = new ArrayList<>();
    private Simulator simulator;
    private SimulatedLine wire;
    private Interference interference = Interference.NONE;
    private Duration replyDelay = Duration.ZERO;
    private @Nullable Plug plug;
    private boolean serial = true;
    private boolean pluggedIn = true;
    private int baud;
    private SerialFormat format;
    private Instant hostServed = Instant.MIN;
    private Instant deviceServed = Instant.MIN;

    Cable(Simulator simulator, VirtualTime time) {
        this.time = time;
        this.simulator = simulator;
        baud = simulator.baud();
        format = simulator.format();
        wire = lay(simulator);
        time.add(new Devices());
    }

    private SimulatedLine lay(Simulator device) {
        SimulatedLine laid = new SimulatedLine(device, time.now());
        laid.baud(baud);
        laid.format(format);
        wires.add(laid);
        return laid;
    }

    /** Replaces what the line does to bytes from now on; {@link Interference#NONE} makes it clean again. */
    public void interfere(Interference next) {
        interference = next;
    }

    /** Holds back all that the device sends, whatever the interference: it seems to take that much longer to answer. */
    public void delayReplies(Duration delay) {
        replyDelay = delay;
    }

    /** Pulls the adapter: the port breaks, and cannot be opened. */
    public void unplug() {
        pluggedIn = false;
        Plug pulled = plug;
        plug = null;
        if (pulled != null) {
            pulled.receiver.ended(UNPLUGGED);
        }
    }

    public void replug() {
        pluggedIn = true;
    }

    /** Moves the far end to another device, which the host's port does not notice. The earlier one runs on. */
    public void leadTo(Simulator other) {
        simulator = other;
        wire = lay(other);
    }

    /** Makes bytes arrive at the host that the device never sent. */
    public void inject(byte[] bytes) {
        deliver(bytes.clone(), time.now());
    }

    Simulator simulator() {
        return simulator;
    }

    void overNetwork() {
        serial = false;
        tune(SimulatedLine.NETWORK);
    }

    private void tune(int rate) {
        baud = rate;
        wire.baud(rate);
    }

    Endpoint endpoint(PortSpec port) {
        return new Endpoint() {
            @Override
            public PortSpec port() {
                return port;
            }

            @Override
            public boolean isSerial() {
                return serial;
            }

            @Override
            public ByteStream open(Receiver receiver) throws IOException {
                if (!pluggedIn) {
                    throw new IOException("no such port; check the name and the cable");
                }
                Plug opened = new Plug(receiver);
                plug = opened;
                return opened;
            }
        };
    }

    private void toDevice(byte[] bytes) {
        for (Piece piece : interference.apply(new Piece(Direction.TO_DEVICE, bytes, Duration.ZERO))) {
            SimulatedLine target = wire;
            boolean queued = !deviceServed.isBefore(time.now());
            if (piece.delay().isZero() && !queued) {
                target.write(piece.bytes(), time.now());
            } else {
                deviceServed = later(deviceServed, time.now().plus(piece.delay()));
                time.at(deviceServed, () -> target.write(piece.bytes(), time.now()));
            }
        }
    }

    private void toHost(SimulatedLine.Burst burst) {
        long nanos = Duration.between(burst.began(), burst.ended()).toNanos();
        int length = burst.bytes().length;
        int sent = 0;
        for (Piece piece : interference.apply(new Piece(Direction.TO_HOST, burst.bytes(), replyDelay))) {
            byte[] bytes = piece.bytes();
            for (int from = 0; from < bytes.length; from += serial ? FIFO : bytes.length) {
                byte[] lot =
                        Arrays.copyOfRange(bytes, from, serial ? Math.min(from + FIFO, bytes.length) : bytes.length);
                sent += lot.length;
                deliver(lot, burst.began().plusNanos(nanos * sent / length).plus(piece.delay()));
            }
        }
    }

    private void deliver(byte[] bytes, Instant at) {
        hostServed = later(hostServed, at);
        time.at(hostServed, () -> {
            if (plug != null) {
                plug.receiver.received(bytes);
            }
        });
    }

    private static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }

    private final class Devices implements VirtualTime.Actor {
        @Override
        public Instant due() {
            Instant due = Instant.MAX;
            for (SimulatedLine each : wires) {
                Instant next = each.due();
                due = next.isBefore(due) ? next : due;
            }
            return due;
        }

        @Override
        public void advance(Instant now) {
            for (SimulatedLine each : wires) {
                List<SimulatedLine.Burst> bursts = each.advance(now);
                if (each.equals(wire)) {
                    bursts.forEach(Cable.this::toHost);
                }
            }
        }
    }

    private final class Plug implements ByteStream {
        private final Receiver receiver;

        Plug(Receiver receiver) {
            this.receiver = receiver;
        }

        @Override
        public void write(byte[] bytes) throws IOException {
            if (!equals(plug)) {
                throw new IOException(UNPLUGGED);
            }
            toDevice(bytes);
        }

        @Override
        public void configure(int rate, SerialFormat format, FlowControl flow) {
            Cable.this.format = format;
            wire.format(format);
            tune(rate);
        }

        @Override
        public void close() {
            if (equals(plug)) {
                plug = null;
            }
        }
    }
}
