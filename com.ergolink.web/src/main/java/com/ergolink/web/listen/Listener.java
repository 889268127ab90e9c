package com.ergolink.web.listen;

import com.ergolink.web.http.Lane;
import com.ergolink.web.http.Router;
import com.ergolink.web.http.Secrets;
import jakarta.servlet.Servlet;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.bundle.Requirement;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.servlet.whiteboard.HttpWhiteboardConstants;

/**
 * A Jetty of our own, with the router on its whiteboard and on no other. It exists only while its configuration does.
 * This is the one place that knows which HTTP whiteboard is in use.
 */
@Requirement(namespace = "osgi.implementation", name = "osgi.http", version = "2.0")
public final class Listener implements AutoCloseable {
    private static final String FACTORY = "org.apache.felix.http";
    private static final String NAME = FACTORY + ".name";
    private static final Duration START_UP = Duration.ofSeconds(30);
    private static final Duration IDLE = Duration.ofSeconds(20);

    private final Address address;
    private final Configuration configuration;
    private final ServiceRegistration<Servlet> servlet;

    private Listener(Address address, Configuration configuration, ServiceRegistration<Servlet> servlet) {
        this.address = address;
        this.configuration = configuration;
        this.servlet = servlet;
    }

    /** Returns once the router answers. */
    public static Listener start(
            BundleContext context,
            ConfigurationAdmin admin,
            Address address,
            Optional<ServerCertificate> certificate,
            Router router)
            throws IOException {
        String name = "ergolink-" + address.port();
        Map<String, Object> whiteboard = Map.of(
                HttpWhiteboardConstants.HTTP_WHITEBOARD_SERVLET_PATTERN,
                "/*",
                HttpWhiteboardConstants.HTTP_WHITEBOARD_TARGET,
                "(" + NAME + "=" + name + ")");
        Listener listener = new Listener(
                address,
                admin.createFactoryConfiguration(FACTORY, "?"),
                context.registerService(Servlet.class, router, FrameworkUtil.asDictionary(whiteboard)));
        try {
            Map<String, Object> settings = settings(name, address);
            if (certificate.isPresent()) {
                listener.configureTls(settings, certificate.get(), router);
            } else {
                listener.configure(settings, router);
            }
            return listener;
        } catch (IOException | RuntimeException e) {
            listener.close();
            throw e;
        }
    }

    @Override
    public void close() {
        try {
            servlet.unregister();
            configuration.delete();
            awaitFreePort();
        } catch (IOException | IllegalStateException frameworkIsStopping) {
            // Jetty goes down with the framework.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Map<String, Object> settings(String name, Address address) {
        Map<String, Object> settings = new HashMap<>();
        settings.put(NAME, name);
        settings.put(FACTORY + ".host", address.resolved().getHostAddress());
        settings.put("org.osgi.service.http.port", address.port());
        settings.put("org.osgi.service.http.port.secure", address.port());
        settings.put(FACTORY + ".enable", true);
        settings.put("org.apache.felix.https.enable", false);
        settings.put(FACTORY + ".timeout", (int) IDLE.toMillis());
        settings.put(FACTORY + ".jetty.threadpool.max", Lane.SERVER_THREADS);
        settings.put(FACTORY + ".jetty.acceptQueueSize", 1024);
        return settings;
    }

    /** Jetty takes its key from a file only, so one exists, encrypted and private, for as long as the start takes. */
    private void configureTls(Map<String, Object> settings, ServerCertificate certificate, Router router)
            throws IOException {
        Path keyStore = Files.createTempFile("ergolink", ".p12");
        try {
            String password = Secrets.next();
            certificate.store(keyStore, password);
            settings.put(FACTORY + ".enable", false);
            settings.put("org.apache.felix.https.enable", true);
            settings.put("org.apache.felix.https.keystore", keyStore.toString());
            settings.put("org.apache.felix.https.keystore.type", "PKCS12");
            settings.put("org.apache.felix.https.keystore.password", password);
            // Jetty would answer only to the certificate's names. Which names count is for OwnNames to say.
            settings.put("org.apache.felix.https.ssl.sni.hostCheck", false);
            configure(settings, router);
        } finally {
            Files.deleteIfExists(keyStore);
        }
    }

    private void configure(Map<String, Object> settings, Router router) throws IOException {
        configuration.update(FrameworkUtil.asDictionary(settings));
        try {
            if (!router.awaitService(START_UP)) {
                throw new IOException("the web server did not come up on " + address + ": check that the port is free");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the web server's start was interrupted");
        }
    }

    /** Configurations are withdrawn on another thread, and only the port tells when that is done. */
    private void awaitFreePort() throws InterruptedException {
        for (int tries = 0; tries < 100; tries++) {
            try {
                address.tryOut();
                return;
            } catch (IOException stillBound) {
                Thread.sleep(20);
            }
        }
    }
}
