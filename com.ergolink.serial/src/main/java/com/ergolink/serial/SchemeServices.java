package com.ergolink.serial;

import com.ergolink.api.scheme.PortScheme;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Requirement;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.util.tracker.ServiceTracker;

/** Registers our own port schemes, and keeps the transport in step with all that are registered. */
@Requirement(
        namespace = "osgi.service",
        filter = "(objectClass=com.ergolink.api.scheme.PortScheme)",
        effective = "active",
        resolution = Requirement.Resolution.OPTIONAL,
        cardinality = Requirement.Cardinality.MULTIPLE)
final class SchemeServices implements AutoCloseable {
    private final ServiceTracker<PortScheme, PortScheme> tracker;
    private final List<ServiceRegistration<PortScheme>> own = new ArrayList<>();

    /** Ours are no components, so that they are there before anybody can open a port. */
    SchemeServices(BundleContext context, ThreadedTransport transport, List<PortScheme> stock) {
        tracker = new ServiceTracker<>(context, PortScheme.class, null) {
            @Override
            public @Nullable PortScheme addingService(ServiceReference<PortScheme> reference) {
                PortScheme scheme = super.addingService(reference);
                if (scheme != null) {
                    transport.add(scheme, DriverServices.ranking(reference));
                }
                return scheme;
            }

            @Override
            public void removedService(ServiceReference<PortScheme> reference, PortScheme scheme) {
                transport.remove(scheme);
                super.removedService(reference, scheme);
            }
        };
        tracker.open();
        stock.forEach(scheme -> own.add(context.registerService(PortScheme.class, scheme, null)));
    }

    @Override
    public void close() {
        tracker.close();
        own.forEach(ServiceRegistration::unregister);
    }
}
