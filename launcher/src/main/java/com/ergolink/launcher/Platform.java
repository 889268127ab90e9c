package com.ergolink.launcher;

import com.ergolink.api.Lab;
import com.ergolink.api.State;
import com.ergolink.api.launch.SavedSettings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.felix.framework.Felix;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkEvent;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.launch.Framework;
import org.osgi.service.cm.ConfigurationAdmin;

/** A running Felix, into which the distribution's bundles are loaded as their services are asked for. */
final class Platform implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    private static final Set<State> DRIVEN =
            EnumSet.of(State.PENDING, State.CONTROLLED, State.AWAITING_START, State.PAUSED);

    private final Distribution distribution;
    private final Storage storage;
    private final Framework framework;
    private final Consumer<String> errors;
    private final BundleStarter starter;
    private final Object closing = new Object();
    private boolean closed;

    private Platform(Distribution distribution, Storage storage, Framework framework, Consumer<String> errors) {
        this.distribution = distribution;
        this.storage = storage;
        this.framework = framework;
        this.errors = errors;
        starter = new BundleStarter(distribution, context(), errors);
    }

    static Platform start(Distribution distribution, Consumer<String> errors) throws IOException {
        Map<String, Object> properties = properties(distribution);
        Storage storage = Storage.in(Path.of(System.getProperty("java.io.tmpdir")));
        properties.put(Constants.FRAMEWORK_STORAGE, storage.framework().toString());
        Framework framework = new Felix(properties);
        try {
            framework.start();
        } catch (BundleException | RuntimeException e) {
            storage.close();
            throw new IOException(e.getMessage(), e);
        }
        Platform platform = new Platform(distribution, storage, framework, errors);
        platform.context().addFrameworkListener(platform::report);
        platform.context().addBundleListener(platform.starter);
        platform.starter.provide(ConfigurationAdmin.class.getName());
        return platform;
    }

    private static Map<String, Object> properties(Distribution distribution) throws IOException {
        Map<String, Object> properties = new HashMap<>();
        properties.put(
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
                distribution.apiPackages() + ",org.osgi.service.cm;version=1.6.1");
        properties.put(Constants.FRAMEWORK_BEGINNING_STARTLEVEL, String.valueOf(distribution.highestStartLevel()));
        // A new version of a driver may be the very same bundle, built again.
        properties.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
        // The JVM's URL handlers belong to the program that embeds us.
        properties.put("felix.service.urlhandlers", "false");
        properties.put("felix.cache.locking", "false");
        properties.put("felix.cm.pm", "memory");
        // Otherwise Jetty listens on every address as soon as it starts.
        properties.put("org.apache.felix.http.require.config", "true");
        // Gogo would run a profile from the working directory, or else read its own through a URL handler.
        properties.put("gosh.home", distribution.libraries().toString());
        // The end of the console's input does not end a test.
        properties.put("gosh.args", "--noshutdown");
        return properties;
    }

    /** Checks the settings and hands them to Config Admin, so that no component ever starts without its own. */
    void configure(Optional<Path> chosen) {
        Path folder = chosen.orElseGet(distribution::settings);
        // Once changes were saved there they count for good, also when an administrator starts the program.
        Optional<Path> users = Optional.of(UserFolders.settings())
                .filter(own -> distribution.isOwnSettings(folder))
                .filter(own -> Files.isDirectory(own) || !Files.isWritable(folder));
        SettingsFolder settings;
        try {
            settings = new SettingsFolder(
                    folder, users, distribution.ownJars(), service(ConfigurationAdmin.class), errors);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        context().registerService(SavedSettings.class, settings, null);
        context().addBundleListener((SynchronousBundleListener) event -> {
            if (event.getType() == BundleEvent.INSTALLED || event.getType() == BundleEvent.UPDATED) {
                settings.checkAgainst(event.getBundle());
            }
        });
    }

    <S> S service(Class<S> type) {
        if (framework.getState() != Bundle.ACTIVE) {
            throw new IllegalStateException("Ergolink is closed");
        }
        starter.provide(type.getName());
        return find(type)
                .orElseThrow(() -> new IllegalStateException("no bundle provides the service " + type.getName()));
    }

    /** Has the libraries unpack their native code into our own folder, which a later process removes if we cannot. */
    void takeTemporaryFiles() {
        for (String property : List.of("jline.tmpdir", "jna.tmpdir", "ergolink.tmpdir")) {
            System.getProperties().putIfAbsent(property, storage.folder().toString());
        }
    }

    void openConsole() {
        starter.start("org.apache.felix.gogo.shell");
    }

    private <S> Optional<S> find(Class<S> type) {
        ServiceReference<S> reference = context().getServiceReference(type);
        return Optional.ofNullable(reference).map(context()::getService);
    }

    private BundleContext context() {
        return framework.getBundleContext();
    }

    private void report(FrameworkEvent event) {
        if (event.getType() == FrameworkEvent.ERROR && event.getThrowable() != null) {
            System.getLogger("com.ergolink.launcher")
                    .log(
                            System.Logger.Level.INFO,
                            event.getBundle().getSymbolicName() + " failed",
                            event.getThrowable());
            errors.accept(event.getBundle().getSymbolicName() + ": " + describe(event.getThrowable()));
        }
    }

    static String describe(Throwable failure) {
        Throwable cause = failure.getCause();
        return failure.getMessage() + (cause == null ? "" : " (" + cause + ")");
    }

    /** Stops the machines before any bundle, since a bundle may take its time. A second caller waits for the first. */
    @Override
    public void close() {
        synchronized (closing) {
            if (closed) {
                return;
            }
            closed = true;
            boolean interrupted = Thread.interrupted();
            try (storage) {
                if (framework.getState() == Bundle.ACTIVE) {
                    find(Lab.class).ifPresent(this::stopMachines);
                }
                framework.stop();
                if (framework.waitForStop(PATIENCE.toMillis()).getType() == FrameworkEvent.WAIT_TIMEDOUT) {
                    errors.accept("a bundle did not stop within " + PATIENCE.toSeconds() + " s");
                }
            } catch (BundleException | IOException e) {
                errors.accept("cannot stop the framework: " + describe(e));
            } catch (InterruptedException e) {
                interrupted = true;
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** A machine that is only watched is left alone. */
    private void stopMachines(Lab lab) {
        CompletableFuture.allOf(lab.devices().stream()
                        .filter(device -> DRIVEN.contains(device.status().state()))
                        .map(device -> device.stop("Ergolink is closing"))
                        .toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }
}
