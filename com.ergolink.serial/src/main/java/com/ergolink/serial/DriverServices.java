package com.ergolink.serial;

import com.ergolink.api.DriverFailure;
import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.serial.core.DriverSet;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Requirement;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;
import org.osgi.util.tracker.ServiceTrackerCustomizer;

/**
 * Keeps a {@link DriverSet} in step with the {@link DeviceDriver} services. It is a tracker, not a reference of a
 * component, since that would never hear of a driver whose own component fails.
 */
@Requirement(
        namespace = "osgi.service",
        filter = "(objectClass=com.ergolink.api.driver.DeviceDriver)",
        effective = "active",
        resolution = Requirement.Resolution.OPTIONAL,
        cardinality = Requirement.Cardinality.MULTIPLE)
final class DriverServices implements AutoCloseable {
    /** Sees a driver out. Its bundle stays usable until this returns. */
    interface Departure {
        /** Runs the removal, and waits until no port uses the driver. */
        void of(Runnable removal, long driverId);
    }

    private final BundleContext context;
    private final DriverSet drivers;
    private final Departure departure;
    private final ServiceTracker<DeviceDriver, Long> tracker;

    DriverServices(BundleContext context, DriverSet drivers, Departure departure) {
        this.context = context;
        this.drivers = drivers;
        this.departure = departure;
        tracker = new ServiceTracker<>(context, DeviceDriver.class, new Customizer());
        tracker.open();
    }

    /** The ids of a bundle's drivers, failed ones included. */
    List<Long> of(long bundleId) {
        return tracker.getTracked().entrySet().stream()
                .filter(service ->
                        Long.valueOf(bundleId).equals(service.getKey().getProperty(Constants.SERVICE_BUNDLEID)))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Why one of a bundle's drivers or components does not work, if one does not. */
    Optional<String> fault(long bundleId) {
        return of(bundleId).stream()
                .flatMap(id -> drivers.failures().of(id).stream())
                .map(DriverFailure::reason)
                .findFirst()
                .or(() -> Optional.ofNullable(context.getBundle(bundleId))
                        .flatMap(bundle -> ComponentFailures.firstOf(bundle, context)));
    }

    /** The plain path in a bundle's location, less any query; or the location itself, if it names no file. */
    static String fileOf(Bundle bundle) {
        String location = bundle.getLocation();
        int start = location.indexOf("file:");
        if (start < 0) {
            return location;
        }
        String url = location.substring(start).replaceFirst("\\?[^?]*$", "");
        try {
            return Path.of(URI.create(url)).toString();
        } catch (IllegalArgumentException e) {
            return url.substring("file:".length());
        }
    }

    @Override
    public void close() {
        tracker.close();
    }

    private final class Customizer implements ServiceTrackerCustomizer<DeviceDriver, Long> {
        @Override
        public @Nullable Long addingService(ServiceReference<DeviceDriver> reference) {
            Bundle bundle = reference.getBundle();
            if (bundle == null) {
                return null;
            }
            String file = fileOf(bundle);
            DeviceDriver driver = context.getService(reference);
            if (driver == null) {
                return drivers.addFailed(
                        file, ComponentFailures.firstOf(bundle, context).orElse("its driver could not be made"));
            }
            String name = String.valueOf(bundle.getSymbolicName());
            return drivers.add(driver, name, bundle.getVersion().toString(), file, ranking(reference));
        }

        @Override
        public void modifiedService(ServiceReference<DeviceDriver> reference, Long id) {
            drivers.rank(id, ranking(reference));
        }

        @Override
        public void removedService(ServiceReference<DeviceDriver> reference, Long id) {
            departure.of(() -> drivers.remove(id), id);
            context.ungetService(reference);
        }
    }

    static int ranking(ServiceReference<?> reference) {
        return reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0;
    }
}
