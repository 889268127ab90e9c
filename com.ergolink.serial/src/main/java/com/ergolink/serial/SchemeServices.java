package com.ergolink.serial;

import com.ergolink.api.DriverInfo;
import com.ergolink.api.LabClock;
import com.ergolink.api.scheme.PortScheme;
import com.ergolink.api.scheme.SampleScheme;
import com.ergolink.serial.scheme.StockSchemes;
import com.ergolink.serial.source.SourceScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Requirement;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.util.tracker.ServiceTracker;

/** Registers our own port schemes, and keeps the transport in step with all the schemes that are registered. */
@Requirement(
        namespace = "osgi.service",
        filter = "(objectClass=com.ergolink.api.scheme.PortScheme)",
        effective = "active",
        resolution = Requirement.Resolution.OPTIONAL,
        cardinality = Requirement.Cardinality.MULTIPLE)
@Requirement(
        namespace = "osgi.service",
        filter = "(objectClass=com.ergolink.api.scheme.SampleScheme)",
        effective = "active",
        resolution = Requirement.Resolution.OPTIONAL,
        cardinality = Requirement.Cardinality.MULTIPLE)
final class SchemeServices implements AutoCloseable {
    private final ThreadedTransport transport;
    private final List<ServiceTracker<?, ?>> trackers = new ArrayList<>();
    private final List<ServiceRegistration<PortScheme>> own = new ArrayList<>();

    SchemeServices(BundleContext context, ThreadedTransport transport, LabClock clock) {
        this.transport = transport;
        track(context, PortScheme.class, (scheme, bundle) -> scheme);
        track(
                context,
                SampleScheme.class,
                (scheme, bundle) -> new SourceScheme(
                        scheme,
                        new DriverInfo(
                                scheme.name(),
                                String.valueOf(bundle.getSymbolicName()),
                                bundle.getVersion().toString(),
                                DriverServices.fileOf(bundle)),
                        clock));
        // Ours are no components, so that they are there before anybody can open a port.
        StockSchemes.all(clock, transport::exit)
                .forEach(scheme -> own.add(context.registerService(PortScheme.class, scheme, null)));
    }

    private <S> void track(BundleContext context, Class<S> type, BiFunction<S, Bundle, PortScheme> adapter) {
        ServiceTracker<S, PortScheme> tracker = new ServiceTracker<>(context, type, null) {
            @Override
            public @Nullable PortScheme addingService(ServiceReference<S> reference) {
                Bundle bundle = reference.getBundle();
                S service = context.getService(reference);
                if (bundle == null || service == null) {
                    return null;
                }
                try {
                    PortScheme scheme = adapter.apply(service, bundle);
                    transport.add(scheme, DriverServices.ranking(reference));
                    return scheme;
                } catch (RuntimeException | LinkageError e) {
                    System.getLogger("com.ergolink.serial")
                            .log(System.Logger.Level.ERROR, "a scheme of " + bundle + " has no name", e);
                    context.ungetService(reference);
                    return null;
                }
            }

            @Override
            public void removedService(ServiceReference<S> reference, PortScheme scheme) {
                transport.remove(scheme);
                context.ungetService(reference);
            }
        };
        trackers.add(tracker);
        tracker.open();
    }

    @Override
    public void close() {
        trackers.forEach(ServiceTracker::close);
        own.forEach(ServiceRegistration::unregister);
    }
}
