package com.ergolink.itests.osgi;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Identity;
import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.Probing;
import com.ergolink.api.driver.Session;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** The one class of a bundle that fails on purpose. Its driver claims to be a newer version of the device's own. */
public final class Awkward implements BundleActivator, DeviceDriver {
    static final String FAULT = "Awkward-Fault";
    static final String DRIVER = "Awkward-Driver";

    private String fault = "";
    private String name = "";

    public Awkward() {}

    /** For a component whose constructor throws. */
    public Awkward(BundleContext context) {
        throw new IllegalStateException("no licence key");
    }

    @Override
    public void start(BundleContext context) throws InterruptedException {
        fault = context.getBundle().getHeaders().get(FAULT);
        name = context.getBundle().getHeaders().get(DRIVER);
        strike("start");
        if (fault.equals("hang in start")) {
            new CountDownLatch(1).await();
        }
        context.registerService(DeviceDriver.class, this, null);
    }

    @Override
    public void stop(BundleContext context) {}

    private void strike(String where) {
        if (fault.equals("throw in " + where)) {
            throw new IllegalStateException("broken " + where);
        }
    }

    @Override
    public String name() {
        strike("name");
        return name;
    }

    @Override
    public Probing probing() {
        return Probing.byAsking(19200);
    }

    @Override
    public Optional<Identity> probe(Link link) {
        return Optional.empty();
    }

    @Override
    public Session attach(Link link, Identity identity, Observer observer, Map<String, String> handover)
            throws IOException {
        strike("attach");
        if (fault.equals("hang in attach")) {
            new Semaphore(0).acquireUninterruptibly();
        }
        return new Forgotten();
    }

    /** It is left out of the jar. */
    private static final class Forgotten implements Session {
        @Override
        public Capabilities capabilities() {
            return Capabilities.sensor();
        }

        @Override
        public void poll() {}
    }
}
