package com.ergolink.launcher;

import com.ergolink.launcher.Distribution.Jar;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.startlevel.FrameworkStartLevel;

/**
 * Starts the distribution's bundles as they are needed, so that a command pays only for what it uses.
 *
 * <p>A bundle starts with its libraries, and with everything that belongs on its whiteboards. The services that it
 * requires follow only while the one that was asked for is still missing: they may be for another of its components.
 */
final class BundleStarter implements SynchronousBundleListener {
    private static final String IN_PLACE = "reference:file:";

    private final Distribution distribution;
    private final BundleContext context;
    private final FrameworkStartLevel levels;
    private final Consumer<String> errors;
    private final Set<String> installed = new HashSet<>();
    private final Set<String> sought = new HashSet<>();

    BundleStarter(Distribution distribution, BundleContext context, Consumer<String> errors) {
        this.distribution = distribution;
        this.context = context;
        this.errors = errors;
        levels = context.getBundle().adapt(FrameworkStartLevel.class);
    }

    /** Starts what it takes for a service of this type to be registered, if the distribution has it. */
    synchronized void provide(String type) {
        seek(Needs.service(type));
    }

    synchronized void start(String symbolicName) {
        distribution.offering(Needs.bundle(symbolicName)).forEach(this::start);
    }

    /** A vendor's bundle gets all that it could use, whichever command runs. */
    @Override
    public void bundleChanged(BundleEvent event) {
        Bundle bundle = event.getBundle();
        boolean arrived = event.getType() == BundleEvent.INSTALLED || event.getType() == BundleEvent.UPDATED;
        if (arrived && !bundle.getLocation().startsWith(IN_PLACE)) {
            serve(Needs.of(FrameworkUtil.asMap(bundle.getHeaders(""))::get));
        }
    }

    private synchronized void serve(Needs vendor) {
        for (Set<String> keys : List.of(vendor.libraries(), vendor.services(), vendor.optional())) {
            keys.forEach(this::seek);
        }
        vendor.whiteboards().forEach(whiteboard -> fill(whiteboard, ""));
    }

    private void seek(String key) {
        if (sought.add(key)) {
            for (Jar jar : distribution.offering(key)) {
                start(jar);
                if (isMissingService(key)) {
                    jar.needs().services().forEach(this::seek);
                }
                if (isMissingService(key)) {
                    jar.needs().optional().forEach(this::seek);
                }
            }
        }
    }

    /** The host may have members of its own, but what else it requires still waits until it is asked for. */
    private void fill(String whiteboard, String host) {
        for (Jar member : distribution.offering(whiteboard)) {
            if (!member.symbolicName().equals(host)) {
                start(member);
                member.needs().services().forEach(this::seek);
            }
        }
    }

    private boolean isMissingService(String key) {
        String prefix = Needs.service("");
        try {
            return key.startsWith(prefix)
                    && context.getAllServiceReferences(key.substring(prefix.length()), null) == null;
        } catch (InvalidSyntaxException e) {
            throw new AssertionError("there is no filter", e);
        }
    }

    private void start(Jar jar) {
        List<Jar> jars = new ArrayList<>();
        collect(jar, jars);
        List<Bundle> bundles = new ArrayList<>();
        for (Jar next : jars) {
            try {
                levels.setInitialBundleStartLevel(next.startLevel());
                bundles.add(context.installBundle(IN_PLACE + next.path().toUri().getRawSchemeSpecificPart()));
            } catch (BundleException e) {
                errors.accept("cannot load " + next.path() + ": " + Platform.describe(e));
            } finally {
                levels.setInitialBundleStartLevel(Distribution.VENDORS_LEVEL);
            }
        }
        for (Bundle bundle : bundles) {
            try {
                if (bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
                    bundle.start();
                }
            } catch (BundleException e) {
                errors.accept("cannot start " + bundle.getSymbolicName() + ": " + Platform.describe(e));
            }
        }
        for (Jar host : jars) {
            host.needs().whiteboards().forEach(whiteboard -> fill(whiteboard, host.symbolicName()));
        }
    }

    /** Those that are not installed yet, each after its libraries. */
    private void collect(Jar jar, List<Jar> into) {
        if (installed.add(jar.symbolicName())) {
            for (String library : jar.needs().libraries()) {
                distribution.offering(library).forEach(provider -> collect(provider, into));
            }
            into.add(jar);
        }
    }
}
