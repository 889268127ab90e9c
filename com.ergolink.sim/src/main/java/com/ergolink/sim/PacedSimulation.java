package com.ergolink.sim;

import com.ergolink.api.LabClock;
import com.ergolink.api.Registration;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.sim.Simulation;
import com.ergolink.api.sim.Simulator;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Keeps a simulator in step with the clock, and hands its bytes to a port when they would have crossed the wire. */
final class PacedSimulation implements Simulation {
    /** A UART passes its bytes on in lots of about this many. */
    private static final int FIFO = 16;

    private static final Duration LONGEST_NAP = Duration.ofMillis(200);

    private record Lot(SimulatedLine.Burst burst, int from, int to) {
        Instant due() {
            return burst.arrival(to - 1);
        }
    }

    private final Simulator device;
    private final Jack jack;
    private final LabClock clock;
    private final boolean trickles;
    private final Consumer<Simulation> onClose;
    private final SimulatedLine wire;
    private final Deque<Lot> lots = new ArrayDeque<>();
    private final List<BiConsumer<byte[], Instant>> listeners = new CopyOnWriteArrayList<>();
    private final Thread pacer = new Thread(this::pace);
    private final Thread reader = new Thread(this::read);
    private int peerBaud = -1;
    private volatile boolean closed;

    private PacedSimulation(
            Simulator device, Jack jack, LabClock clock, boolean trickles, Consumer<Simulation> onClose) {
        this.device = device;
        this.jack = jack;
        this.clock = withoutJumps(clock);
        this.trickles = trickles;
        this.onClose = onClose;
        wire = new SimulatedLine(device, clock.now());
    }

    /** A simulator sleeps with its computer. Otherwise it would send all the frames of a night at once. */
    private static LabClock withoutJumps(LabClock clock) {
        Instant origin = clock.now();
        long originNanos = System.nanoTime();
        return () -> {
            Instant now = clock.now();
            Instant counted = origin.plusNanos(System.nanoTime() - originNanos);
            return now.isAfter(counted.plusSeconds(1)) ? counted : now;
        };
    }

    static Simulation start(
            Simulator device, Jack jack, LabClock clock, boolean trickles, Consumer<Simulation> onClose) {
        PacedSimulation simulation = new PacedSimulation(device, jack, clock, trickles, onClose);
        for (Thread thread : List.of(simulation.pacer, simulation.reader)) {
            thread.setName("simulator " + jack.port());
            thread.setDaemon(true);
            thread.start();
        }
        return simulation;
    }

    private void read() {
        byte[] buffer = new byte[512];
        for (int count = jack.read(buffer); count >= 0; count = jack.read(buffer)) {
            Instant arrival = clock.now();
            synchronized (this) {
                tune();
                wire.write(Arrays.copyOf(buffer, count), arrival);
            }
            LockSupport.unpark(pacer);
        }
    }

    private void pace() {
        while (!closed) {
            for (Optional<Lot> lot = nextLot(); lot.isPresent(); lot = nextLot()) {
                deliver(lot.get());
            }
            Instant now = clock.now();
            LockSupport.parkNanos(Duration.between(now, nextTurn(now)).toNanos());
        }
    }

    private synchronized Optional<Lot> nextLot() {
        Instant now = clock.now();
        if (!wire.due().isAfter(now)) {
            catchUp(now);
        } else if (!lots.isEmpty()) {
            tune();
        }
        return lots.isEmpty() || lots.element().due().isAfter(now) ? Optional.empty() : Optional.of(lots.remove());
    }

    private synchronized Instant nextTurn(Instant now) {
        return Stream.of(
                        now.plus(LONGEST_NAP),
                        wire.due(),
                        lots.isEmpty() ? Instant.MAX : lots.element().due())
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private void catchUp(Instant now) {
        int baud = tune();
        for (SimulatedLine.Burst burst : wire.advance(now)) {
            int length = burst.bytes().length;
            int size = trickles ? 1 : baud == SimulatedLine.NETWORK ? length : FIFO;
            for (int from = 0; from < length; from += size) {
                lots.add(new Lot(burst, from, Math.min(length, from + size)));
            }
        }
    }

    /** What was on its way at another rate is lost. */
    private int tune() {
        int baud = jack.baud();
        if (baud != peerBaud) {
            peerBaud = baud;
            lots.clear();
            wire.baud(baud);
        }
        return baud;
    }

    private void deliver(Lot lot) {
        byte[] frame = lot.burst().bytes();
        jack.write(Arrays.copyOfRange(frame, lot.from(), lot.to()));
        if (lot.to() == frame.length) {
            listeners.forEach(listener -> listener.accept(frame, lot.burst().began()));
        }
    }

    @Override
    public String port() {
        return jack.port();
    }

    @Override
    public Journal journal() {
        return device.journal();
    }

    @Override
    public synchronized <T> T with(Function<Simulator, T> function) {
        catchUp(clock.now());
        try {
            return function.apply(device);
        } finally {
            LockSupport.unpark(pacer);
        }
    }

    @Override
    public Registration onFrame(BiConsumer<byte[], Instant> listener) {
        listeners.add(listener);
        return () -> listeners.remove(listener);
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(pacer);
        jack.close();
        onClose.accept(this);
        try {
            reader.join(Duration.ofSeconds(1).toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
