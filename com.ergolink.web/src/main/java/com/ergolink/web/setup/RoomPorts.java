package com.ergolink.web.setup;

import com.ergolink.api.Lab;
import com.ergolink.api.OpenPort;
import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ports that the dashboard holds open: those that it was given at its start, and those added in the page. */
public final class RoomPorts implements AutoCloseable {
    private static final int MOST = 64;
    private static final Pattern NETWORK = Pattern.compile("(?i)(tcp|tcp-listen|udp|lsl)://.+");
    private static final Pattern SERIAL = Pattern.compile("(?i:COM)\\d{1,3}"
            + "|/dev/(tty[A-Za-z.][\\w.-]*|cu\\.[\\w.-]+|rfcomm\\d+|pts/\\d+|serial/by-(id|path)/\\w[\\w.:#+=@-]*)");

    private record Held(PortSpec spec, OpenPort port) {}

    private final Lab lab;
    private final RoomFile file;
    private final Map<String, Held> byAddress = new LinkedHashMap<>();

    public RoomPorts(Lab lab, RoomFile file) {
        this.lab = lab;
        this.file = file;
    }

    /** Where a given port was also added in the page, the given one holds if it has options. */
    public synchronized void open(List<PortSpec> given) {
        Map<String, PortSpec> specs = new LinkedHashMap<>();
        given.forEach(spec -> specs.put(spec.address(), spec));
        for (PortSpec saved : file.ports()) {
            specs.merge(
                    saved.address(), saved, (first, second) -> first.options().isEmpty() ? second : first);
        }
        specs.values().forEach(this::hold);
    }

    /** Opens a port and saves it. One that is open at this address is opened anew, with these options. */
    public synchronized void add(PortSpec spec) throws IOException {
        requireHarmless(spec);
        List<PortSpec> others = savedWithout(spec.address());
        if (others.size() >= MOST) {
            throw new RefusedException("at most " + MOST + " ports can be added: remove one first");
        }
        requireFreeName(spec);
        Held before = byAddress.remove(spec.address());
        if (before != null) {
            before.port().close();
        }
        try {
            hold(spec);
            file.savePorts(Stream.concat(others.stream(), Stream.of(spec)).toList());
        } catch (IOException | RefusedException e) {
            release(spec.address());
            if (before != null) {
                hold(before.spec());
            }
            throw e;
        }
    }

    /** Closes and forgets a port that was added in the page, and tells whether there was one. */
    public synchronized boolean remove(String address) throws IOException {
        if (!isSaved(address)) {
            return false;
        }
        file.savePorts(savedWithout(address));
        release(address);
        return true;
    }

    public synchronized boolean holds(String address) {
        return byAddress.containsKey(address);
    }

    public synchronized List<Map<String, Object>> toJson() {
        return byAddress.values().stream()
                .map(Held::spec)
                .map(spec -> Map.<String, Object>of(
                        "address", spec.address(), "options", spec.options(), "saved", isSaved(spec.address())))
                .toList();
    }

    /** All at once, since each may have to wait for a stop. */
    @Override
    public synchronized void close() {
        Executor ownThread = task -> new Thread(task, "ergolink-closing").start();
        CompletableFuture.allOf(byAddress.values().stream()
                        .map(held -> CompletableFuture.runAsync(held.port()::close, ownThread))
                        .toArray(CompletableFuture<?>[]::new))
                .join();
        byAddress.clear();
    }

    private void hold(PortSpec spec) {
        byAddress.put(spec.address(), new Held(spec, lab.open(spec)));
    }

    private void release(String address) {
        Optional.ofNullable(byAddress.remove(address))
                .ifPresent(held -> held.port().close());
    }

    private boolean isSaved(String address) {
        return file.ports().stream().anyMatch(spec -> spec.address().equals(address));
    }

    private List<PortSpec> savedWithout(String address) {
        return file.ports().stream()
                .filter(spec -> !spec.address().equals(address))
                .toList();
    }

    private void requireFreeName(PortSpec spec) {
        spec.option("name").ifPresent(name -> {
            Stream<String> ofPorts = byAddress.values().stream()
                    .filter(held -> held.spec().option("name").equals(Optional.of(name)))
                    .map(held -> held.spec().address());
            if (Stream.concat(
                            ofPorts,
                            lab.device(name).map(device -> device.info().port()).stream())
                    .anyMatch(address -> !address.equals(spec.address()))) {
                throw new RefusedException("another port has the name " + name + ": give each its own");
            }
        });
    }

    /** Whoever has the token must not get at a file, and a replay, a pattern or a vendor's option could name one. */
    private static void requireHarmless(PortSpec spec) {
        if (!NETWORK.matcher(spec.address()).matches() && !isSerial(spec.address())) {
            throw new RefusedException("'" + spec.address() + "' is no port that can be added here: give a serial port"
                    + " such as COM3 or /dev/ttyUSB0, or an address such as tcp://192.168.1.20:4001");
        }
        if (spec.options().keySet().stream().anyMatch(name -> name.contains("."))) {
            throw new RefusedException("a vendor's own options can only be given on the command line, with --port");
        }
    }

    /** A link counts for what it leads to, such as a name that udev made. */
    private static boolean isSerial(String address) {
        try {
            return SERIAL.matcher(address).matches()
                    || (address.startsWith("/")
                            && SERIAL.matcher(Path.of(address).toRealPath().toString())
                                    .matches());
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }
}
