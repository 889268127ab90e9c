package com.ergolink.loader;

import com.ergolink.api.port.DriverRegistry;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;

/**
 * Keeps the bundles of one folder in step with its jars. A new jar is always loaded beside what it replaces, and the old
 * bundle goes only once the new one has its devices. An update in place would stop the old one first.
 */
final class DriverFolder {
    private final FolderWatch watch;
    private final Loader loader;
    private final DriverRegistry registry;
    private final IdleComponents idle;
    private final Set<Path> known = new HashSet<>();
    private final Set<Path> faulty = new HashSet<>();
    private final Map<Path, Bundle> working = new HashMap<>();

    /** Installed, but not started yet; those that do not resolve stay here until others arrive. */
    private final Map<Path, Bundle> waiting = new TreeMap<>();

    /** The working jars with a component that stays off, and what was said of it. */
    private final Map<Path, String> idling = new HashMap<>();

    private boolean closed;

    DriverFolder(Path folder, Loader loader, DriverRegistry registry, IdleComponents idle) throws IOException {
        this.loader = loader;
        this.registry = registry;
        this.idle = idle;
        watch = new FolderWatch(folder);
    }

    synchronized void follow() throws IOException {
        if (closed) {
            return;
        }
        FolderWatch.Changes changes = watch.look();
        if (!changes.ready().isEmpty()) {
            load(changes.ready());
        }
        changes.gone().forEach(this::unload);
        loader.refresh();
        if (!changes.ready().isEmpty() || !changes.gone().isEmpty() || !idling.isEmpty()) {
            idling.keySet().retainAll(working.keySet());
            working.forEach(this::tellIfIdle);
        }
    }

    private void tellIfIdle(Path jar, Bundle bundle) {
        Optional<String> reason = faulty.contains(jar) ? Optional.empty() : idle.firstOf(bundle);
        if (reason.isPresent() && !reason.get().equals(idling.put(jar, reason.get()))) {
            registry.report(jar, reason.get());
        } else if (reason.isEmpty() && idling.remove(jar) != null && !faulty.contains(jar)) {
            registry.clear(jar);
        }
    }

    private void load(List<Path> jars) {
        Set<Bundle> outgoing = Stream.concat(jars.stream(), waiting.keySet().stream())
                .map(working::get)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        try (SideBySide permit = loader.beside(outgoing)) {
            // All are installed before any is started, so that their order does not matter.
            jars.forEach(this::install);
            for (Map.Entry<Path, Bundle> jar : new TreeMap<>(waiting).entrySet()) {
                loader.resolve(jar.getValue())
                        .ifPresentOrElse(
                                reason -> report(jar.getKey(), reason), () -> start(jar.getKey(), jar.getValue()));
            }
        }
    }

    private void install(Path jar) {
        known.add(jar);
        idling.remove(jar);
        faulty.remove(jar);
        registry.clear(jar);
        Optional.ofNullable(waiting.remove(jar)).ifPresent(loader::uninstall);
        try {
            Bundle bundle = loader.install(jar);
            if (watch.isAtRest(jar)) {
                waiting.put(jar, bundle);
            } else {
                loader.uninstall(bundle);
            }
        } catch (BadBundleException e) {
            if (watch.isAtRest(jar)) {
                report(jar, e.reason());
            }
        }
    }

    private void start(Path jar, Bundle fresh) {
        waiting.remove(jar);
        faulty.remove(jar);
        registry.clear(jar);
        try {
            loader.start(fresh);
        } catch (BadBundleException e) {
            report(jar, e.reason());
            return;
        }
        Bundle old = working.get(jar);
        Optional<String> fault = old == null ? loader.fault(fresh) : loader.takeOver(fresh, old);
        fault.ifPresent(reason -> report(jar, reason));
        if (old != null && fault.isPresent()) {
            loader.uninstall(fresh);
        } else {
            Optional.ofNullable(working.put(jar, fresh)).ifPresent(loader::uninstall);
        }
    }

    private void report(Path jar, String reason) {
        faulty.add(jar);
        registry.report(jar, reason);
    }

    private void unload(Path jar) {
        known.remove(jar);
        faulty.remove(jar);
        Optional.ofNullable(waiting.remove(jar)).ifPresent(loader::uninstall);
        Optional.ofNullable(working.remove(jar)).ifPresent(loader::uninstall);
        registry.clear(jar);
    }

    synchronized void close() {
        closed = true;
        List.copyOf(known).forEach(this::unload);
        loader.refresh();
    }
}
