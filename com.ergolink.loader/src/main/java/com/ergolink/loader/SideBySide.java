package com.ergolink.loader;

import java.util.Collection;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.bundle.CollisionHook;
import org.osgi.framework.hooks.resolver.ResolverHook;
import org.osgi.framework.hooks.resolver.ResolverHookFactory;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;

/**
 * While it is open, lets a folder's bundle be installed and resolved beside another of its name and version, a singleton
 * too, and keeps it from being wired to a bundle that is on its way out.
 */
final class SideBySide implements CollisionHook, ResolverHookFactory, ResolverHook, AutoCloseable {
    private final Object resolving;
    private final Bundle installer;
    private final Set<Bundle> outgoing;
    private final ServiceRegistration<?> registration;

    SideBySide(BundleContext context, Set<Bundle> outgoing, Object resolving) {
        this.resolving = resolving;
        this.outgoing = Set.copyOf(outgoing);
        installer = context.getBundle();
        String[] hooks = {CollisionHook.class.getName(), ResolverHookFactory.class.getName()};
        registration = context.registerService(hooks, this, null);
    }

    @Override
    public void filterCollisions(int operation, Bundle target, Collection<Bundle> collisions) {
        if (operation == INSTALLING && installer.equals(target)) {
            collisions.clear();
        }
    }

    @Override
    public ResolverHook begin(Collection<BundleRevision> triggers) {
        return this;
    }

    @Override
    public void filterResolvable(Collection<BundleRevision> candidates) {}

    @Override
    public void filterSingletonCollisions(BundleCapability singleton, Collection<BundleCapability> collisions) {
        boolean ours = Locations.isFromFolder(singleton.getRevision().getBundle());
        collisions.removeIf(
                other -> ours || Locations.isFromFolder(other.getRevision().getBundle()));
    }

    @Override
    public void filterMatches(BundleRequirement requirement, Collection<BundleCapability> candidates) {
        if (candidates.stream().anyMatch(candidate -> !isOutgoing(candidate))) {
            candidates.removeIf(this::isOutgoing);
        }
    }

    private boolean isOutgoing(BundleCapability capability) {
        Bundle provider = capability.getRevision().getBundle();
        return outgoing.contains(provider) || provider.getState() == Bundle.UNINSTALLED;
    }

    @Override
    public void end() {}

    @Override
    public void close() {
        synchronized (resolving) {
            registration.unregister();
        }
    }
}
