package com.ergolink.loader;

import com.ergolink.api.port.DriverRegistry;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Installs, starts, replaces and removes bundles, in such an order that a running machine always has a driver. */
final class Loader {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final BundleContext context;
    private final Bundle framework;
    private final FrameworkWiring wiring;
    private final DriverRegistry registry;
    /** Folders take turns at the framework: a resolution fails if any hook leaves during it, as another folder's may. */
    private final Object resolving = new Object();

    private final AtomicLong loads = new AtomicLong();
    private final Set<Bundle> unrefreshed = ConcurrentHashMap.newKeySet();

    Loader(BundleContext context, DriverRegistry registry) {
        this.context = context;
        this.registry = registry;
        framework = context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION);
        wiring = framework.adapt(FrameworkWiring.class);
    }

    /** A framework that keeps its bundles from one run to the next still has those of the last. */
    void removeLeftovers() {
        Arrays.stream(context.getBundles()).filter(Locations::isFromFolder).forEach(this::uninstall);
        refresh();
    }

    SideBySide beside(Set<Bundle> outgoing) {
        return new SideBySide(context, outgoing, resolving);
    }

    /** The framework takes a copy, so the file may be overwritten from then on. */
    Bundle install(Path jar) throws BadBundleException {
        JarCheck.verify(jar);
        try (InputStream content = Files.newInputStream(jar)) {
            synchronized (resolving) {
                return context.installBundle(Locations.forLoad(jar, loads.incrementAndGet()), content);
            }
        } catch (IOException | BundleException | IllegalArgumentException e) {
            throw new BadBundleException("it cannot be installed: " + e.getMessage());
        }
    }

    /** Says why it does not resolve, if it does not. */
    Optional<String> resolve(Bundle bundle) {
        synchronized (resolving) {
            return wiring.resolveBundles(List.of(bundle))
                    ? Optional.empty()
                    : Optional.of(Diagnosis.ofUnresolved(bundle, wiring));
        }
    }

    /** Starts a bundle, or removes it. That has a thread of its own, since an activator may hang. */
    void start(Bundle bundle) throws BadBundleException {
        if ((bundle.adapt(BundleRevision.class).getTypes() & BundleRevision.TYPE_FRAGMENT) != 0) {
            return;
        }
        FutureTask<Boolean> start = new FutureTask<>(() -> {
            bundle.start();
            return true;
        });
        Thread starter = new Thread(
                () -> {
                    start.run();
                    if (start.isCancelled()) {
                        uninstall(bundle);
                    }
                },
                "ergolink-start " + bundle.getSymbolicName());
        starter.setDaemon(true);
        starter.start();
        try {
            start.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            uninstall(bundle);
            throw new BadBundleException(
                    e.getCause() instanceof BundleException failure
                            ? Diagnosis.ofStart(failure)
                            : "it cannot be started: " + e.getCause());
        } catch (TimeoutException | InterruptedException e) {
            if (start.cancel(true)) {
                throw new BadBundleException("it did not start within " + PATIENCE.toSeconds() + " s");
            }
        }
    }

    /** Why a started bundle does not work, if it does not. */
    Optional<String> fault(Bundle bundle) {
        return registry.fault(bundle.getBundleId());
    }

    /** Hands the old bundle's devices to the new one, whatever their versions, and says why if that fails. */
    Optional<String> takeOver(Bundle fresh, Bundle old) {
        Optional<String> fault = fault(fresh);

        if (fault.isEmpty() && !registry.hasDriver(fresh.getBundleId()) && registry.hasDriver(old.getBundleId())) {
            return Optional.of("it offers no driver, so the one before it stays; check its components' references");
        }
        if (fault.isPresent()) {
            return fault;
        }
        registry.handOver(old.getBundleId(), fresh.getBundleId());
        return fault(fresh);
    }

    /** Its drivers hand their devices on, or stop them, before this returns. */
    void uninstall(Bundle bundle) {
        if (framework.getState() == Bundle.STOPPING) {
            return;
        }
        try {
            bundle.uninstall();
            unrefreshed.add(bundle);
        } catch (BundleException | IllegalStateException ignored) {
            // Someone else has removed it, or the framework is going down.
        }
    }

    /** Frees what was uninstalled. That restarts whoever was wired to it, so it waits while a machine is driven. */
    void refresh() {
        List<Bundle> due = unrefreshed.stream()
                .filter(bundle -> !registry.isControlling() || restartsNothing(bundle))
                .toList();
        if (due.isEmpty() || framework.getState() == Bundle.STOPPING) {
            return;
        }
        due.forEach(unrefreshed::remove);
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        synchronized (resolving) {
            wiring.refreshBundles(due, event -> done.complete(true));
            done.completeOnTimeout(false, PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
        }
    }

    private boolean restartsNothing(Bundle bundle) {
        return wiring.getDependencyClosure(List.of(bundle)).stream()
                .allMatch(each -> each.getState() == Bundle.UNINSTALLED);
    }
}
