package com.ergolink.loader;

import com.ergolink.api.RefusedException;
import com.ergolink.api.Registration;
import com.ergolink.api.port.DriverLoader;
import com.ergolink.api.port.DriverRegistry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/** The watched folders of bundles, each with its thread. */
@Component(immediate = true)
public final class DriverFolders implements DriverLoader {
    private static final long POLL_MILLIS = 200;

    private final Loader loader;
    private final DriverRegistry registry;
    private final IdleComponents idle;
    private final Set<Watching> watched = ConcurrentHashMap.newKeySet();

    @Activate
    public DriverFolders(
            BundleContext context, @Reference DriverRegistry registry, @Reference ServiceComponentRuntime components) {
        loader = new Loader(context, registry);
        this.registry = registry;
        idle = new IdleComponents(components);
        loader.removeLeftovers();
    }

    @Override
    public Registration watch(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new RefusedException("there is no folder " + folder + "; make it, and put the drivers' jars into it");
        }
        Path whole = folder.toAbsolutePath().normalize();
        try {
            DriverFolder bundles = new DriverFolder(whole, loader, registry, idle);
            bundles.follow();
            Watching watching = new Watching(whole, bundles);
            watched.add(watching);
            return watching;
        } catch (IOException e) {
            throw new RefusedException("the folder " + folder + " cannot be read; check its permissions", e);
        }
    }

    @Deactivate
    void deactivate() {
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
                registry.clear(folder);
            } catch (IOException | RuntimeException e) {
                registry.report(folder, "the folder cannot be followed: " + Diagnosis.describe(e));
            }
        }

        @Override
        public void close() {
            if (watched.remove(this)) {
                timer.shutdown();
                bundles.close();
                registry.clear(folder);
            }
        }
    }
}
