package com.ergolink.serial.bundles;

import com.ergolink.api.Drivers;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Registration;
import com.ergolink.serial.core.Failures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleContext;

/** The watched folders of bundles, each with its thread. */
public final class DriverFolders implements AutoCloseable {
    private static final long POLL_MILLIS = 200;

    private final Loader loader;
    private final Failures failures;
    private final Set<Watching> watched = ConcurrentHashMap.newKeySet();

    public DriverFolders(BundleContext context, DriverServices services, Swaps ports) {
        loader = new Loader(context, services, ports);
        failures = services.drivers().failures();
        loader.removeLeftovers();
    }

    /** See {@link Drivers#watch}. */
    public Registration watch(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new RefusedException("there is no folder " + folder + "; make it, and put the drivers' jars into it");
        }
        Path whole = folder.toAbsolutePath().normalize();
        try {
            DriverFolder bundles = new DriverFolder(whole, loader, failures);
            bundles.follow();
            Watching watching = new Watching(whole, bundles);
            watched.add(watching);
            return watching;
        } catch (IOException e) {
            throw new RefusedException("the folder " + folder + " cannot be read; check its permissions", e);
        }
    }

    @Override
    public void close() {
        watched.forEach(Watching::close);
    }

    private final class Watching implements Registration {
        private final Path folder;
        private final DriverFolder bundles;
        private final ScheduledExecutorService timer;

        Watching(Path folder, DriverFolder bundles) {
            this.folder = folder;
            this.bundles = bundles;
            timer = Executors.newSingleThreadScheduledExecutor(work -> {
                Thread thread = new Thread(work, "ergolink-drivers " + folder);
                thread.setDaemon(true);
                return thread;
            });
            timer.scheduleWithFixedDelay(this::follow, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
        }

        private void follow() {
            try {
                bundles.follow();
                failures.clear(folder);
            } catch (IOException | RuntimeException e) {
                failures.report(folder, folder.toString(), "the folder cannot be followed: " + Failures.describe(e));
            }
        }

        @Override
        public void close() {
            if (watched.remove(this)) {
                timer.shutdown();
                bundles.close();
                failures.clear(folder);
            }
        }
    }
}
