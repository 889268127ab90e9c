package com.ergolink.cli;

import com.ergolink.api.Lab;
import com.ergolink.api.OpenPort;
import com.ergolink.api.PortSpec;
import com.ergolink.api.Registration;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.regex.Pattern;

/** The ports that a command has open. */
final class OpenPorts implements Registration {
    static final String NO_SERIAL_PORT =
            "this computer lists no serial port: plug the adapter in, name a port with --port, or try 'ergolink demo'";

    private static final Pattern MAY_COME_LATER = Pattern.compile("(?i)(tcp-listen|udp)://.*|(?!\\w+://).*[*?\\[{].*");

    private final Invocation invocation;
    private final Map<PortSpec, OpenPort> ports = new LinkedHashMap<>();

    /** They close with the command, before whatever it has kept so far and after whatever it keeps later. */
    static OpenPorts of(Invocation invocation) {
        invocation.keep(invocation.service(Lab.class).subscribe(new Logbook()));
        return invocation.keep(new OpenPorts(invocation));
    }

    private OpenPorts(Invocation invocation) {
        this.invocation = invocation;
    }

    OpenPorts open(List<PortSpec> specs) {
        Lab lab = invocation.service(Lab.class);
        specs.forEach(spec -> ports.put(spec, lab.open(spec)));
        return this;
    }

    /** Completes when each port has been tried once. */
    CompletableFuture<Void> settled() {
        return CompletableFuture.allOf(
                ports.values().stream().map(OpenPort::settled).toArray(CompletableFuture<?>[]::new));
    }

    /**
     * Waits until each port has been tried once, and tells of those without a device.
     *
     * @param chosen whether the user named them. A test must then not start without one of its devices
     */
    void awaitDevices(boolean chosen) throws IOException, InterruptedException {
        invocation.await(settled());
        List<String> missing = new ArrayList<>();
        ports.forEach((spec, port) -> {
            boolean needed = chosen && !MAY_COME_LATER.matcher(spec.address()).matches();
            port.settled().join().stream()
                    .filter(status -> status.found().isEmpty())
                    .map(status -> Narrator.placed(status.port(), status.reason()))
                    .forEach(needed || (ports.size() == 1 && isEmpty()) ? missing::add : invocation.screen()::say);
        });
        if (!missing.isEmpty()) {
            throw new IOException(String.join("; ", missing));
        }
        if (isEmpty()) {
            throw new IOException(ports.isEmpty() ? NO_SERIAL_PORT : "found no device: check the cables and the power");
        }
    }

    private boolean isEmpty() {
        return invocation.service(Lab.class).devices().isEmpty();
    }

    /** All at once, since each may have to wait for a stop. */
    @Override
    public void close() {
        Executor ownThread = task -> new Thread(task, "ergolink-closing").start();
        CompletableFuture.allOf(ports.values().stream()
                        .map(port -> CompletableFuture.runAsync(port::close, ownThread))
                        .toArray(CompletableFuture<?>[]::new))
                .join();
    }
}
