package com.ergolink.testkit;

import com.ergolink.api.OpenPort;
import com.ergolink.api.PortSpec;
import com.ergolink.api.PortStatus;
import com.ergolink.api.RefusedException;
import com.ergolink.api.port.PortUser;
import com.ergolink.api.port.Transport;
import com.ergolink.api.scheme.Endpoint;
import com.ergolink.serial.stepped.SteppedPort;
import com.ergolink.serial.stepped.SteppedTransport;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The real transport core with one port, run by whoever waits. */
final class BenchTransport implements Transport {
    private static final Duration LONGEST_STOP = Duration.ofMinutes(5);

    private final VirtualTime time;
    private final Function<PortSpec, Endpoint> endpoints;
    private final SteppedTransport transport;
    private @Nullable SteppedPort loop;
    private @Nullable VirtualRunner runner;
    private boolean running;

    BenchTransport(VirtualTime time, Function<PortSpec, Endpoint> endpoints, SteppedTransport transport) {
        this.time = time;
        this.endpoints = endpoints;
        this.transport = transport;
    }

    @Override
    public OpenPort open(PortSpec port, PortUser user) {
        if (loop != null && !loop.isOver()) {
            throw new RefusedException("a bench has one port, and that is open");
        }
        SteppedPort opened = transport.open(endpoints.apply(port), user);
        loop = opened;
        runner = new VirtualRunner(opened, time);
        return new OpenPort() {
            @Override
            public CompletableFuture<List<PortStatus>> settled() {
                return opened.settled().thenApply(List::of);
            }

            /** From within an action it cannot wait, since the port may be in the middle of a call. */
            @Override
            public void close() {
                opened.close();
                if (!running) {
                    run(time.now().plus(LONGEST_STOP), opened::isOver);
                }
            }
        };
    }

    void run(Instant end, BooleanSupplier condition) {
        if (running) {
            throw new IllegalStateException("an action, a subscriber or a driver cannot run the bench");
        }
        running = true;
        try {
            if (runner == null) {
                time.await(end, condition);
            } else {
                runner.run(end, condition);
            }
        } finally {
            running = false;
        }
    }

    void stall(Duration duration) {
        if (runner == null) {
            throw new IllegalStateException("the port is not open yet");
        }
        runner.stall(duration);
    }
}
