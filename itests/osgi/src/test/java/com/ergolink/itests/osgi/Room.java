package com.ergolink.itests.osgi;

import com.ergolink.api.Drivers;
import com.ergolink.api.Lab;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** A lab with a treadmill of each protocol and a radar, on pseudo-terminals, and a watched drivers folder. */
final class Room {
    static final Map<String, String> MODELS = Map.of(
            "coscom2",
            "coscom2-treadmill",
            "coscom3",
            "coscom3-treadmill",
            "coscom4",
            "coscom4-treadmill",
            "daum",
            "daum-run",
            "symeo",
            "symeo");

    private static final Duration PATIENCE = Duration.ofSeconds(40);

    final Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "room");
    final Path jars = Files.createDirectory(folder.resolve("drivers"));
    final Drivers drivers;
    final Lab lab;

    private final BundleContext context;
    private final Map<String, Station> stations = new TreeMap<>();

    Room(BundleContext context) throws Exception {
        this.context = context;
        lab = service(Lab.class);
        drivers = service(Drivers.class);
        drivers.watch(jars);
        for (Map.Entry<String, String> model : MODELS.entrySet()) {
            stations.put(model.getKey(), new Station(this, model.getKey(), model.getValue()));
        }
        Thread operator = new Thread(this::renewLeases, "operator");
        operator.setDaemon(true);
        operator.start();
    }

    private void renewLeases() {
        while (true) {
            stations.values().forEach(Station::renew);
            LockSupport.parkNanos(Duration.ofMillis(200).toNanos());
        }
    }

    <S> S service(Class<S> type) throws Exception {
        await(type.getSimpleName(), () -> context.getServiceReference(type) != null);
        return context.getService(context.getServiceReference(type));
    }

    Optional<Bundle> bundle(String name) {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .findFirst();
    }

    Station station(String driver) {
        return stations.get(driver);
    }

    Collection<Station> stations() {
        return stations.values();
    }

    /** Starts a workout on each belt that has none, and waits until all are at speed. */
    void getGoing() throws Exception {
        for (Station station : stations()) {
            station.start();
        }
        for (Station station : stations()) {
            station.awaitSteady();
        }
    }

    /** Removes the folder's jars, and waits until the distribution's drivers are alone again. */
    void clearFolder() throws Exception {
        try (Stream<Path> files = Files.list(jars)) {
            for (Path jar : files.toList()) {
                Files.delete(jar);
            }
        }
        await(
                "the folder's bundles to go",
                () -> drivers.failures().isEmpty()
                        && Arrays.stream(context.getBundles())
                                .noneMatch(bundle -> bundle.getLocation()
                                        .contains(folder.getFileName().toString())));
    }

    /** Waits until a jar is reported, with these words. */
    void awaitFailure(Path jar, String words) throws Exception {
        try {
            await(
                    jar + ": " + words,
                    () -> drivers.failures().stream()
                            .anyMatch(failure -> failure.file().equals(jar.toString())
                                    && failure.reason().contains(words)));
        } catch (AssertionError e) {
            // Pax Exam shows only the innermost cause.
            throw new AssertionError(e.getMessage() + "; there are " + drivers.failures());
        }
    }

    static void await(String what, Callable<Boolean> condition) throws Exception {
        long start = System.nanoTime();
        while (!condition.call()) {
            if (System.nanoTime() - start > PATIENCE.toNanos()) {
                throw new AssertionError("waited in vain for " + what);
            }
            Thread.sleep(20);
        }
    }
}
